package dev.gapless.core;

import dev.gapless.core.text.Spelling;
import java.util.List;
import java.util.stream.Stream;

/** A measure of a shop's schedule: a term of its objective, or an axis of its Pareto front. */
public enum Criterion {
    MAKESPAN("makespan"),
    MAX_WORKLOAD("max-workload"),
    TOTAL_WORKLOAD("total-workload"),
    /** Σ weight × the work done after the job's due date. */
    LATE_WORK("late-work"),
    /** Σ weight × how long after its due date a job ends. */
    TARDINESS("tardiness"),
    /** Σ weight over the jobs that end after their due dates. */
    TARDY_JOBS("tardy-jobs"),
    /** The most by which any job ends after its due date. */
    MAX_TARDINESS("max-tardiness"),
    /** Σ weight × the time from a job's release to its end. */
    FLOW_TIME("flow-time"),
    /** Σ earliness weight × how long before its due date a job ends. */
    EARLINESS("earliness"),
    /** All setups, first ones included. */
    SETUP_TIME("setup-time");

    /** The flexible-shop paper's three, which every result reports. */
    @Internal
    public static final List<Criterion> LOADS = List.of(MAKESPAN, MAX_WORKLOAD, TOTAL_WORKLOAD);

    private final String label;

    Criterion(String label) {
        this.label = label;
    }

    /** The name in files and on the command line. */
    public String label() {
        return label;
    }

    @Internal
    public boolean needsDueDates() {
        return switch (this) {
            case MAKESPAN, MAX_WORKLOAD, TOTAL_WORKLOAD, FLOW_TIME, SETUP_TIME -> false;
            case LATE_WORK, TARDINESS, TARDY_JOBS, MAX_TARDINESS, EARLINESS -> true;
        };
    }

    @Internal
    public static Criterion labelled(String label) {
        List<String> labels = Stream.of(values()).map(Criterion::label).toList();
        return Stream.of(values())
                .filter(each -> each.label.equals(label))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("unknown objective \"" + label + "\". " + Spelling.advice(label, labels)));
    }
}
