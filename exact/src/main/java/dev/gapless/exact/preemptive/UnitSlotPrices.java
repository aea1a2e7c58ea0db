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
        VolumeAlgorithm ascent = new VolumeAlgorithm(problem, new LagrangianRelaxation(problem));
        Grid slots = Grid.ofSlots(problem.horizon());
        long[] prices = SupportingPrices.of(problem, run.best().orElseThrow(), slots, ascent.relaxation)
                .copy();
        ascent.begin(new EventWindows(problem), slots, prices, run);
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
}
