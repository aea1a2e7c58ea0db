package dev.gapless.exact.preemptive;

import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import java.util.Arrays;

/** A first guess at prices: across each job the price falls by what its delay would cost, and idle time is free. */
final class SupportingPrices {
    private SupportingPrices() {}

    static Prices of(PreemptiveMachine problem, Pieces schedule, Grid grid, Relaxation relaxation) {
        long[] start = new long[problem.jobs()];
        long[] end = new long[problem.jobs()];
        for (Pieces.Piece piece : schedule.pieces()) {
            start[piece.job()] = end[piece.job()] == 0 ? piece.start() : start[piece.job()];
            end[piece.job()] = piece.end();
        }
        double[] sums = new double[grid.cells()];
        double price = 0;
        long next = -1;
        for (int index = schedule.pieces().size() - 1; index >= 0; index--) {
            Pieces.Piece piece = schedule.pieces().get(index);
            int job = piece.job();
            double later = (double) problem.cost(job, start[job] + 1, end[job] + 1);
            double sooner = (double) problem.cost(job, start[job] - 1, end[job] - 1);
            double slope = (later - sooner) / 2 * (double) relaxation.scale / (double) problem.duration(job);
            price = piece.end() == next ? price : 0;
            for (int cell = grid.cellAt(piece.end() - 1); cell >= 0 && grid.begin(cell + 1) > piece.start(); cell--) {
                double slots = (double)
                        (Math.min(piece.end(), grid.begin(cell + 1)) - Math.max(piece.start(), grid.begin(cell)));
                sums[cell] += slots * Math.max(0, price + slope * (slots + 1) / 2);
                price = Math.max(0, price + slope * slots);
            }
            next = piece.start();
        }
        relaxation.use(grid);
        long[] prices = new long[sums.length];
        Arrays.setAll(
                prices, cell -> Math.min(relaxation.dearest(cell), (long) (sums[cell] / (double) grid.width(cell))));
        return new Prices(grid, prices);
    }
}
