package dev.gapless.toolkit.auto;

import dev.gapless.core.RefusedException;
import dev.gapless.core.SolverUnavailableException;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Problem;

/** Runs a method as one stage of {@code auto}. */
final class Stages {
    static final String SUMMARY = "A quick schedule first, then the strongest exact methods for the instance.";

    private Stages() {}

    /** A stage that cannot take the instance, lacks its solver or runs out of memory is left out with a note. */
    static <P extends Problem<S>, S> void attempt(Method<P, S> method, P problem, Run<S> run) {
        attempt(method.info().name(), run, () -> {
            method.refusal(problem).ifPresent(reason -> {
                throw new RefusedException(reason);
            });
            method.solve(problem, run);
        });
    }

    static void attempt(String name, Run<?> run, Runnable stage) {
        try {
            if (!run.stopped()) {
                stage.run();
            }
        } catch (RefusedException | SolverUnavailableException unusable) {
            run.note("left out " + name + ": " + unusable.getMessage());
        } catch (OutOfMemoryError full) {
            noteMemory(run);
        }
    }

    /** Runs a search, and tells whether its memory sufficed. What it has reported stands either way. */
    static boolean fits(Run<?> run, Runnable search) {
        try {
            search.run();
            return true;
        } catch (OutOfMemoryError full) {
            noteMemory(run);
            return false;
        }
    }

    private static void noteMemory(Run<?> run) {
        run.note("a search ran out of memory, and auto went on without it. A larger heap (-Xmx) may help.");
    }
}
