package dev.gapless.core.method;

import dev.gapless.core.InputException;
import dev.gapless.core.Internal;
import dev.gapless.core.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices that reach a method.
 *
 * @param threads how many the method may use
 * @param seed the source of every random choice
 * @param iterations a cap on a heuristic's main loop, in place of its own stopping rule
 * @param solver the back end, for a method that has a choice of them
 * @param parameters the texts of the parameters that were given; {@link #get} reads them
 */
public record Settings(
        int threads,
        long seed,
        @Nullable Long iterations,
        @Nullable String solver,
        Map<String, String> parameters) {
    @Internal
    public Settings {
        parameters = Map.copyOf(parameters);
    }

    @Internal
    public static Settings of(int threads, long seed) {
        return new Settings(threads, seed, null, null, Map.of());
    }

    /** A parameter's value, or its default. */
    public <T> T get(Parameter<T> parameter) {
        return parameter.valueIn(parameters);
    }

    /** These settings with the method's default back end filled in. Any that it does not take are refused. */
    @Internal
    public Settings suiting(MethodInfo info) {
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
        info.parameters().forEach(this::get);
        return solver != null || info.solvers().isEmpty()
                ? this
                : new Settings(threads, seed, iterations, info.solvers().get(0), parameters);
    }
}
