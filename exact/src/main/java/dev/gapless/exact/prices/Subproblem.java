package dev.gapless.exact.prices;

import dev.gapless.exact.tree.PricedNode;
import java.util.Arrays;
import java.util.List;

/** A node of the search, with the prices that gave its bound. */
final class Subproblem implements PricedNode {
    final StartWindows windows;
    final Beginning beginning;

    /** Scaled. */
    long bound;

    Division division = new Division(List.of(), 0);

    private final int depth;

    /** They only start the children's ascent, so they need not be exact. */
    private float[][] prices = new float[0][];

    private int[] from = new int[0];

    /**
     * Children that together keep a best schedule of their parent.
     *
     * @param spread how much priced time the relaxation left undecided; 0 if the division does not come from it
     */
    record Division(List<Branch> children, double spread) {}

    Subproblem(SlotGrid grid) {
        windows = new StartWindows(grid);
        beginning = new Beginning(grid.costs);
        depth = 0;
    }

    Subproblem(Subproblem parent) {
        windows = new StartWindows(parent.windows);
        beginning = new Beginning(parent.beginning);
        depth = parent.depth + 1;
        bound = parent.bound;
    }

    void keepPrices(Ascent ascent) {
        from = ascent.paths.tariff.from.clone();
        prices = new float[from.length][];
        for (int row = 0; row < from.length; row++) {
            prices[row] = new float[ascent.paths.tariff.to[row] - from[row]];
            for (int index = 0; index < prices[row].length; index++) {
                prices[row][index] = (float) ascent.best[row][from[row] + index];
            }
        }
    }

    void restorePrices(Ascent ascent) {
        for (int row = 0; row < from.length; row++) {
            Arrays.fill(ascent.best[row], 0);
            for (int index = 0; index < prices[row].length; index++) {
                ascent.best[row][from[row] + index] = (long) prices[row][index];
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
        long bytes = 1000 + 32L * windows.first.length;
        for (float[] row : prices) {
            bytes += 40 + 4L * row.length;
        }
        return bytes;
    }
}
