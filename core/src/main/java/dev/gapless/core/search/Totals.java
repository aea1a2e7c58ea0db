package dev.gapless.core.search;

import dev.gapless.core.Criterion;
import dev.gapless.core.RefusedException;
import java.util.Collection;

/** A shop schedule's three objectives in ticks, or caps on them: the corner of a box that reaches down to 0. */
public record Totals(long makespan, long maxWorkload, long totalWorkload) {
    public static final long NO_CAP = Long.MAX_VALUE;
    public static final Totals UNLIMITED = new Totals(NO_CAP, NO_CAP, NO_CAP);

    public long get(Criterion criterion) {
        return switch (criterion) {
            case MAKESPAN -> makespan;
            case MAX_WORKLOAD -> maxWorkload;
            case TOTAL_WORKLOAD -> totalWorkload;
            default -> throw unknown(criterion);
        };
    }

    public Totals with(Criterion criterion, long value) {
        return switch (criterion) {
            case MAKESPAN -> new Totals(value, maxWorkload, totalWorkload);
            case MAX_WORKLOAD -> new Totals(makespan, value, totalWorkload);
            case TOTAL_WORKLOAD -> new Totals(makespan, maxWorkload, value);
            default -> throw unknown(criterion);
        };
    }

    /** These values as caps on the given criteria, and no cap on the other. */
    public Totals only(Collection<Criterion> criteria) {
        Totals caps = UNLIMITED;
        for (Criterion criterion : criteria) {
            caps = caps.with(criterion, get(criterion));
        }
        return caps;
    }

    public boolean within(Totals caps) {
        return makespan <= caps.makespan && maxWorkload <= caps.maxWorkload && totalWorkload <= caps.totalWorkload;
    }

    private static RefusedException unknown(Criterion criterion) {
        return new RefusedException("a front cannot trade off " + criterion.label() + ".");
    }
}
