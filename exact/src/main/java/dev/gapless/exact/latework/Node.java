package dev.gapless.exact.latework;

import dev.gapless.exact.tree.PricedNode;
import java.util.Arrays;
import java.util.List;

/** A part of the search space, with the prices that gave its bound. */
final class Node implements PricedNode {
    private static final int PRICE_BITS = 16;

    final OptionWindows windows;
    final Prefix prefix;
    final int depth;

    /** Scaled. */
    long bound;

    /** The bound of the whole tree before any division. */
    long rootBound;

    /** The divisions worth trying, the likeliest first. */
    List<Split> splits = List.of();

    /** Prices only start the children's ascent, so their leading bits are enough. */
    private char[][] prices = new char[0][];

    private int[] from = new int[0];
    private int shift;

    /**
     * Children that together keep a best schedule of their parent.
     *
     * @param spread how much priced time the relaxation left undecided; 0 for a step of {@link ActiveSchedules}
     */
    record Split(List<Decision> children, double spread) {}

    Node(Grid grid) {
        windows = new OptionWindows(grid);
        prefix = new Prefix(grid);
        depth = 0;
    }

    Node(Node parent) {
        windows = new OptionWindows(parent.windows);
        prefix = new Prefix(parent.prefix);
        depth = parent.depth + 1;
        bound = parent.bound;
        rootBound = parent.rootBound;
    }

    void keepPrices(PriceAscent ascent) {
        long[][] exact = ascent.prices();
        from = ascent.from.clone();
        long bits = 0;
        for (int machine = 0; machine < from.length; machine++) {
            for (int slot = from[machine]; slot < ascent.to[machine]; slot++) {
                bits |= exact[machine][slot];
            }
        }
        shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(bits) - PRICE_BITS);
        prices = new char[from.length][];
        for (int machine = 0; machine < from.length; machine++) {
            char[] kept = new char[ascent.to[machine] - from[machine]];
            for (int index = 0; index < kept.length; index++) {
                kept[index] = (char) (exact[machine][from[machine] + index] >> shift);
            }
            prices[machine] = kept;
        }
    }

    void restorePrices(PriceAscent ascent) {
        for (int machine = 0; machine < from.length; machine++) {
            long[] exact = ascent.prices()[machine];
            char[] kept = prices[machine];
            Arrays.fill(exact, 0);
            for (int index = 0; index < kept.length; index++) {
                exact[from[machine] + index] = (long) kept[index] << shift;
            }
        }
    }

    @Override
    public long bound() {
        return bound;
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public long bytes() {
        long bytes = 900 + 100L * splits.size() + 8L * windows.first.length + 25L * windows.mayDefer.length;
        for (char[] kept : prices) {
            bytes += 40 + 2L * kept.length;
        }
        return bytes;
    }
}
