package dev.gapless.cli.shared;

import dev.gapless.core.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that runs a method. */
public final class LimitOptions {
    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each solve (default 60).")
    private @Nullable Double timeLimit;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads to use (default: all cores).")
    private @Nullable Integer threads;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds every random choice (default 1).")
    private long seed = 1;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Runs a heuristic for N iterations, in place of its own stopping rule.")
    private @Nullable Long iterations;

    public SolveOptions toOptions() {
        SolveOptions options = SolveOptions.defaults().withSeed(seed);
        options = timeLimit == null ? options : options.withTimeLimit(timeLimit);
        options = threads == null ? options : options.withThreads(threads);
        return iterations == null ? options : options.withIterations(iterations);
    }
}
