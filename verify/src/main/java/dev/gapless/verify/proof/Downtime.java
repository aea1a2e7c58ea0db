package dev.gapless.verify.proof;

import dev.gapless.core.Plant;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** When a machine is down, from time 0 on, as spans that are in order and do not touch. */
final class Downtime {
    private final long[] from;
    private final long[] to;
    /** The up time before each span. */
    private final long[] upBefore;

    Downtime(List<Plant.Span> spans, Clock clock) {
        List<long[]> merged = new ArrayList<>();
        for (Plant.Span span :
                spans.stream().sorted(Comparator.comparing(Plant.Span::from)).toList()) {
            BigDecimal begin = span.from().max(BigDecimal.ZERO);
            if (span.to().compareTo(begin) > 0) {
                long[] next = {clock.ticks(begin), clock.ticks(span.to())};
                long[] last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
                if (last != null && next[0] <= last[1]) {
                    last[1] = Math.max(last[1], next[1]);
                } else {
                    merged.add(next);
                }
            }
        }
        from = merged.stream().mapToLong(span -> span[0]).toArray();
        to = merged.stream().mapToLong(span -> span[1]).toArray();
        upBefore = new long[from.length];
        for (int i = 0; i < from.length; i++) {
            upBefore[i] = i == 0 ? from[0] : upBefore[i - 1] + from[i] - to[i - 1];
        }
    }

    boolean exists() {
        return from.length > 0;
    }

    long lastEnd() {
        return exists() ? to[to.length - 1] : 0;
    }

    /** U: the up time before a time. */
    long up(long time) {
        int span = lastBelow(from, time);
        return span < 0 ? time : upBefore[span] + Math.max(0, time - to[span]);
    }

    /** E: the first time by which there has been that much up time. */
    long reached(long up) {
        int span = lastBelow(upBefore, up);
        return span < 0 ? up : to[span] + up - upBefore[span];
    }

    /** F: the first time from this one on at which the machine is up for a length. */
    long fit(long time, long length, Bounds bounds) {
        long start = time;
        for (int span = lastBelow(to, time + 1) + 1; span < from.length && start + length > from[span]; span++) {
            bounds.spend(1);
            start = to[span];
        }
        return start;
    }

    private static int lastBelow(long[] rising, long value) {
        int found = Arrays.binarySearch(rising, value);
        return found >= 0 ? found - 1 : -found - 2;
    }
}
