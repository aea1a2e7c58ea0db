package dev.gapless.core.method;

import dev.gapless.core.problem.Feature;
import java.util.List;
import java.util.Set;

/**
 * What a method states about itself.
 *
 * @param exact whether it proves the optimum when given enough time
 * @param features those it supports; an instance with any other is refused
 * @param solvers the back ends it runs on, the default first; empty when there is no choice
 */
public record MethodInfo(
        String name,
        String summary,
        boolean exact,
        Set<Feature> features,
        List<Parameter<?>> parameters,
        List<String> solvers) {

    public static MethodInfo exact(String name, String summary) {
        return new MethodInfo(name, summary, true, Set.of(), List.of(), List.of());
    }

    public static MethodInfo heuristic(String name, String summary) {
        return new MethodInfo(name, summary, false, Set.of(), List.of(), List.of());
    }

    public MethodInfo supporting(Feature... supported) {
        return new MethodInfo(name, summary, exact, Set.of(supported), parameters, solvers);
    }

    /** Supports routes, machine choice and all three objectives. */
    public MethodInfo supportingRoutesChoiceAndObjectives() {
        return supporting(Feature.ROUTES, Feature.MACHINE_CHOICE, Feature.LATE_WORK, Feature.WORKLOADS);
    }

    public MethodInfo taking(Parameter<?>... taken) {
        return new MethodInfo(name, summary, exact, features, List.of(taken), solvers);
    }

    public MethodInfo runningOn(List<String> backEnds) {
        return new MethodInfo(name, summary, exact, features, parameters, List.copyOf(backEnds));
    }
}
