package dev.gapless.heuristics.shop.rules;

import java.util.Arrays;

/** When one machine is busy. Spans that touch are merged, so a search meets only real gaps. */
final class BusySpans {
    private long[] starts = new long[4];
    private long[] ends = new long[4];
    private int spans;

    /** The earliest start from {@code ready} on. A duration of 0 overlaps nothing. */
    long earliestFit(long ready, long duration) {
        long start = ready;
        if (duration > 0) {
            for (int span = firstEndingAfter(ready); span < spans && start + duration > starts[span]; span++) {
                start = ends[span];
            }
        }
        return start;
    }

    /** When the machine falls idle for good. */
    long end() {
        return spans == 0 ? 0 : ends[spans - 1];
    }

    /** Takes a stretch of time that is free. */
    void occupy(long start, long end) {
        if (start == end) {
            return;
        }
        int next = firstEndingAfter(start);
        int from = next > 0 && ends[next - 1] == start ? next - 1 : next;
        int to = next < spans && starts[next] == end ? next + 1 : next;
        long mergedStart = from < next ? starts[from] : start;
        long mergedEnd = to > next ? ends[next] : end;
        if (spans == starts.length) {
            starts = Arrays.copyOf(starts, 2 * spans);
            ends = Arrays.copyOf(ends, 2 * spans);
        }
        System.arraycopy(starts, to, starts, from + 1, spans - to);
        System.arraycopy(ends, to, ends, from + 1, spans - to);
        starts[from] = mergedStart;
        ends[from] = mergedEnd;
        spans += 1 - (to - from);
    }

    private int firstEndingAfter(long time) {
        int found = Arrays.binarySearch(ends, 0, spans, time);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
