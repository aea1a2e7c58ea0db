package dev.gapless.core;

import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Settings;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to solve. Immutable: each {@code with} method returns a changed copy. */
public final class SolveOptions {
    private static final int MAX_THREADS = 1024;

    private final Values values;

    /** Changed only before it reaches the final field, which makes it safe to share between threads. */
    private static final class Values {
        String method = "auto";

        @Nullable
        String solver;

        double timeLimit = 60;
        int threads = Runtime.getRuntime().availableProcessors();
        long seed = 1;

        @Nullable
        Long iterations;

        Map<String, String> parameters = Map.of();

        @Nullable
        Schedule start;
    }

    private SolveOptions(Values values) {
        this.values = values;
    }

    /** The method {@code auto} for 60 seconds on all cores, with seed 1. */
    public static SolveOptions defaults() {
        return new SolveOptions(new Values());
    }

    /** Chooses the method, by the name that the command line knows it by. */
    public SolveOptions withMethod(String name) {
        return changed(copy -> copy.method = name);
    }

    /** Chooses the back end of a MIP: scip, highs, cbc or cp-sat. Null means the method's default. */
    public SolveOptions withSolver(@Nullable String name) {
        return changed(copy -> copy.solver = name);
    }

    /** Limits the solve, model building included. The best schedule and bound so far are then the result. */
    public SolveOptions withTimeLimit(double seconds) {
        if (!(seconds > 0) || Double.isInfinite(seconds)) {
            throw new InputException("the time limit is " + seconds + "; expected a number of seconds above 0.");
        }
        return changed(copy -> copy.timeLimit = seconds);
    }

    /** Sets how many threads this one solve may use. */
    public SolveOptions withThreads(int count) {
        if (count < 1 || count > MAX_THREADS) {
            throw new InputException("threads is " + count + "; expected 1 to " + MAX_THREADS + ".");
        }
        return changed(copy -> copy.threads = count);
    }

    /** Seeds every random choice. */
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

    /** Sets the method's parameters by name, in place of any that were set before. */
    public SolveOptions withParameters(Map<String, String> parameters) {
        return changed(copy -> copy.parameters = Map.copyOf(parameters));
    }

    /** Gives a valid schedule that the result will be no worse than. */
    public SolveOptions withStart(Schedule schedule) {
        return changed(copy -> copy.start = schedule);
    }

    @Internal
    public String method() {
        return values.method;
    }

    @Internal
    public double timeLimit() {
        return values.timeLimit;
    }

    @Internal
    public Optional<Schedule> start() {
        return Optional.ofNullable(values.start);
    }

    /** The settings for a method, once they are known to suit it. */
    @Internal
    public Settings settingsFor(MethodInfo info) {
        return new Settings(values.threads, values.seed, values.iterations, values.solver, values.parameters)
                .suiting(info);
    }

    private SolveOptions changed(Consumer<Values> change) {
        Values copy = new Values();
        copy.method = values.method;
        copy.solver = values.solver;
        copy.timeLimit = values.timeLimit;
        copy.threads = values.threads;
        copy.seed = values.seed;
        copy.iterations = values.iterations;
        copy.parameters = values.parameters;
        copy.start = values.start;
        change.accept(copy);
        return new SolveOptions(copy);
    }
}
