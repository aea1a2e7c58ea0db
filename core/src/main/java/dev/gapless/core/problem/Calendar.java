package dev.gapless.core.problem;

import dev.gapless.core.Internal;
import dev.gapless.core.Plant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * When a machine is down, in ticks. Its <em>up time</em> counts only the other ticks, so that durations and setups are
 * fixed amounts of it. All time before 0 and after the last span is up. Lookups take logarithmic time.
 */
@Internal
public final class Calendar {
    // By span: they are disjoint, rising and do not touch.
    private final long[] from;
    private final long[] to;

    /** By span, the up time before it. */
    private final long[] upBefore;

    Calendar(List<Plant.Span> down, Unit unit) {
        long[] starts = new long[down.size()];
        long[] ends = new long[down.size()];
        int count = 0;
        for (Plant.Span span :
                down.stream().sorted(Comparator.comparing(Plant.Span::from)).toList()) {
            long start = Math.max(0, unit.ticks(span.from()));
            long end = unit.ticks(span.to());
            if (count > 0 && start <= ends[count - 1]) {
                ends[count - 1] = Math.max(ends[count - 1], end);
            } else if (start < end) {
                starts[count] = start;
                ends[count++] = end;
            }
        }
        from = Arrays.copyOf(starts, count);
        to = Arrays.copyOf(ends, count);
        upBefore = new long[count];
        for (int span = 0; span < count; span++) {
            upBefore[span] = span == 0 ? from[0] : upBefore[span - 1] + from[span] - to[span - 1];
        }
    }

    public boolean alwaysUp() {
        return from.length == 0;
    }

    public int spans() {
        return from.length;
    }

    public long downFrom(int span) {
        return from[span];
    }

    public long downTo(int span) {
        return to[span];
    }

    /** From this time on, the machine is up for good. */
    public long lastDownEnd() {
        return alwaysUp() ? 0 : to[to.length - 1];
    }

    /** The up time between 0 and a clock time. */
    public long upTime(long clock) {
        int span = lastAtMost(from, clock);
        return span < 0 ? clock : upBefore[span] + Math.max(0, clock - to[span]);
    }

    /** The up moment that has this much up time before it: where work that begins then starts. */
    public long startAt(long upTime) {
        int span = lastAtMost(upBefore, upTime);
        return span < 0 ? upTime : to[span] + upTime - upBefore[span];
    }

    /** The first clock time by which there has been this much up time: where work that finishes then ends. */
    public long endAt(long upTime) {
        return startAt(upTime - 1) + 1;
    }

    /** The first start from a clock time on at which so much work meets no downtime. */
    public long firstFit(long clock, long duration) {
        long start = clock;
        for (int span = lastAtMost(to, clock) + 1; span < from.length && start + duration > from[span]; span++) {
            start = to[span];
        }
        return start;
    }

    /** The last such start up to a clock time. It may be negative. */
    public long lastFit(long clock, long duration) {
        long start = clock;
        for (int span = lastAtMost(from, clock + duration - 1); span >= 0 && start < to[span]; span--) {
            start = from[span] - duration;
        }
        return start;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Calendar calendar
                && Arrays.equals(from, calendar.from)
                && Arrays.equals(to, calendar.to);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(from) + Arrays.hashCode(to);
    }

    private static int lastAtMost(long[] rising, long value) {
        int found = Arrays.binarySearch(rising, value);
        return found >= 0 ? found : -found - 2;
    }
}
