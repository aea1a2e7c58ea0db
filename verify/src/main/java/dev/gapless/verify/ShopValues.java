package dev.gapless.verify;

import dev.gapless.core.Criterion;
import dev.gapless.core.RefusedException;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The verifier's one evaluator: the criteria of a shop's schedule, whole or partial, built up entry by entry. */
record ShopValues(List<ShopObjective.Term> terms, Map<Criterion, BigDecimal> values) {
    /** Of the empty schedule. The loads are reported whether or not they count. */
    static ShopValues none(ShopObjective objective) {
        Map<Criterion, BigDecimal> values = new EnumMap<>(Criterion.class);
        Criterion.LOADS.forEach(criterion -> values.put(criterion, BigDecimal.ZERO));
        objective.terms().forEach(term -> values.put(term.criterion(), BigDecimal.ZERO));
        return new ShopValues(objective.terms(), values);
    }

    /** With one more entry of the job, which brings its machine's work to the given load. */
    ShopValues plus(ShopInstance.Job job, Schedule.Entry entry, BigDecimal load) {
        Map<Criterion, BigDecimal> next = new EnumMap<>(values);
        next.replaceAll((criterion, value) -> switch (criterion) {
            case MAKESPAN -> value.max(entry.end());
            case TARDINESS, TARDY_JOBS, MAX_TARDINESS, FLOW_TIME, EARLINESS, SETUP_TIME ->
                throw new RefusedException("the verifier does not know " + criterion.label() + ".");
            case MAX_WORKLOAD -> value.max(load);
            case TOTAL_WORKLOAD -> value.add(Audit.length(entry));
            case LATE_WORK -> value.add(job.weight().multiply(workAfter(Objects.requireNonNull(job.due()), entry)));
        });
        return new ShopValues(terms, next);
    }

    BigDecimal cost() {
        BigDecimal cost = BigDecimal.ZERO;
        for (ShopObjective.Term term : terms) {
            cost = cost.add(term.weight().multiply(values.get(term.criterion())));
        }
        return cost;
    }

    private static BigDecimal workAfter(BigDecimal due, Schedule.Entry entry) {
        return entry.end().max(due).subtract(entry.start().max(due));
    }
}
