package dev.gapless.exact.preemptive;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;

/**
 * The volume algorithm (Barahona and Anbil, 2000): steps from the best prices along a running mean of the excess
 * demand. It departs in {@link Smoothing} each step.
 */
final class VolumeAlgorithm extends Ascent {
    /** The share of the latest demand in the running mean. */
    private static final double WEIGHT = 0.05;

    /** The share of the gap that a step aims to close. It grows after a gain, and otherwise shrinks. */
    private static final double FIRST_STEP_SIZE = 0.1;

    private static final double GROW = 1.2;
    private static final double SHRINK = 0.93;

    private double[] excess = new double[0];
    private double[] usable = new double[0];
    private double[] direction = new double[0];
    private double stepSize;

    VolumeAlgorithm(PreemptiveMachine problem, Relaxation relaxation) {
        super(problem, relaxation);
    }

    @Override
    void restart() {
        excess = new double[prices.length];
        usable = new double[prices.length];
        direction = new double[prices.length];
        stepSize = FIRST_STEP_SIZE;
        blend();
    }

    @Override
    void step(double gap, Run<Pieces> run) {
        double length = stepSize * gap / Math.max(1e-3, aim());
        for (int cell = 0; cell < prices.length; cell++) {
            propose(cell, prices[cell] + (long) Math.max(-0x1p60, Math.min(0x1p60, length * direction[cell])));
        }
        stepSize = evaluate(run) ? Math.min(2, stepSize * GROW) : Math.max(1e-5, stepSize * SHRINK);
        blend();
    }

    /** Sets the direction, and returns the gain expected of a unit step along it. */
    private double aim() {
        for (int cell = 0; cell < excess.length; cell++) {
            usable[cell] = prices[cell] == 0 && excess[cell] < 0 ? 0 : excess[cell] * smoothing.width[cell];
        }
        smoothing.apply(usable, direction);
        double gain = 0;
        for (int cell = 0; cell < excess.length; cell++) {
            direction[cell] = prices[cell] == 0 && usable[cell] == 0 ? 0 : direction[cell];
            gain += usable[cell] * direction[cell];
        }
        return gain * smoothing.stride;
    }

    private void blend() {
        double weight = Math.max(WEIGHT, 1.0 / evaluations);
        for (int cell = 0; cell < excess.length; cell++) {
            excess[cell] += weight * (relaxation.demand(cell) - 1 - excess[cell]);
        }
    }
}
