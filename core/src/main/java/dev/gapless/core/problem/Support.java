package dev.gapless.core.problem;

import dev.gapless.core.Internal;
import dev.gapless.core.RefusedException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The features that a bound, rule, search or writer is known to be right for. Each lists them one by one, so a feature
 * that is added later is refused until someone has argued for it.
 */
@Internal
public record Support(Set<Feature> features) {
    /** Routes and machine choice, under the makespan and the workloads. */
    public static final Support LOADS = of(Feature.ROUTES, Feature.MACHINE_CHOICE, Feature.WORKLOADS);

    /** The same shops, or under late work: those of the five papers. It must never grow. */
    public static final Support CLASSIC = LOADS.and(Feature.LATE_WORK);

    /** Ten terms in any sum. */
    private static final Support TERMS = CLASSIC.and(
            Feature.MIXED_TERMS,
            Feature.TARDINESS,
            Feature.TARDY_JOBS,
            Feature.MAX_TARDINESS,
            Feature.FLOW_TIME,
            Feature.EARLINESS,
            Feature.SETUP_TIME);

    /** The general shop of docs/general-shop.md. It must never grow either: a later feature is added part by part. */
    public static final Support GENERAL = TERMS.and(
            Feature.RELEASES,
            Feature.DEADLINES,
            Feature.JOB_PRECEDENCES,
            Feature.MIN_WAITS,
            Feature.MAX_WAITS,
            Feature.FIXED_STARTS,
            Feature.DOWNTIME,
            Feature.PAUSES,
            Feature.SETUPS,
            Feature.RESOURCES);

    public static Support of(Feature... features) {
        return new Support(Set.of()).and(features);
    }

    public Support and(Feature... more) {
        Set<Feature> all = EnumSet.noneOf(Feature.class);
        all.addAll(features);
        all.addAll(List.of(more));
        return new Support(all);
    }

    public Support without(Feature... fewer) {
        Support rest = and();
        List.of(fewer).forEach(rest.features::remove);
        return rest;
    }

    public boolean covers(Problem<?> problem) {
        return features.containsAll(problem.features());
    }

    /** Names those of the given features that are not supported, if there are any. */
    public Optional<String> refusal(Set<Feature> present) {
        String lacking = present.stream()
                .filter(feature -> !features.contains(feature))
                .map(Feature::description)
                .collect(Collectors.joining(" or "));
        return lacking.isEmpty() ? Optional.empty() : Optional.of("it does not support " + lacking);
    }

    /** Throws a {@link RefusedException} that names the part and what it lacks. */
    public void require(Set<Feature> present, String part) {
        refusal(present).ifPresent(reason -> {
            throw new RefusedException(part + " does not apply: " + reason + ".");
        });
    }
}
