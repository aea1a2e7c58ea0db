package dev.gapless.core.search;

import dev.gapless.core.Criterion;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A shop schedule's terms, each in its own ticks, or caps on them: the corner of a box that reaches down to 0. A term
 * that is not measured or not capped is {@link #NO_CAP}. Immutable.
 */
public final class Totals {
    public static final long NO_CAP = Long.MAX_VALUE;
    public static final Totals UNLIMITED = new Totals(NO_CAP, NO_CAP, NO_CAP);

    private final long[] values;

    /** The three that every schedule is measured by. */
    public Totals(long makespan, long maxWorkload, long totalWorkload) {
        values = new long[Criterion.values().length];
        Arrays.fill(values, NO_CAP);
        values[slot(Criterion.MAKESPAN)] = makespan;
        values[slot(Criterion.MAX_WORKLOAD)] = maxWorkload;
        values[slot(Criterion.TOTAL_WORKLOAD)] = totalWorkload;
    }

    private Totals(long[] values) {
        this.values = values;
    }

    public long makespan() {
        return get(Criterion.MAKESPAN);
    }

    public long maxWorkload() {
        return get(Criterion.MAX_WORKLOAD);
    }

    public long totalWorkload() {
        return get(Criterion.TOTAL_WORKLOAD);
    }

    public long get(Criterion criterion) {
        return values[slot(criterion)];
    }

    public Totals with(Criterion criterion, long value) {
        long[] changed = values.clone();
        changed[slot(criterion)] = value;
        return new Totals(changed);
    }

    /** The part of this box that is strictly better than a point in one criterion. */
    public Totals below(Totals point, Criterion criterion) {
        return with(criterion, point.get(criterion) - 1);
    }

    /** These values as caps on the given criteria, and no cap on the others. */
    public Totals only(Collection<Criterion> criteria) {
        Totals caps = UNLIMITED;
        for (Criterion criterion : criteria) {
            caps = caps.with(criterion, get(criterion));
        }
        return caps;
    }

    public boolean within(Totals caps) {
        for (int slot = 0; slot < values.length; slot++) {
            if (values[slot] > caps.values[slot]) {
                return false;
            }
        }
        return true;
    }

    /** Whether a cap is below 0, which no term ever is. */
    public boolean isNegative() {
        return Arrays.stream(values).anyMatch(value -> value < 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Totals totals && Arrays.equals(values, totals.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }

    @SuppressWarnings("EnumOrdinal") // Tabu search reads these at every step, and they are never stored.
    private static int slot(Criterion criterion) {
        return criterion.ordinal();
    }
}
