package dev.gapless.exact.preemptive;

import dev.gapless.core.problem.PreemptiveMachine;
import java.util.stream.IntStream;

/** Spreads excess demand over nearby cells. Jobs answer to the slope of prices, so broad changes are otherwise slow. */
final class Smoothing {
    /** On a coarse grid, distance is counted in strides of this share of the mean duration. */
    private static final double STRIDE = 0.18;
    /** What is left of a neighbour's excess after each stride. */
    private static final double FADE = 0.95;

    /** By cell, in strides. */
    final double[] width;

    final double stride;
    private final double[] fade;

    Smoothing(PreemptiveMachine problem, Grid grid) {
        stride = grid.everySlot() ? 1 : Math.max(1, STRIDE * (double) problem.totalWork() / problem.jobs());
        width = IntStream.range(0, grid.cells())
                .mapToDouble(cell -> (double) grid.width(cell) / stride)
                .toArray();
        fade = new double[width.length];
        for (int cell = 1; cell < fade.length; cell++) {
            fade[cell] = Math.pow(FADE, (width[cell - 1] + width[cell]) / 2);
        }
    }

    /** Each cell's own excess for a stride, plus the faded excess of all. This is a positive definite map. */
    void apply(double[] excess, double[] into) {
        double carried = 0;
        for (int cell = 0; cell < excess.length; cell++) {
            carried *= fade[cell];
            into[cell] = excess[cell] / width[cell] + carried;
            carried += excess[cell];
        }
        carried = 0;
        for (int cell = excess.length - 1; cell >= 0; cell--) {
            carried += excess[cell];
            into[cell] += carried;
            carried *= fade[cell];
        }
    }
}
