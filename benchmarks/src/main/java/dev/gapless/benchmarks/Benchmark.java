package dev.gapless.benchmarks;

import dev.gapless.core.InputException;
import dev.gapless.core.text.Spelling;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The benchmark command. */
@Command(
        name = "benchmark",
        description = "Prints the tables of docs/benchmarks.md. Run it with nothing else running.",
        mixinStandardHelpOptions = true)
public final class Benchmark implements Callable<Integer> {
    private final Path root = Path.of(System.getProperty("gapless.root", "."));

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "SET", description = "Sets, or the beginnings of their names (default: all).")
    private List<String> chosen = new ArrayList<>();

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The benchmark files (default: shared, beside the checkout).")
    private Path data = root.resolve("../shared");

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each solve (default: each set's own).")
    private @Nullable Double timeLimit;

    @Option(
            names = "--baseline-limit",
            paramLabel = "SECONDS",
            description = "A shorter limit for the baselines alone. Their time-outs then count as this.")
    private @Nullable Double baselineLimit;

    @Option(names = "--threads", paramLabel = "N", description = "For each solve (default 2).")
    private int threads = 2;

    @Option(names = "--auto-only", description = "Leaves out the baselines, which use their whole limit on most sets.")
    private boolean autoOnly;

    @Option(names = "--list", description = "Names the chosen sets, and measures nothing.")
    private boolean list;

    @Option(
            names = "--gapless",
            paramLabel = "PROGRAM",
            description = "The command to measure, such as an archive's (default ./gapless).")
    private Path gapless = root.resolve("gapless");

    @Option(
            names = "--beside",
            paramLabel = "PROGRAM",
            description = "Another build's command, which takes turns with ours on hard-makespan-quick.")
    private @Nullable Path beside;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark())
                .setExecutionExceptionHandler((failure, line, parsed) -> {
                    line.getErr().println("benchmark: " + failure.getMessage());
                    return 2;
                })
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        Launcher launcher = new Launcher(gapless, threads, spec.commandLine().getErr());
        Cases cases = new Cases(data, Files.createDirectories(root.resolve("benchmarks/target/instances")));
        Race race = new Race(launcher, seconds(60), baselineSeconds(), !autoOnly);
        List<Section> sections = List.of(
                ProofTable.section(cases, race),
                HardTable.section(
                        cases,
                        launcher,
                        beside == null ? null : new Launcher(beside, threads, launcher.log()),
                        this::seconds),
                FrontTable.section(cases, launcher, seconds(300)),
                RecordTable.section(cases, launcher, seconds(60)),
                GeneralProofTable.section(cases, race),
                ProofCheckTable.section(cases, launcher, root.resolve("examples"), seconds(60)),
                PlantTable.section(cases, launcher, this::seconds),
                QualityTable.section(cases, launcher, this::seconds),
                LargeTable.section(cases, launcher, seconds(10)),
                MovesTable.section(),
                ReadingTable.section(),
                StartTable.section(launcher, root.resolve("examples")),
                MemoryTable.section(),
                StudyTable.section(launcher, root.resolve("benchmarks/target")));
        List<String> sets = sections.stream()
                .flatMap(section -> section.sets().keySet().stream())
                .toList();
        for (String name : chosen) {
            if (sets.stream().noneMatch(set -> set.startsWith(name))) {
                throw new InputException("unknown set \"" + name + "\". " + Spelling.advice(name, sets));
            }
        }
        Predicate<String> wanted = set -> chosen.isEmpty() || chosen.stream().anyMatch(set::startsWith);
        if (list) {
            sets.stream().filter(wanted).forEach(out::println);
        } else {
            sections.forEach(section -> section.print(wanted, out));
        }
        return 0;
    }

    private double baselineSeconds() {
        if (baselineLimit == null) {
            return seconds(60);
        }
        if (baselineLimit > 0 && baselineLimit <= seconds(60)) {
            return baselineLimit;
        }
        throw new InputException("--baseline-limit is " + baselineLimit
                + "; expected seconds above 0 and at most the time limit of " + seconds(60) + ".");
    }

    private double seconds(double usual) {
        return timeLimit == null ? usual : timeLimit;
    }
}
