package dev.gapless.heuristics.shop.floor;

import dev.gapless.core.problem.Calendar;

/** A machine's calendar that remembers the up span of the last question, since the next is usually about it too. */
final class UpTime {
    private final Calendar calendar;
    private long upFrom;
    private long upTo;

    /** The downtime that ends the remembered span. */
    private int next;

    UpTime(Calendar calendar) {
        this.calendar = calendar;
        remember(0);
    }

    /** When so much up time has passed since a clock time. */
    long after(long time, long work) {
        return work == 0 || isUp(time, work) ? time + work : calendar.endAt(calendar.upTime(time) + work);
    }

    /** The first start from a time on at which so much work meets no downtime. */
    long firstFit(long time, long work) {
        if (isUp(time, work)) {
            return time;
        }
        long start = calendar.firstFit(time, work);
        remember(start);
        return start;
    }

    private boolean isUp(long time, long work) {
        return time >= upFrom && time + work <= upTo;
    }

    private void remember(long time) {
        while (next > 0 && calendar.downTo(next - 1) > time) {
            next--;
        }
        while (next < calendar.spans() && calendar.downTo(next) <= time) {
            next++;
        }
        upFrom = next == 0 ? 0 : calendar.downTo(next - 1);
        upTo = next == calendar.spans() ? Long.MAX_VALUE : calendar.downFrom(next);
    }
}
