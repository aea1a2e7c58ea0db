package dev.gapless.studies.plan;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.Provenance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.Result;
import dev.gapless.instances.InstanceReader;
import dev.gapless.instances.InstanceWriter;
import dev.gapless.instances.Json;
import dev.gapless.instances.OutputFile;
import dev.gapless.instances.ResultReader;
import dev.gapless.instances.ResultWriter;
import dev.gapless.instances.json.JsonTree;
import dev.gapless.instances.json.JsonValue;
import dev.gapless.instances.source.Source;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A study on disk. Each run has a file of its own, which appears whole or not at all. So a run is recorded once however
 * often it is killed, and any number of processes can share the folder without a lock.
 */
public record StudyFolder(Path path) {
    private static final String PLAN = "plan.json";
    private static final String RUN_KEY = "study-run";
    private static final String CLAIM = ".gapless-study";
    private static final String FAILURE_FORMAT = "gapless-failure/1";
    private static final String DOCUMENT_END = "\n}\n";

    public boolean hasPlan() {
        return Files.exists(path.resolve(PLAN));
    }

    /** True from before the first instance is copied, so that a start that was killed can be told from other files. */
    boolean isClaimed() {
        return Files.exists(path.resolve(CLAIM));
    }

    public Plan plan() {
        if (!hasPlan()) {
            throw new InputException(
                    path + " holds no study. Start one with: gapless study run FILE... --methods A,B --dir " + path);
        }
        return PlanJson.read(path.resolve(PLAN));
    }

    void claim() {
        for (String part : isClaimed()
                ? List.of("results")
                : List.of("results", "instances", "plugins", "tables", "report.html")) {
            if (Files.exists(path.resolve(part))) {
                throw new InputException(path + " has no plan, but has " + part
                        + ", which a study would write to. Choose another --dir.");
            }
        }
        OutputFile.inFolder(path, CLAIM).write("This folder holds a Gapless study; see " + PLAN + ".");
    }

    void save(Plan plan) {
        OutputFile.inFolder(path, PLAN).write(PlanJson.text(plan));
    }

    void keep(Plan.Entry entry, Instance instance) {
        if (!isWhole(instanceFile(entry))) {
            write(instanceFile(entry), InstanceWriter.json(instance));
        }
    }

    void keep(PluginJar plugin) {
        if (!Files.exists(pluginFile(plugin.name()))) {
            OutputFile.inFolder(path.resolve("plugins"), plugin.name() + ".jar").copy(plugin.source());
        }
    }

    /** The copies of a plan's plugins. */
    public List<Path> plugins(Plan plan) {
        return plan.plugins().stream().map(this::pluginFile).toList();
    }

    public Instance instance(Plan.Entry entry) {
        if (!isWhole(instanceFile(entry))) {
            throw new InputException(instanceFile(entry)
                    + " is missing or damaged. The study's first command, with its files or design, restores it.");
        }
        Instance instance = InstanceReader.read(instanceFile(entry), ReadOptions.NONE, note -> {});
        if (!InstanceWriter.hash(instance).equals(entry.hash())) {
            throw new InputException(instanceFile(entry)
                    + " is not the instance that was planned. Delete it, and run the study's first command again.");
        }
        return instance;
    }

    public RunState state(PlannedRun run) {
        if (isWhole(resultFile(run))) {
            return RunState.DONE;
        }
        return isWhole(failureFile(run)) ? RunState.FAILED : RunState.MISSING;
    }

    /** The runs that have no result yet, in an order that mixes small instances with large ones. */
    public List<PlannedRun> pending(Plan plan, boolean retryFailed) {
        return plan.runs().stream()
                .filter(run -> retryFailed ? state(run) != RunState.DONE : state(run) == RunState.MISSING)
                .sorted(Comparator.comparing(run -> run.instance().hash()))
                .toList();
    }

    public Path resultFile(PlannedRun run) {
        return path.resolve("results").resolve(run.id() + ".json");
    }

    public void record(PlannedRun run, Result result) {
        record(run, ResultWriter.document(result));
    }

    /** Records a run whose proof has passed its check and is in its place. */
    public void record(PlannedRun run, Result result, KeptProof proof) {
        Map<String, @Nullable Object> document = ResultWriter.document(result);
        proof.addTo(document, result);
        record(run, document);
    }

    private void record(PlannedRun run, Map<String, @Nullable Object> document) {
        document.put(RUN_KEY, run.id());
        write(resultFile(run), Json.write(document));
        // If this fails, the result still takes precedence.
        failureFile(run).toFile().delete();
    }

    /** A run's result, and what it says of its checkable proof. */
    public record Recorded(Result result, @Nullable KeptProof proof) {}

    /** A run's record, if it was made for that run and under these limits. */
    public Recorded recorded(PlannedRun run, Plan.Limits limits) {
        JsonValue root = JsonTree.parse(Source.read(resultFile(run)));
        Result result = ResultReader.of(root);
        Provenance made = result.provenance();
        if (!root.get(RUN_KEY).string().equals(run.id())
                || made.seed() != run.seed()
                || !new Plan.Limits(made.timeLimit(), made.threads(), made.iterations(), limits.proofs())
                        .equals(limits)) {
            throw new InputException("the result is from another instance, method, seed or limit than the plan's.");
        }
        return new Recorded(result, limits.proofs() ? KeptProof.in(root, run) : null);
    }

    /** The details are the last of what the worker printed. */
    public void recordFailure(PlannedRun run, String reason, List<String> details) {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("format", FAILURE_FORMAT);
        document.put("reason", reason);
        document.put("details", details);
        write(failureFile(run), Json.write(document));
    }

    /** Why a failed run failed. */
    public String failure(PlannedRun run) {
        return JsonTree.parse(Source.read(failureFile(run))).get("reason").string();
    }

    private Path failureFile(PlannedRun run) {
        return path.resolve("failures").resolve(run.id() + ".json");
    }

    private Path pluginFile(String name) {
        return path.resolve("plugins").resolve(name + ".jar");
    }

    private Path instanceFile(Plan.Entry entry) {
        return path.resolve("instances").resolve(entry.id() + ".json");
    }

    private static void write(Path file, String text) {
        OutputFile.inFolder(file.resolveSibling(""), file.getFileName().toString())
                .write(text);
    }

    /** A power cut can leave even a renamed file empty or short. Only a whole document ends in an unindented brace. */
    private static boolean isWhole(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer tail = ByteBuffer.allocate(DOCUMENT_END.length() + 1);
            channel.read(tail, Math.max(0, channel.size() - tail.capacity()));
            // Version control may have changed the line ends.
            return new String(tail.array(), StandardCharsets.US_ASCII)
                    .replace("\r", "")
                    .endsWith(DOCUMENT_END);
        } catch (IOException failure) {
            throw new InputException(
                    "cannot read " + file + " (" + failure.getMessage() + "). Check its permissions.", failure);
        }
    }
}
