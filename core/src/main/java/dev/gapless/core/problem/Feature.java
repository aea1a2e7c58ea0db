package dev.gapless.core.problem;

import dev.gapless.core.Criterion;
import dev.gapless.core.Instance;
import dev.gapless.core.Internal;
import dev.gapless.core.Plant;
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
    MIXED_TERMS("this mix of terms in the objective"),
    TARDINESS("the tardiness objective"),
    TARDY_JOBS("the tardy-jobs objective"),
    MAX_TARDINESS("the max-tardiness objective"),
    FLOW_TIME("the flow-time objective"),
    EARLINESS("the earliness objective"),
    SETUP_TIME("the setup-time objective"),
    RELEASES("releases"),
    DEADLINES("deadlines"),
    JOB_PRECEDENCES("precedences between jobs (after)"),
    MIN_WAITS("min-waits"),
    MAX_WAITS("max-waits"),
    FIXED_STARTS("fixed starts"),
    DOWNTIME("downtime"),
    /** A resumable operation that can run on a machine with downtime. */
    PAUSES("resumable operations"),
    SETUPS("setups"),
    RESOURCES("resources");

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
            shop.jobs().forEach(job -> addJob(job, shop.plant(), features));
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
            case TARDINESS -> List.of(TARDINESS);
            case TARDY_JOBS -> List.of(TARDY_JOBS);
            case MAX_TARDINESS -> List.of(MAX_TARDINESS);
            case FLOW_TIME -> List.of(FLOW_TIME);
            case EARLINESS -> List.of(EARLINESS);
            case SETUP_TIME -> List.of(SETUP_TIME);
        };
    }

    private static void addJob(ShopInstance.Job job, Plant plant, Set<Feature> features) {
        ROUTES.addIf(job.routes().size() > 1, features);
        RELEASES.addIf(job.release().signum() > 0, features);
        DEADLINES.addIf(job.deadline() != null, features);
        JOB_PRECEDENCES.addIf(!job.after().isEmpty(), features);
        for (ShopInstance.Route route : job.routes()) {
            route.operations().forEach(operation -> addOperation(operation, plant, features));
        }
    }

    private static void addOperation(ShopInstance.Operation operation, Plant plant, Set<Feature> features) {
        MACHINE_CHOICE.addIf(operation.options().size() > 1, features);
        MIN_WAITS.addIf(operation.minWait().signum() > 0, features);
        MAX_WAITS.addIf(operation.maxWait() != null, features);
        FIXED_STARTS.addIf(operation.fixedStart() != null, features);
        RESOURCES.addIf(!operation.uses().isEmpty(), features);
        for (ShopInstance.Option option : operation.options()) {
            boolean down = !plant.machine(option.machine()).down().isEmpty();
            DOWNTIME.addIf(down, features);
            PAUSES.addIf(down && operation.resumable(), features);
            SETUPS.addIf(plant.hasSetups(option.machine()), features);
        }
    }

    private void addIf(boolean present, Set<Feature> features) {
        if (present) {
            features.add(this);
        }
    }
}
