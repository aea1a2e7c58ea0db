package dev.gapless.exact.preemptive;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Improves the prices of a {@link Relaxation}. Steps are in floating point, but every value is computed from whole
 * prices. One object serves one thread.
 */
abstract class Ascent {
    private static final int REMEMBERED = 48;

    final Relaxation relaxation;
    /** The best prices so far, and those to be tried. */
    long[] prices = new long[0];

    long[] trial = new long[0];
    Smoothing smoothing;
    int evaluations;

    private final PreemptiveMachine problem;
    private final long[][] choices;
    private Grid grid;
    private long[] dearest = new long[0];
    private EventWindows windows;
    private long value;

    Ascent(PreemptiveMachine problem, Relaxation relaxation) {
        this.problem = problem;
        this.relaxation = relaxation;
        choices = new long[REMEMBERED][relaxation.chosen.length];
        windows = new EventWindows(problem);
        grid = Grid.of(problem.horizon(), LongStream.empty());
        smoothing = new Smoothing(problem, grid);
    }

    /** Forgets earlier steps. The relaxation has just answered the first prices. */
    abstract void restart();

    /** Tries new prices, given how far the best ones are from the scaled cost to reach. */
    abstract void step(double gap, Run<Pieces> run);

    /** Starts from these prices, which from now on are improved in place. */
    final void begin(EventWindows within, Grid cells, long[] from, Run<Pieces> run) {
        if (!cells.equals(grid)) {
            grid = cells;
            relaxation.use(cells);
            smoothing = new Smoothing(problem, cells);
            dearest = IntStream.range(0, cells.cells())
                    .mapToLong(relaxation::dearest)
                    .toArray();
        }
        windows = within;
        prices = from;
        trial = from.clone();
        evaluations = 0;
        value = Long.MIN_VALUE;
        evaluate(run);
        restart();
    }

    /** The scaled value of the best prices. */
    final long value() {
        return value;
    }

    final long bound() {
        return relaxation.bound(value);
    }

    /** Takes so many steps, or fewer if the bound reaches {@code upper} or the run stops. */
    final void climb(int steps, long upper, Run<Pieces> run) {
        for (int step = 0; step < steps && bound() < upper && !run.stopped(); step++) {
            step((double) (upper * relaxation.scale - value), run);
        }
    }

    /** The mean time of an event in the latest steps. */
    final double mean(int event) {
        int count = Math.min(evaluations, REMEMBERED);
        double sum = 0;
        for (int index = 0; index < count; index++) {
            sum += (double) choices[index][event];
        }
        return sum / count;
    }

    /** How far an event strayed from its mean in the latest steps. */
    final double spread(int event) {
        int count = Math.min(evaluations, REMEMBERED);
        double mean = mean(event);
        double sum = 0;
        for (int index = 0; index < count; index++) {
            sum += Math.abs((double) choices[index][event] - mean);
        }
        return sum / count;
    }

    /** Sets a price of the trial, as near to this as is allowed. */
    final void propose(int cell, long price) {
        trial[cell] = Math.max(0, Math.min(dearest[cell], price));
    }

    /** Keeps the trial if it is the best so far, and tells whether it is. */
    final boolean evaluate(Run<Pieces> run) {
        long reached = relaxation.value(windows, trial);
        System.arraycopy(relaxation.chosen, 0, choices[evaluations % REMEMBERED], 0, relaxation.chosen.length);
        evaluations++;
        relaxation.schedule().ifPresent(run::offer);
        if (reached <= value) {
            return false;
        }
        value = reached;
        System.arraycopy(trial, 0, prices, 0, trial.length);
        return true;
    }
}
