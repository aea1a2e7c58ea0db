package dev.gapless.core.problem;

import dev.gapless.core.Criterion;
import dev.gapless.core.Instance;
import dev.gapless.core.Internal;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What an instance can have beyond the plainest case of its problem. A method takes only the features it names. */
public enum Feature {
    ROUTES("jobs with several routes"),
    MACHINE_CHOICE("operations with a choice of machine"),
    LATE_WORK("the late-work objective"),
    WORKLOADS("workloads in the objective"),
    EARLINESS_FROM_COMPLETION("earliness from completion"),
    /** A sum of several terms, other than one of the makespan and the workloads alone. */
    MIXED_TERMS("this mix of terms in the objective");

    private final String description;

    Feature(String description) {
        this.description = description;
    }

    @Internal
    public String description() {
        return description;
    }

    @Internal
    public static Set<Feature> of(Instance instance) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        if (instance instanceof ShopInstance shop) {
            addTerms(shop.objective(), features);
            shop.jobs().forEach(job -> addJob(job, features));
        } else if (instance instanceof PreemptiveInstance machine) {
            EARLINESS_FROM_COMPLETION.addIf(
                    machine.earlinessFrom() == PreemptiveInstance.EarlinessFrom.COMPLETION, features);
        }
        return features;
    }

    private static void addTerms(ShopObjective objective, Set<Feature> features) {
        MIXED_TERMS.addIf(
                objective instanceof ShopObjective.Sum && objective.terms().size() > 1, features);
        objective.terms().forEach(term -> features.addAll(needed(term.criterion())));
    }

    private static List<Feature> needed(Criterion criterion) {
        return switch (criterion) {
            case MAKESPAN -> List.of();
            case MAX_WORKLOAD, TOTAL_WORKLOAD -> List.of(WORKLOADS);
            case LATE_WORK -> List.of(LATE_WORK);
        };
    }

    private static void addJob(ShopInstance.Job job, Set<Feature> features) {
        ROUTES.addIf(job.routes().size() > 1, features);
        for (ShopInstance.Route route : job.routes()) {
            route.operations().forEach(operation -> addOperation(operation, features));
        }
    }

    private static void addOperation(ShopInstance.Operation operation, Set<Feature> features) {
        MACHINE_CHOICE.addIf(operation.options().size() > 1, features);
    }

    private void addIf(boolean present, Set<Feature> features) {
        if (present) {
            features.add(this);
        }
    }
}
