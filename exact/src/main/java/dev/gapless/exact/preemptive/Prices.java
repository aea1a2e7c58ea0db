package dev.gapless.exact.preemptive;

import java.util.Arrays;

/** The price of a slot in each cell of a grid. Nodes share prices, so they are only ever handed out as copies. */
final class Prices {
    final Grid grid;
    private final long[] values;

    Prices(Grid grid, long[] values) {
        this.grid = grid;
        this.values = values;
    }

    long[] copy() {
        return values.clone();
    }

    /** The same price for every slot, on a grid with at least the same cuts. */
    Prices on(Grid finer) {
        if (finer.cells() == grid.cells()) {
            return this;
        }
        long[] spread = new long[finer.cells()];
        Arrays.setAll(spread, cell -> values[grid.cellAt(finer.begin(cell))]);
        return new Prices(finer, spread);
    }
}
