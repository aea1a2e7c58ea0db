package dev.gapless.core.method;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices that reach a method.
 *
 * @param iterations a cap on a heuristic's main loop, in place of its own stopping rule
 * @param solver the back end, or null for the method's default
 */
public record Settings(
        int threads,
        long seed,
        @Nullable Long iterations,
        @Nullable String solver,
        Map<String, String> parameters) {
    public Settings {
        parameters = Map.copyOf(parameters);
    }

    public static Settings of(int threads, long seed) {
        return new Settings(threads, seed, null, null, Map.of());
    }
}
