package dev.gapless.cli;

import dev.gapless.core.Instance;
import dev.gapless.instances.Design;
import dev.gapless.instances.Designs;
import dev.gapless.instances.InstanceWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Draws random instances. A factor that is not given takes all its levels in the design.")
final class GenerateCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(paramLabel = "DESIGN", description = "parallel-et, preemptive-jit, multi-route or taillard.")
    private String name = "";

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write to.")
    private Path folder = Path.of("");

    @Option(names = "--jobs", split = ",", paramLabel = "N", description = "Numbers of jobs.")
    private List<String> jobs = new ArrayList<>();

    @Option(names = "--machines", split = ",", paramLabel = "M", description = "Numbers of machines.")
    private List<String> machines = new ArrayList<>();

    @Option(names = "--class", split = ",", paramLabel = "C", description = "Due-date classes of parallel-et, 1 to 4.")
    private List<String> classes = new ArrayList<>();

    @Option(names = "--rdd", split = ",", paramLabel = "R", description = "Due-date ranges of preemptive-jit.")
    private List<String> ranges = new ArrayList<>();

    @Option(names = "--tef", split = ",", paramLabel = "T", description = "Tardiness factors of preemptive-jit.")
    private List<String> tardiness = new ArrayList<>();

    @Option(names = "--time-seed", split = ",", paramLabel = "N", description = "Taillard's seed of the durations.")
    private List<String> timeSeeds = new ArrayList<>();

    @Option(names = "--machine-seed", split = ",", paramLabel = "N", description = "Taillard's seed of the routes.")
    private List<String> machineSeeds = new ArrayList<>();

    @Option(names = "--count", paramLabel = "N", description = "Instances for each combination of levels.")
    private @Nullable Integer count;

    @Option(names = "--seed", paramLabel = "N", description = "The first instance's seed (default 1).")
    private long seed = 1;

    @Mixin
    private JsonOption json = new JsonOption();

    GenerateCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Design design = Designs.named(name);
        Map<String, List<String>> levels = new TreeMap<>(Map.of(
                "jobs",
                jobs,
                "machines",
                machines,
                "class",
                classes,
                "rdd",
                ranges,
                "tef",
                tardiness,
                "time-seed",
                timeSeeds,
                "machine-seed",
                machineSeeds));
        levels.values().removeIf(List::isEmpty);
        List<Instance> instances = design.generate(levels, count == null ? design.defaultCount() : count, seed);
        List<String> files = new ArrayList<>();
        for (Instance instance : instances) {
            OutputFile.inFolder(folder, instance.name() + ".json").write(InstanceWriter.json(instance));
            files.add(folder.resolve(instance.name() + ".json").toString());
        }
        json.print(
                session.terminal(),
                () -> Map.of("files", files),
                () -> List.of(
                        "wrote " + (files.size() == 1 ? files.get(0) : files.size() + " instances to " + folder)));
        return ExitCode.DONE;
    }
}
