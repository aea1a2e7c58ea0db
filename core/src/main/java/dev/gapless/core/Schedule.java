package dev.gapless.core;

import java.math.BigDecimal;
import java.util.List;

/** What runs where and when, in the user's names and unit. Only the verifier knows whether it is valid. */
public record Schedule(List<Entry> entries) {
    public Schedule {
        entries = List.copyOf(entries);
    }

    /**
     * An operation of a shop, a job on parallel machines, or an unbroken piece of a preempted job.
     *
     * @param route counts from 1 in a shop; 0 elsewhere, or when not stated
     * @param operation counts from 1 in a shop; 0 elsewhere, or when not stated
     */
    public record Entry(String job, int route, int operation, String machine, BigDecimal start, BigDecimal end) {}
}
