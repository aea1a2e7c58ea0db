package dev.gapless.exact.preemptive;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The root of a search at fine times. The grid is first cut where the best schedule changes jobs and at the due dates.
 * Whenever the prices stall, the cells in which they change most are halved.
 */
final class CellPrices {
    private static final int CELLS_PER_JOB = 8;
    private static final int LEAST_CELLS = 64;
    /** Limits on jobs · cells, which the time of a step follows, for the first grid and for the last. */
    private static final int FIRST_EFFORT = 20_000;

    private static final int MOST_EFFORT = 4_000_000;
    private static final int STEPS_PER_REPORT = 5;
    private static final int REPORTS_PER_ROUND = 20;
    private static final int MAX_ROUNDS = 40;
    /** A round that closes less than this share of the gap is the last on its grid. */
    private static final double WORTHWHILE = 0.03;

    private CellPrices() {}

    /** Improves prices until they stall or the run stops, and narrows the windows to schedules that beat the best. */
    static Node root(PreemptiveMachine problem, EventWindows windows, long scale, Run<Pieces> run) {
        Ascent ascent = new SpaceDilation(problem, new CellRelaxation(problem, scale));
        Pieces best = run.best().orElseThrow();
        Grid grid = firstGrid(problem, best);
        Prices prices = SupportingPrices.of(problem, best, grid, ascent.relaxation);
        int most = Math.max(LEAST_CELLS, Math.min(CELLS_PER_JOB * problem.jobs(), MOST_EFFORT / problem.jobs()));
        EventWindows narrowed = windows.copy();
        while (true) {
            long[] values = prices.copy();
            ascent.begin(narrowed, prices.grid, values, run);
            climb(ascent, run);
            prices = new Prices(prices.grid, values);

            Grid finer = prices.grid.with(cuts(prices.grid, values, most - values.length));
            if (run.stopped() || ascent.bound() >= run.upper() || finer.cells() == values.length) {
                return new Node(narrowed, prices, ascent.value());
            }
            long upper = run.upper();
            if (!ascent.relaxation.fix(narrowed, values, upper)) {
                return new Node(windows, prices, upper * scale);
            }
            prices = prices.on(finer);
        }
    }

    private static void climb(Ascent ascent, Run<Pieces> run) {
        for (int round = 0; round < MAX_ROUNDS && !run.stopped(); round++) {
            long before = ascent.value();
            for (int report = 0; report < REPORTS_PER_ROUND; report++) {
                ascent.climb(STEPS_PER_REPORT, run.upper(), run);
                // The windows hold only the schedules that beat the best.
                run.bound(Math.min(run.upper(), ascent.bound()));
            }
            double gap = (double) (run.upper() * ascent.relaxation.scale - before);
            if ((double) (ascent.value() - before) <= WORTHWHILE * gap || ascent.bound() >= run.upper()) {
                break;
            }
        }
    }

    private static Grid firstGrid(PreemptiveMachine problem, Pieces best) {
        List<Pieces.Piece> pieces = best.pieces();
        LongStream changes = pieces.stream().flatMapToLong(piece -> LongStream.of(piece.start(), piece.end()));
        Grid all = Grid.of(
                problem.horizon(),
                LongStream.concat(changes, IntStream.range(0, problem.jobs()).mapToLong(problem::due)));
        int stride = 1 + all.cells() / Math.max(LEAST_CELLS, FIRST_EFFORT / problem.jobs());
        LongStream some = IntStream.range(0, all.cells())
                .filter(cell -> cell % stride == 0)
                .mapToLong(all::begin);
        return Grid.of(problem.horizon(), some)
                .with(pieces.get(0).start(), pieces.get(pieces.size() - 1).end());
    }

    /** Cuts for up to half the cells, and at most so many: those with the greatest width · change in price. */
    private static long[] cuts(Grid grid, long[] prices, int most) {
        return IntStream.range(0, prices.length)
                .filter(cell -> grid.width(cell) > 1 && roughness(grid, prices, cell) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> -roughness(grid, prices, cell)))
                .limit(Math.max(0, Math.min(most, (prices.length + 1) / 2)))
                .mapToLong(cell -> cut(grid, prices, cell))
                .toArray();
    }

    private static double roughness(Grid grid, long[] prices, int cell) {
        long before = prices[Math.max(0, cell - 1)];
        long after = prices[Math.min(prices.length - 1, cell + 1)];
        return (double) grid.width(cell) * (double) (Math.abs(prices[cell] - before) + Math.abs(after - prices[cell]));
    }

    /** In the middle, except that idle time of any length is cut near the work beside it. */
    private static long cut(Grid grid, long[] prices, int cell) {
        long half = grid.width(cell) / 2;
        if (prices[cell] > 0) {
            return grid.begin(cell) + half;
        }
        long before = cell > 0 ? prices[cell - 1] : 0;
        return cell + 1 < prices.length && prices[cell + 1] > before
                ? grid.begin(cell + 1) - Math.min(half, grid.width(cell + 1))
                : grid.begin(cell) + Math.min(half, grid.width(cell - 1));
    }
}
