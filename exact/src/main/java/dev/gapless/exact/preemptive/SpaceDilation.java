package dev.gapless.exact.preemptive;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Shor's r-algorithm. It follows one direction while that climbs, and then shrinks all later steps across the ridge
 * that it has met. That suits prices of very different sizes, as fine times have. The metric is {@link Smoothing} less
 * one square for each ridge, so a step takes O(cells · ridges).
 */
final class SpaceDilation extends Ascent {
    /** The share of the metric across a ridge that goes. */
    private static final double DILATION = 8.0 / 9;
    /** The share of the gap that the first step aims to close. */
    private static final double FIRST_STEP = 0.3;

    private static final double GROW = 1.2;
    private static final double SHRINK = 0.95;
    private static final int STEPS_PER_GROWTH = 3;
    private static final int MOST_RIDGES = 600;
    /** Draws a position below 0 back to it. */
    private static final double PULL = 0.01;

    private final List<double[]> ridges = new ArrayList<>();
    /** The prices before they are rounded and kept from being negative. */
    private double[] position = new double[0];
    /** The slope where the direction was chosen, and the metric's image of it, which is the direction. */
    private double[] slope = new double[0];

    private double[] direction = new double[0];
    private double length;
    private int stepsAlong;

    SpaceDilation(PreemptiveMachine problem, Relaxation relaxation) {
        super(problem, relaxation);
    }

    @Override
    void restart() {
        ridges.clear();
        position = Arrays.stream(trial).asDoubleStream().toArray();
        slope = slope();
        direction = image(slope);
        length = 0;
        stepsAlong = 0;
    }

    @Override
    void step(double gap, Run<Pieces> run) {
        double norm = Math.sqrt(Math.max(Double.MIN_NORMAL, dot(slope, direction)));
        length = length > 0 ? length : FIRST_STEP * gap / norm / smoothing.stride;
        length *= ++stepsAlong % STEPS_PER_GROWTH == 0 ? GROW : 1;
        for (int cell = 0; cell < position.length; cell++) {
            // Time that is free and uncontested stays free, or each idle cell would cost a ridge.
            if (position[cell] != 0 || slope[cell] != 0) {
                position[cell] += length / norm * direction[cell];
            }
            propose(cell, Math.round(position[cell]));
        }
        evaluate(run);
        double[] next = slope();
        if (dot(next, direction) <= 0) {
            turn(next, run);
        }
    }

    private void turn(double[] next, Run<Pieces> run) {
        double[] image = image(next);
        double[] ridge = new double[next.length];
        double across = 0;
        for (int cell = 0; cell < next.length; cell++) {
            ridge[cell] = image[cell] - direction[cell];
            across += ridge[cell] * (next[cell] - slope[cell]);
        }
        if (!(across > 0) || ridges.size() == MOST_RIDGES) {
            System.arraycopy(prices, 0, trial, 0, trial.length);
            evaluate(run);
            restart();
            return;
        }
        double factor = Math.sqrt(DILATION / across);
        Arrays.setAll(ridge, cell -> factor * ridge[cell]);
        ridges.add(ridge);
        subtract(ridge, next, image);
        slope = next;
        direction = image;
        length *= stepsAlong == 1 ? SHRINK : 1;
        stepsAlong = 0;
    }

    /** The excess demand of each cell, in strides. */
    private double[] slope() {
        double[] excess = new double[position.length];
        for (int cell = 0; cell < excess.length; cell++) {
            double width = smoothing.width[cell];
            double own = (relaxation.demand(cell) - 1) * width;
            excess[cell] = position[cell] > 0 ? own : Math.max(own, position[cell] < 0 ? PULL * Math.min(1, width) : 0);
        }
        return excess;
    }

    private double[] image(double[] vector) {
        double[] image = new double[vector.length];
        smoothing.apply(vector, image);
        for (double[] ridge : ridges) {
            subtract(ridge, vector, image);
        }
        return image;
    }

    private static void subtract(double[] ridge, double[] vector, double[] image) {
        double along = dot(ridge, vector);
        for (int cell = 0; cell < image.length; cell++) {
            image[cell] -= along * ridge[cell];
        }
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int cell = 0; cell < one.length; cell++) {
            sum += one[cell] * other[cell];
        }
        return sum;
    }
}
