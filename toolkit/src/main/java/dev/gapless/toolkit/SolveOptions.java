package dev.gapless.toolkit;

import dev.gapless.core.InputException;
import dev.gapless.core.Schedule;
import dev.gapless.core.Spelling;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Parameter;
import dev.gapless.core.method.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to solve. Immutable: each {@code with} method returns a changed copy. */
public final class SolveOptions {
    private static final int MAX_THREADS = 1024;

    private String method = "auto";
    private @Nullable String solver;
    private double timeLimit = 60;
    private int threads = Runtime.getRuntime().availableProcessors();
    private long seed = 1;
    private @Nullable Long iterations;
    private Map<String, String> parameters = Map.of();
    private @Nullable Schedule start;

    private SolveOptions() {}

    /** The method {@code auto} for 60 seconds on all cores, with seed 1. */
    public static SolveOptions defaults() {
        return new SolveOptions();
    }

    public SolveOptions withMethod(String name) {
        return changed(copy -> copy.method = name);
    }

    /** Chooses the back end of a MIP; null means the method's default. */
    public SolveOptions withSolver(@Nullable String name) {
        return changed(copy -> copy.solver = name);
    }

    public SolveOptions withTimeLimit(double seconds) {
        if (!(seconds > 0) || Double.isInfinite(seconds)) {
            throw new InputException("the time limit is " + seconds + "; expected a number of seconds above 0.");
        }
        return changed(copy -> copy.timeLimit = seconds);
    }

    public SolveOptions withThreads(int count) {
        if (count < 1 || count > MAX_THREADS) {
            throw new InputException("threads is " + count + "; expected 1 to " + MAX_THREADS + ".");
        }
        return changed(copy -> copy.threads = count);
    }

    public SolveOptions withSeed(long value) {
        return changed(copy -> copy.seed = value);
    }

    /** Has a heuristic run so many iterations, in place of its own stopping rule. */
    public SolveOptions withIterations(long count) {
        if (count < 1) {
            throw new InputException("iterations is " + count + "; expected 1 or more.");
        }
        return changed(copy -> copy.iterations = count);
    }

    public SolveOptions withParameters(Map<String, String> values) {
        return changed(copy -> copy.parameters = Map.copyOf(values));
    }

    /** Gives a valid schedule that the result will be no worse than. */
    public SolveOptions withStart(Schedule schedule) {
        return changed(copy -> copy.start = schedule);
    }

    public String method() {
        return method;
    }

    public double timeLimit() {
        return timeLimit;
    }

    Optional<Schedule> start() {
        return Optional.ofNullable(start);
    }

    /** The settings for a method, once they are known to suit it. */
    Settings settingsFor(MethodInfo info) {
        if (solver != null && !info.solvers().contains(solver)) {
            throw new InputException(
                    info.solvers().isEmpty()
                            ? "method " + info.name()
                                    + " has no choice of solver. Drop --solver, or choose a mip-* method."
                            : "unknown solver \"" + solver + "\". " + Spelling.advice(solver, info.solvers()));
        }
        List<String> known = info.parameters().stream().map(Parameter::name).toList();
        for (String name : new TreeSet<>(parameters.keySet())) {
            if (!known.contains(name)) {
                throw new InputException("method " + info.name() + " has no parameter \"" + name + "\". "
                        + (known.isEmpty() ? "It takes none." : Spelling.advice(name, known)));
            }
        }
        info.parameters().forEach(parameter -> parameter.valueIn(parameters));
        String backEnd = solver != null || info.solvers().isEmpty()
                ? solver
                : info.solvers().get(0);
        return new Settings(threads, seed, iterations, backEnd, parameters);
    }

    private SolveOptions changed(Consumer<SolveOptions> change) {
        SolveOptions copy = new SolveOptions();
        copy.method = method;
        copy.solver = solver;
        copy.timeLimit = timeLimit;
        copy.threads = threads;
        copy.seed = seed;
        copy.iterations = iterations;
        copy.parameters = parameters;
        copy.start = start;
        change.accept(copy);
        return copy;
    }
}
