package dev.gapless.verify;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * The cheapest starts under limits on their differences. The cost is linear in the starts but for two maxima, which
 * makes it L♮-convex (Murota, Discrete Convex Analysis): if moving no set of starts by one tick lowers it, it is
 * least. Only the last operations of early jobs can gain by waiting; all others start as early as those allow.
 */
final class CheapestStarts {
    private final Differences limits;
    private final int[] waiting;
    private final Function<long[], BigDecimal> costOf;
    private long[] starts;
    private BigDecimal cost;

    /** Each of the {@code waiting} starts has an upper limit. */
    CheapestStarts(Differences limits, int count, int[] waiting, Function<long[], BigDecimal> costOf) {
        this.limits = limits;
        this.waiting = waiting;
        this.costOf = costOf;
        starts = new long[count];
        Arrays.setAll(starts, limits::least);
        cost = costOf.apply(starts);
    }

    long[] starts() {
        return starts;
    }

    BigDecimal cost() {
        return cost;
    }

    /** Long strides come first, so that the time taken hardly depends on the size of the numbers. */
    void descend(BooleanSupplier goOn) {
        long widest = Arrays.stream(waiting)
                .mapToLong(each -> limits.most(each) - limits.least(each))
                .reduce(0, Math::max);
        for (long stride = Long.highestOneBit(widest); stride > 0; ) {
            boolean moved = false;
            for (long set = 1; set < 1L << waiting.length && goOn.getAsBoolean(); set++) {
                moved |= improves(set, stride) || improves(set, -stride);
            }
            stride = moved ? stride : stride / 2;
        }
    }

    private boolean improves(long set, long shift) {
        long[] next = new long[starts.length];
        Arrays.setAll(next, limits::least);
        for (int bit = 0; bit < waiting.length; bit++) {
            long start = shifted(bit, set, shift);
            if (start > limits.most(waiting[bit])) {
                return false;
            }
            for (int other = 0; other < next.length; other++) {
                next[other] = Math.max(next[other], start + limits.gap(waiting[bit], other));
            }
        }
        for (int bit = 0; bit < waiting.length; bit++) {
            if (next[waiting[bit]] != shifted(bit, set, shift)) {
                return false;
            }
        }
        BigDecimal nextCost = costOf.apply(next);
        if (nextCost.compareTo(cost) >= 0) {
            return false;
        }
        starts = next;
        cost = nextCost;
        return true;
    }

    private long shifted(int bit, long set, long shift) {
        return starts[waiting[bit]] + (set >> bit & 1) * shift;
    }
}
