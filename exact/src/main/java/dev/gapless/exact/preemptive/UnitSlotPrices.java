package dev.gapless.exact.preemptive;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import java.util.Arrays;
import java.util.List;

/**
 * Whole prices for the slots of the horizon, and the bound that they prove. To check it, let each job choose its slots
 * alone so as to minimise scale · cost + their prices; add these up, subtract all prices, divide by the scale and round
 * up. Costs are in the problem's ticks.
 */
public record UnitSlotPrices(long scale, List<Long> prices, long bound) {
    private static final int STEPS_PER_REPORT = 5;
    private static final int REPORTS_PER_ROUND = 30;
    private static final int MAX_ROUNDS = 40;

    /** A round that closes less than this share of the gap is the last. */
    private static final double WORTHWHILE = 0.01;

    public UnitSlotPrices {
        prices = List.copyOf(prices);
    }

    /**
     * Improves prices until they stall or the run stops, and reports their bounds. The run must hold a schedule, and
     * {@link PriceTree#refusal} must accept the problem.
     */
    public static UnitSlotPrices of(PreemptiveMachine problem, Run<Pieces> run) {
        VolumeAlgorithm ascent = new VolumeAlgorithm(problem);
        long[] prices = supporting(problem, run.best().orElseThrow(), ascent.relaxation);
        ascent.begin(new EventWindows(problem), prices, run);
        for (int round = 0; round < MAX_ROUNDS && !run.stopped(); round++) {
            long before = ascent.value();
            for (int report = 0; report < REPORTS_PER_ROUND; report++) {
                ascent.climb(STEPS_PER_REPORT, run.upper(), run);
                run.bound(ascent.bound());
            }
            double gap = (double) (run.upper() * ascent.relaxation.scale - before);
            if ((double) (ascent.value() - before) < WORTHWHILE * gap) {
                break;
            }
        }
        return new UnitSlotPrices(
                ascent.relaxation.scale, Arrays.stream(prices).boxed().toList(), ascent.bound());
    }

    /** A first guess: across each job the price falls by what its delay would cost, and idle time is free. */
    private static long[] supporting(PreemptiveMachine problem, Pieces schedule, LagrangianRelaxation relaxation) {
        long[] start = new long[problem.jobs()];
        long[] end = new long[problem.jobs()];
        for (Pieces.Piece piece : schedule.pieces()) {
            start[piece.job()] = end[piece.job()] == 0 ? piece.start() : start[piece.job()];
            end[piece.job()] = piece.end();
        }
        long[] prices = new long[relaxation.demand.length];
        double price = 0;
        long next = -1;
        for (int index = schedule.pieces().size() - 1; index >= 0; index--) {
            Pieces.Piece piece = schedule.pieces().get(index);
            int job = piece.job();
            double later = (double) problem.cost(job, start[job] + 1, end[job] + 1);
            double sooner = (double) problem.cost(job, start[job] - 1, end[job] - 1);
            double slope = (later - sooner) / 2 * (double) relaxation.scale / (double) problem.duration(job);
            price = piece.end() == next ? price : 0;
            for (int slot = (int) piece.end() - 1; slot >= piece.start(); slot--) {
                price = Math.max(0, price + slope);
                prices[slot] = Math.min(relaxation.dearest, (long) price);
            }
            next = piece.start();
        }
        return prices;
    }
}
