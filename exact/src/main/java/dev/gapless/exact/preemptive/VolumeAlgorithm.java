package dev.gapless.exact.preemptive;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;

/**
 * Improves slot prices by the volume algorithm (Barahona and Anbil, 2000): steps from the best prices along a running
 * mean of the excess demand. It departs in smoothing each step over time, since jobs answer to the slope of prices and
 * broad changes are otherwise slow. Steps are in floating point, but every value is computed from whole prices.
 */
final class VolumeAlgorithm {
    /** The share of the latest demand in the running mean. */
    private static final double WEIGHT = 0.05;

    /** A slot's step takes in its neighbours' excess, times SMOOTH and times FADE for each slot of distance. */
    private static final double SMOOTH = 1;

    private static final double FADE = 0.95;

    /**
     * The step size is the share of the gap that a step aims to close. It grows after a gain, and otherwise shrinks.
     */
    private static final double FIRST_STEP_SIZE = 0.1;

    private static final double GROW = 1.2;
    private static final double SHRINK = 0.93;
    private static final int REMEMBERED = 48;

    final LagrangianRelaxation relaxation;
    private final long[] trial;
    private final double[] excess;
    private final double[] direction;
    private final int[][] choices;
    private int evaluations;
    private long[] prices = new long[0];
    private EventWindows windows;
    private long value;
    private double stepSize;

    VolumeAlgorithm(PreemptiveMachine problem) {
        relaxation = new LagrangianRelaxation(problem);
        trial = new long[relaxation.demand.length];
        excess = new double[trial.length];
        direction = new double[trial.length];
        choices = new int[REMEMBERED][relaxation.chosen.length];
        windows = new EventWindows(problem);
    }

    /** Starts from these prices, which from now on are improved in place. */
    void begin(EventWindows within, long[] from, Run<Pieces> run) {
        windows = within;
        prices = from;
        evaluations = 0;
        stepSize = FIRST_STEP_SIZE;
        value = evaluate(prices, run);
    }

    /** The scaled value of the best prices. */
    long value() {
        return value;
    }

    long bound() {
        return relaxation.bound(value);
    }

    /** Takes so many steps, or fewer if the bound reaches {@code upper} or the run stops. */
    void climb(int steps, long upper, Run<Pieces> run) {
        for (int step = 0; step < steps && bound() < upper && !run.stopped(); step++) {
            double gap = (double) (upper * relaxation.scale - value);
            double length = stepSize * gap / Math.max(1e-3, aim());
            for (int slot = 0; slot < trial.length; slot++) {
                long change = (long) Math.max(-0x1p60, Math.min(0x1p60, length * direction[slot]));
                trial[slot] = Math.max(0, Math.min(relaxation.dearest, prices[slot] + change));
            }
            long reached = evaluate(trial, run);
            if (reached > value) {
                value = reached;
                System.arraycopy(trial, 0, prices, 0, trial.length);
                stepSize = Math.min(2, stepSize * GROW);
            } else {
                stepSize = Math.max(1e-5, stepSize * SHRINK);
            }
        }
    }

    /** The mean time of an event in the latest steps. */
    double mean(int event) {
        int count = Math.min(evaluations, REMEMBERED);
        double sum = 0;
        for (int index = 0; index < count; index++) {
            sum += choices[index][event];
        }
        return sum / count;
    }

    /** How far an event strayed from its mean in the latest steps. */
    double spread(int event) {
        int count = Math.min(evaluations, REMEMBERED);
        double mean = mean(event);
        double sum = 0;
        for (int index = 0; index < count; index++) {
            sum += Math.abs(choices[index][event] - mean);
        }
        return sum / count;
    }

    /** Sets the direction, and returns the gain expected of a unit step along it. */
    private double aim() {
        double carried = 0;
        for (int slot = 0; slot < excess.length; slot++) {
            double own = usableExcess(slot);
            direction[slot] = own + SMOOTH * carried;
            carried = FADE * (carried + own);
        }
        carried = 0;
        double gain = 0;
        for (int slot = excess.length - 1; slot >= 0; slot--) {
            double own = usableExcess(slot);
            direction[slot] = prices[slot] == 0 && own == 0 ? 0 : direction[slot] + SMOOTH * (carried + own);
            carried = FADE * (carried + own);
            gain += own * direction[slot];
        }
        return gain;
    }

    private double usableExcess(int slot) {
        return prices[slot] == 0 && excess[slot] < 0 ? 0 : excess[slot];
    }

    private long evaluate(long[] at, Run<Pieces> run) {
        long reached = relaxation.value(windows, at);
        System.arraycopy(relaxation.chosen, 0, choices[evaluations % REMEMBERED], 0, relaxation.chosen.length);
        evaluations++;
        double weight = Math.max(WEIGHT, 1.0 / evaluations);
        int most = 0;
        for (int slot = 0; slot < excess.length; slot++) {
            excess[slot] += weight * (relaxation.demand[slot] - 1 - excess[slot]);
            most = Math.max(most, relaxation.demand[slot]);
        }
        if (most <= 1) {
            run.offer(relaxation.schedule());
        }
        return reached;
    }
}
