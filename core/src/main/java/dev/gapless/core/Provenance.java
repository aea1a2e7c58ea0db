package dev.gapless.core;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a paper needs in order to repeat a run.
 *
 * @param instanceHash the same for two instances that differ only in their name or file format
 * @param solver the back end, for a method that has a choice of them
 * @param parameters every parameter of the method, defaults included
 * @param versions of Gapless, Java and the solvers
 */
public record Provenance(
        String instance,
        String instanceHash,
        String method,
        @Nullable String solver,
        long seed,
        int threads,
        double timeLimit,
        @Nullable Long iterations,
        Map<String, String> parameters,
        Map<String, String> versions) {
    @Internal
    public Provenance {}
}
