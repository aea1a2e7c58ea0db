package dev.gapless.core.method;

import dev.gapless.core.Internal;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Support;
import java.util.List;
import java.util.Set;

/**
 * What a method states about itself.
 *
 * @param exact whether it proves the optimum when given enough time
 * @param provesBounds whether the bounds that it reports are believed
 * @param features those it supports; an instance with any other is refused
 * @param solvers the back ends it runs on, the default first; empty when there is no choice
 */
public record MethodInfo(
        String name,
        String summary,
        boolean exact,
        boolean provesBounds,
        Set<Feature> features,
        List<Parameter<?>> parameters,
        List<String> solvers) {
    @Internal
    public MethodInfo {}

    /** A method whose bounds are proofs. The name is in lower-case letters, digits and hyphens. */
    public static MethodInfo exact(String name, String summary) {
        return new MethodInfo(name, summary, true, true, Set.of(), List.of(), List.of());
    }

    /** A method that need not find the optimum. Its bounds are dropped, unless it is {@link #provingBounds}. */
    public static MethodInfo heuristic(String name, String summary) {
        return new MethodInfo(name, summary, false, false, Set.of(), List.of(), List.of());
    }

    /** Names the features that the method handles, in place of any named before. */
    public MethodInfo supporting(Feature... supported) {
        return new MethodInfo(name, summary, exact, provesBounds, Set.of(supported), parameters, solvers);
    }

    @Internal
    public MethodInfo supporting(Support support) {
        return supporting(support.features().toArray(Feature[]::new));
    }

    /** Supports routes, machine choice, late work and the workloads, and nothing that came later. */
    @Internal
    public MethodInfo supportingRoutesChoiceAndObjectives() {
        return supporting(Support.CLASSIC);
    }

    /** Declares that a heuristic search also proves bounds, which are then believed. */
    public MethodInfo provingBounds() {
        return new MethodInfo(name, summary, exact, true, features, parameters, solvers);
    }

    /** Names the parameters that users may set. */
    public MethodInfo taking(Parameter<?>... taken) {
        return new MethodInfo(name, summary, exact, provesBounds, features, List.of(taken), solvers);
    }

    @Internal
    public MethodInfo runningOn(List<String> backEnds) {
        return new MethodInfo(name, summary, exact, provesBounds, features, parameters, List.copyOf(backEnds));
    }
}
