package dev.gapless.cli.methods;

import dev.gapless.cli.shared.Document;
import dev.gapless.cli.shared.ExitCode;
import dev.gapless.cli.shared.Figures;
import dev.gapless.cli.shared.MethodNames;
import dev.gapless.cli.shared.Subcommand;
import dev.gapless.cli.shared.TextTable;
import dev.gapless.instances.InstanceWriter;
import dev.gapless.instances.OutputFile;
import dev.gapless.toolkit.crosscheck.CheckedProblem;
import dev.gapless.toolkit.crosscheck.Crosscheck;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Checks every method against enumeration on random instances, and stops it at random.")
public final class CrosscheckCommand extends Subcommand {
    private static final int PROGRESS_EVERY = 100;

    @Option(names = "--count", paramLabel = "N", description = "Instances of each problem (default 100).")
    private int count = 100;

    @Option(names = "--seed", paramLabel = "N", description = "The first instance's seed (default 1).")
    private long seed = 1;

    @Option(
            names = "--problem",
            paramLabel = "NAME",
            description = "Only shop, general-shop, parallel-et or preemptive-jit.")
    private @Nullable String problem;

    @Option(
            names = "--methods",
            completionCandidates = MethodNames.class,
            split = ",",
            paramLabel = "NAME",
            description = "Only these methods.")
    private List<String> methods = new ArrayList<>();

    @Option(
            names = "--medium",
            description =
                    "Draws 10 to 15 jobs, or operations of a general shop; exact methods stand in for enumeration.")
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

    @Override
    public Integer call() {
        Crosscheck crosscheck = new Crosscheck(
                methods.isEmpty()
                        ? session().catalogue()
                        : session().catalogue().only(methods),
                timeLimit != null ? timeLimit : medium ? 2 : Crosscheck.SMALL_SECONDS);
        session().saveOnInterrupt();
        for (CheckedProblem kind :
                problem == null ? List.of(CheckedProblem.values()) : List.of(CheckedProblem.labelled(problem))) {
            AtomicInteger done = new AtomicInteger();
            Arrays.stream(crosscheck.seeds(kind, medium, seed, count))
                    .parallel()
                    .filter(each -> !session().interrupted())
                    .forEach(each -> {
                        if (medium) {
                            crosscheck.checkMedium(kind, each);
                        } else {
                            crosscheck.checkSmall(kind, each);
                        }
                        int checked = done.incrementAndGet();
                        if (checked % PROGRESS_EVERY == 0) {
                            terminal().tell(kind.label() + ": " + checked + " of " + count);
                        }
                    });
        }
        if (!session().interrupted()) {
            crosscheck.requireRuns();
        }
        List<Crosscheck.Failure> failures = crosscheck.failures();
        print(() -> document(crosscheck), () -> summary(crosscheck));
        for (Crosscheck.Failure failure : failures) {
            OutputFile.inFolder(folder, fileOf(failure).getFileName().toString())
                    .write(InstanceWriter.json(failure.instance()));
        }
        return failures.isEmpty() ? ExitCode.DONE : ExitCode.CHECK_FAILED;
    }

    private Path fileOf(Crosscheck.Failure failure) {
        return folder.resolve(
                failure.problem().label() + "-" + failure.method().name() + "-s" + failure.seed() + ".json");
    }

    private List<String> summary(Crosscheck crosscheck) {
        TextTable table = new TextTable().row("problem", "method", "runs", "proofs", "wrong", "stops");
        for (Crosscheck.Tally tally : crosscheck.tallies()) {
            table.row(
                    tally.problem().label(),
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

    private Document document(Crosscheck crosscheck) {
        List<Document> tallies = crosscheck.tallies().stream()
                .map(tally -> new Document()
                        .with("problem", tally.problem().label())
                        .with("method", tally.method())
                        .with("runs", tally.runs())
                        .with("proofs", tally.proofs())
                        .with("wrong", tally.wrong())
                        .with("stops", tally.stops()))
                .toList();
        List<Document> failures = crosscheck.failures().stream()
                .map(failure -> new Document()
                        .with("method", failure.method().label())
                        .with("seed", failure.seed())
                        .with("threads", failure.threads())
                        .with("file", fileOf(failure).toString())
                        .with("complaint", failure.complaint()))
                .toList();
        return new Document()
                .with("clean", failures.isEmpty())
                .with("instances", crosscheck.instances())
                .with("settled", crosscheck.settled())
                .with("methods", tallies)
                .with("failures", failures);
    }
}
