package dev.gapless.benchmarks;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Problem;

/** Brings a benchmark to where a search spends its time: near a good schedule. */
public final class WarmStart {
    private static final double SECONDS = 0.5;

    private WarmStart() {}

    /** A run that holds what the method found in a short while. */
    public static <P extends Problem<S>, S> Run<S> of(Method<P, S> method, P problem) {
        Run<S> run = new Run<>(new Recorder<>(problem, System.nanoTime()), Settings.of(1, 1), Double.MAX_VALUE);
        method.solve(problem, run.within(SECONDS));
        return run;
    }
}
