package dev.gapless.verify;

import dev.gapless.core.Criterion;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.UpTime;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The verifier's one evaluator: the criteria of a shop's schedule, whole or partial. None falls as more is added. */
record ShopValues(List<ShopObjective.Term> terms, Map<Criterion, BigDecimal> values) {
    /**
     * What one operation brings.
     *
     * @param work its duration, without pauses
     * @param late how much of that is after its job's due date
     * @param load its machine's work with it
     * @param setup the one before it
     */
    record Step(BigDecimal work, BigDecimal late, BigDecimal load, BigDecimal setup) {}

    /** Of the empty schedule. The loads are reported whether or not they count. */
    static ShopValues none(ShopObjective objective) {
        Map<Criterion, BigDecimal> values = new EnumMap<>(Criterion.class);
        Criterion.LOADS.forEach(criterion -> values.put(criterion, BigDecimal.ZERO));
        objective.terms().forEach(term -> values.put(term.criterion(), BigDecimal.ZERO));
        return new ShopValues(objective.terms(), values);
    }

    /** The work that is done between start and end and after the job's due date, if it has one. */
    static BigDecimal late(ShopInstance.Job job, UpTime machine, BigDecimal start, BigDecimal end) {
        BigDecimal due = job.due();
        return due == null ? BigDecimal.ZERO : machine.between(start.max(due), end.max(due));
    }

    /** With one more operation of the job. */
    ShopValues plus(ShopInstance.Job job, Step step) {
        Map<Criterion, BigDecimal> next = new EnumMap<>(values);
        next.replaceAll((criterion, value) -> switch (criterion) {
            case MAX_WORKLOAD -> value.max(step.load());
            case TOTAL_WORKLOAD -> value.add(step.work());
            case LATE_WORK -> value.add(job.weight().multiply(step.late()));
            case SETUP_TIME -> value.add(step.setup());
            case MAKESPAN, TARDINESS, TARDY_JOBS, MAX_TARDINESS, FLOW_TIME, EARLINESS -> value;
        });
        return new ShopValues(terms, next);
    }

    /** With the job's last end. */
    ShopValues ended(ShopInstance.Job job, BigDecimal end) {
        Map<Criterion, BigDecimal> next = new EnumMap<>(values);
        next.replaceAll((criterion, value) -> switch (criterion) {
            case MAKESPAN -> value.max(end);
            case TARDINESS -> value.add(job.weight().multiply(lateness(job, end).max(BigDecimal.ZERO)));
            case TARDY_JOBS -> lateness(job, end).signum() > 0 ? value.add(job.weight()) : value;
            case MAX_TARDINESS -> value.max(lateness(job, end));
            case FLOW_TIME -> value.add(job.weight().multiply(end.subtract(job.release())));
            case EARLINESS ->
                value.subtract(
                        job.weightOfEarliness().multiply(lateness(job, end).min(BigDecimal.ZERO)));
            case MAX_WORKLOAD, TOTAL_WORKLOAD, LATE_WORK, SETUP_TIME -> value;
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

    private static BigDecimal lateness(ShopInstance.Job job, BigDecimal end) {
        return end.subtract(Objects.requireNonNull(job.due()));
    }
}
