package dev.gapless.cli;

import dev.gapless.core.ProblemKind;
import dev.gapless.instances.InstanceWriter;
import dev.gapless.instances.OutputFile;
import dev.gapless.toolkit.crosscheck.Crosscheck;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Checks every method against enumeration on random instances, and stops it at random.")
final class CrosscheckCommand implements Callable<Integer> {
    private static final int PROGRESS_EVERY = 100;

    private final Session session;

    @Option(names = "--count", paramLabel = "N", description = "Instances of each problem (default 100).")
    private int count = 100;

    @Option(names = "--seed", paramLabel = "N", description = "The first instance's seed (default 1).")
    private long seed = 1;

    @Option(names = "--problem", paramLabel = "NAME", description = "Only shop, parallel-et or preemptive-jit.")
    private @Nullable String problem;

    @Option(
            names = "--methods",
            completionCandidates = CompletionCommand.MethodNames.class,
            split = ",",
            paramLabel = "NAME",
            description = "Only these methods.")
    private List<String> methods = new ArrayList<>();

    @Option(
            names = "--medium",
            description = "Draws 10 to 15 jobs; independent exact methods stand in for enumeration.")
    private boolean medium;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "For each run (default 20, or 2 with --medium).")
    private @Nullable Double timeLimit;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where failures are saved (default crosscheck-failures).")
    private Path folder = Path.of("crosscheck-failures");

    @Mixin
    private JsonOption json = new JsonOption();

    CrosscheckCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Crosscheck crosscheck = new Crosscheck(
                methods.isEmpty() ? session.catalogue() : session.catalogue().only(methods),
                timeLimit != null ? timeLimit : medium ? 2 : Crosscheck.SMALL_SECONDS);
        session.saveOnInterrupt();
        for (ProblemKind kind :
                problem == null ? List.of(ProblemKind.values()) : List.of(ProblemKind.labelled(problem))) {
            AtomicInteger done = new AtomicInteger();
            Arrays.stream(crosscheck.seeds(kind, medium, seed, count))
                    .parallel()
                    .filter(each -> !session.interrupted())
                    .forEach(each -> {
                        if (medium) {
                            crosscheck.checkMedium(kind, each);
                        } else {
                            crosscheck.checkSmall(kind, each);
                        }
                        int checked = done.incrementAndGet();
                        if (checked % PROGRESS_EVERY == 0) {
                            session.terminal().tell(kind.label() + ": " + checked + " of " + count);
                        }
                    });
        }
        if (!session.interrupted()) {
            crosscheck.requireRuns();
        }
        List<Crosscheck.Failure> failures = crosscheck.failures();
        json.print(session.terminal(), () -> document(crosscheck), () -> summary(crosscheck));
        for (Crosscheck.Failure failure : failures) {
            OutputFile.inFolder(folder, fileOf(failure).getFileName().toString())
                    .write(InstanceWriter.json(failure.instance()));
        }
        return failures.isEmpty() ? ExitCode.DONE : ExitCode.CHECK_FAILED;
    }

    private Path fileOf(Crosscheck.Failure failure) {
        return folder.resolve(
                failure.instance().kind().label() + "-" + failure.method().name() + "-s" + failure.seed() + ".json");
    }

    private List<String> summary(Crosscheck crosscheck) {
        TextTable table = new TextTable().row("problem", "method", "runs", "proofs", "wrong", "stops");
        for (Crosscheck.Tally tally : crosscheck.tallies()) {
            table.row(
                    tally.kind().label(),
                    tally.method(),
                    "" + tally.runs(),
                    tally.exact() ? "" + tally.proofs() : Figures.NONE,
                    "" + tally.wrong(),
                    "" + tally.stops());
        }
        List<String> lines = new ArrayList<>(table.lines());
        lines.add("");
        if (medium) {
            lines.add("Two independent engines proved " + crosscheck.settled() + " of " + crosscheck.instances()
                    + " instances.");
        }
        for (Crosscheck.Failure failure : crosscheck.failures()) {
            lines.add(failure.method().label() + " is wrong on " + fileOf(failure) + " with --seed " + failure.seed()
                    + " --threads " + failure.threads() + ": " + failure.complaint());
        }
        lines.add(crosscheck.failures().isEmpty() ? "No method is wrong." : "The check failed.");
        return lines;
    }

    private Map<String, Object> document(Crosscheck crosscheck) {
        return Documents.of(
                "clean",
                crosscheck.failures().isEmpty(),
                "instances",
                crosscheck.instances(),
                "settled",
                crosscheck.settled(),
                "methods",
                crosscheck.tallies().stream()
                        .map(tally -> Documents.of(
                                "problem",
                                tally.kind().label(),
                                "method",
                                tally.method(),
                                "runs",
                                tally.runs(),
                                "proofs",
                                tally.proofs(),
                                "wrong",
                                tally.wrong(),
                                "stops",
                                tally.stops()))
                        .toList(),
                "failures",
                crosscheck.failures().stream()
                        .map(failure -> Documents.of(
                                "method",
                                failure.method().label(),
                                "seed",
                                failure.seed(),
                                "threads",
                                failure.threads(),
                                "file",
                                fileOf(failure).toString(),
                                "complaint",
                                failure.complaint()))
                        .toList());
    }
}
