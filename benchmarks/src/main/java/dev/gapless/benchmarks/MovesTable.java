package dev.gapless.benchmarks;

import dev.gapless.core.InternalFault;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks of the local searches' inner loops. They share the packages of the code that they time. */
final class MovesTable {
    private MovesTable() {}

    static Section section() {
        return new Section("Search", "Moves a second", "Bytes a move")
                .add("moves-tabu", () -> row("TabuBenchmark", "tabu search, 20×20 job shop"))
                .add("moves-late-work", () -> row("LateWorkBenchmark", "late work, 20×10 job shop"))
                .add("moves-parallel", () -> row("ParallelBenchmark", "parallel machines, 500 jobs"))
                .add("moves-preemptive", () -> row("PreemptiveBenchmark", "preemptive machine, 100 jobs"));
    }

    private static List<String> row(String benchmark, String label) {
        try {
            RunResult result = new Runner(new OptionsBuilder()
                            .include(benchmark)
                            .forks(1)
                            .jvmArgs("-XX:+UseSerialGC")
                            .warmupIterations(3)
                            .warmupTime(TimeValue.seconds(1))
                            .measurementIterations(4)
                            .measurementTime(TimeValue.seconds(1))
                            .addProfiler(GCProfiler.class)
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .runSingle();
            return List.of(String.format(
                    Locale.ROOT,
                    "| %s | %,.0f | %.2f |",
                    label,
                    result.getPrimaryResult().getScore(),
                    Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                            .getScore()));
        } catch (RunnerException failure) {
            throw new InternalFault(benchmark + " failed: " + failure.getMessage(), failure);
        }
    }
}
