package dev.gapless.exact.preemptive;

import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.problem.Support;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;

/** A {@link Relaxation} on any grid. Its time follows the number of cells, however many slots they hold. */
final class CellRelaxation extends Relaxation {
    /** Fixing compares all pairs of cells for each job, and is left out above so many. */
    private static final double MOST_PAIRS = 1e8;

    private final PreemptiveMachine problem;
    private final CellPurchase purchase;
    private final long[] paid;
    private Grid grid;
    private long[] bought = new long[1];

    CellRelaxation(PreemptiveMachine problem, long scale) {
        super(problem.jobs(), scale);
        Support.of(Feature.EARLINESS_FROM_COMPLETION).require(problem.features(), "the price bound");
        this.problem = problem;
        purchase = new CellPurchase(problem, scale);
        paid = new long[problem.jobs()];
        grid = Grid.of(problem.horizon(), LongStream.empty());
    }

    /** The finest scale that is safe within these windows and leaves room for prices well above the costs. */
    static long scaleFor(PreemptiveMachine problem, EventWindows windows) {
        long ceiling = 1;
        for (int job = 0; job < problem.jobs(); job++) {
            long end = windows.latest(EventWindows.endOf(job));
            ceiling +=
                    problem.cost(job, 0, end) + (problem.earlinessRate(job) + problem.wipRate(job)) * problem.horizon();
        }
        return Math.max(1, Math.min(FINEST_SCALE, (1L << 56) / ceiling));
    }

    @Override
    void use(Grid cells) {
        grid = cells;
        bought = new long[cells.cells()];
    }

    @Override
    long dearest(int cell) {
        // A share by slots would starve short work in a long horizon, and a share by cells would starve wide ones.
        long share = Math.max(MOST_PAID / problem.horizon(), MOST_PAID / grid.cells() / grid.width(cell));
        return Math.min(MOST_PAID / problem.totalWork(), share);
    }

    @Override
    long value(EventWindows windows, long[] prices) {
        Arrays.fill(bought, 0);
        long value = 0;
        for (int cell = 0; cell < prices.length; cell++) {
            value -= prices[cell] * grid.width(cell);
        }
        for (int job = 0; job < paid.length; job++) {
            purchase.offer(job, windows, grid, prices);
            paid[job] = purchase.buy(chosen, bought);
            value += paid[job];
        }
        return value;
    }

    @Override
    double demand(int cell) {
        return (double) bought[cell] / (double) grid.width(cell);
    }

    /** Jobs that fit in a cell together may still claim the same slots of it. */
    @Override
    Optional<Pieces> schedule() {
        return Optional.empty();
    }

    @Override
    boolean fix(EventWindows windows, long[] prices, long upper) {
        if ((double) paid.length * prices.length * prices.length > MOST_PAIRS) {
            return true;
        }
        long slack = (upper - 1) * scale - value(windows, prices);
        for (int job = 0; job < paid.length; job++) {
            purchase.offer(job, windows, grid, prices);
            if (!purchase.trim(windows, paid[job] + slack)) {
                return false;
            }
        }
        return true;
    }
}
