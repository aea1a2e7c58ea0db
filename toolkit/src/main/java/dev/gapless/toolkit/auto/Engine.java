package dev.gapless.toolkit.auto;

import dev.gapless.core.RefusedException;
import dev.gapless.core.SolverUnavailableException;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.problem.Support;
import java.util.function.Consumer;

/** A search of a {@link Portfolio}, with its name in notes and the features that it is right for. */
record Engine<S>(String name, Support support, Consumer<Run<S>> search, boolean applies) {
    Engine(String name, Support support, Consumer<Run<S>> search) {
        this(name, support, search, true);
    }

    static <P extends Problem<S>, S> Engine<S> of(Method<P, S> method, P problem) {
        return new Engine<>(method.info().name(), new Support(method.info().features()), run -> {
            method.refusal(problem).ifPresent(reason -> {
                throw new RefusedException(reason);
            });
            method.solve(problem, run);
        });
    }

    /** One that is passed over without a note where the method refuses the problem. */
    static <P extends Problem<S>, S> Engine<S> ifAccepted(Method<P, S> method, P problem) {
        Engine<S> engine = of(method, problem);
        return engine.when(engine.suits(problem) && method.refusal(problem).isEmpty());
    }

    /** This engine where the condition holds, and otherwise one that a portfolio passes over. */
    Engine<S> when(boolean condition) {
        return new Engine<>(name, support, search, applies && condition);
    }

    boolean suits(Problem<S> problem) {
        return applies && support.covers(problem);
    }

    /** False, with a note, if the search refuses, lacks its solver or runs out of memory. What it reported stands. */
    static boolean attempt(String name, Run<?> run, Runnable search) {
        try {
            search.run();
            return true;
        } catch (RefusedException | SolverUnavailableException unusable) {
            run.note("left out " + name + ": " + unusable.getMessage());
        } catch (OutOfMemoryError full) {
            run.note("a search ran out of memory, and auto went on without it. A larger heap (-Xmx) may help.");
        }
        return false;
    }
}
