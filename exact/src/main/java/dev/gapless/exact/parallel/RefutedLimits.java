package dev.gapless.exact.parallel;

import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.problem.Support;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The pairs of limits on earliness and tardiness that no schedule meets. A refuted pair refutes all tighter ones, so
 * they form a staircase, and the least sum outside it bounds the cost. Methods that run at once share one. Thread-safe.
 */
public final class RefutedLimits {
    /** Beyond any earliness or tardiness, and safe to add. */
    private static final long UNLIMITED = 1L << 61;

    /** The staircase's outer corners: tardiness falls as earliness rises. */
    private final NavigableMap<Long, Long> corners = new TreeMap<>();

    /** Begins with what water-filling refutes, in O(n log n). */
    public RefutedLimits(ParallelMachines problem) {
        Support.of().require(problem.features(), "window-search");
        RootBound root = RootBound.of(problem);
        corners.put(root.earliness() - 1, UNLIMITED);
        corners.put(UNLIMITED, root.tardiness() - 1);
    }

    /** Records a proof that no schedule keeps within both limits. */
    public synchronized void refute(long earliness, long tardiness) {
        if (corners.ceilingEntry(earliness).getValue() < tardiness) {
            corners.headMap(earliness, true).values().removeIf(covered -> covered <= tardiness);
            corners.put(earliness, tardiness);
        }
    }

    /** No schedule costs less. */
    public synchronized long bound() {
        long least = Long.MAX_VALUE;
        long earliness = UNLIMITED;
        for (Map.Entry<Long, Long> corner : corners.entrySet()) {
            least = Math.min(least, earliness + 1 + corner.getValue() + 1);
            earliness = corner.getKey();
        }
        return least;
    }

    /** Earliness limits from {@code first} to {@code last}, both included. */
    public record Range(long first, long last) {}

    /** The earliness limits, rising, that are not refuted when the two limits add up to {@code cost}. */
    public synchronized List<Range> open(long cost) {
        List<Range> ranges = new ArrayList<>();
        long earliness = UNLIMITED;
        for (Map.Entry<Long, Long> corner : corners.entrySet()) {
            long first = earliness + 1;
            long last = Math.min(corner.getKey(), cost - corner.getValue() - 1);
            if (first <= last) {
                boolean joins =
                        !ranges.isEmpty() && ranges.get(ranges.size() - 1).last() == earliness;
                ranges.add(new Range(joins ? ranges.remove(ranges.size() - 1).first() : first, last));
            }
            earliness = corner.getKey();
        }
        return ranges;
    }

    /** The open earliness limit for this cost that is nearest to the wanted one, or that one if none is open. */
    public long nearestOpen(long cost, long wanted) {
        return open(cost).stream()
                .map(range -> Math.max(range.first(), Math.min(range.last(), wanted)))
                .min(Comparator.comparingLong(each -> Math.abs(each - wanted)))
                .orElse(wanted);
    }
}
