package dev.gapless.exact.single;

import java.util.Arrays;

/**
 * Raises a relaxation's bound by deflected subgradient steps. Floating point only proposes prices: they are rounded to
 * whole numbers, and any whole prices give an exact bound.
 */
final class Ascent {
    private static final double SHRINK = 0.7;
    private static final double GROW = 1.1;
    private static final double LARGEST_STEP = 2;
    private static final double SMALLEST_STEP = 0.01;
    private static final double LARGEST_RELATIVE_GAP = 0.1;
    private static final int STEPS_PER_PRUNING = 25;

    private final Jobs jobs;
    private final Incumbent incumbent;
    private final long target;
    private long[] prices;
    private long value;
    private int[] word = {};

    /** Looks for schedules that cost less than the target, and than the incumbent. */
    Ascent(Jobs jobs, Incumbent incumbent, long[] prices, long target) {
        this.jobs = jobs;
        this.incumbent = incumbent;
        this.prices = prices;
        this.target = target;
    }

    /** By job, how often it occurs. */
    static int[] uses(Jobs jobs, int[] word) {
        int[] uses = new int[jobs.count + 1];
        for (int job : word) {
            uses[job]++;
        }
        return uses;
    }

    /** Prices at which each job of an order pays its own cost and the delay that it causes to those behind it. */
    static long[] pricesOf(Jobs jobs, int[] order) {
        long[] prices = new long[jobs.count + 1];
        if (jobs.waits) {
            return prices;
        }
        int end = jobs.horizon;
        double behind = 0;
        for (int place = order.length - 1; place >= 0; place--) {
            int job = order[place];
            double own = (double) (jobs.cost(job, end) - jobs.cost(job, end - 1));
            double price = (double) jobs.cost(job, end) + jobs.duration[job] * (behind + own / 2);
            prices[job] = clamped(jobs, price * (double) jobs.scale);
            behind += own;
            end -= jobs.duration[job];
        }
        return prices;
    }

    long[] prices() {
        return prices;
    }

    /** The cheapest word at the last prices that were tried. */
    int[] word() {
        return word;
    }

    /** Whether nothing of interest is left. */
    boolean closed() {
        return incumbent.lower() >= limit();
    }

    /** The largest priced cost that a schedule of interest can have. */
    long most() {
        return (limit() - 1) * jobs.scale - Arrays.stream(prices).sum();
    }

    /** Prunes at the best prices, and leaves the relaxation solved at them unless the search is closed. */
    void tighten(Relaxation relaxation) {
        evaluate(relaxation, prices);
        if (!closed()) {
            relaxation.prune(most());
            value = evaluate(relaxation, prices);
        }
    }

    /** Takes up to so many steps, which shrink whenever {@code patience} of them in a row fail, and then tightens. */
    void climb(Relaxation relaxation, int steps, int patience) {
        tighten(relaxation);
        long[] trial = prices;
        long trialValue = value;
        double[] direction = new double[jobs.count];
        double size = 1;
        int failures = 0;
        long prunedAtGap = gap();
        for (int step = 1; step <= steps && size > SMALLEST_STEP && !closed(); step++) {
            double distance = (double) (value - trialValue) + aim();
            trial = moved(trial, direction, size * distance);
            trialValue = evaluate(relaxation, trial);
            if (trialValue > value) {
                value = trialValue;
                prices = trial;
                size = Math.min(LARGEST_STEP, size * GROW);
                failures = 0;
            } else if (++failures == patience) {
                size *= SHRINK;
                failures = 0;
            }
            if (step % STEPS_PER_PRUNING == 0 && !closed() && (double) gap() < SHRINK * (double) prunedAtGap) {
                tighten(relaxation);
                trial = prices;
                trialValue = value;
                prunedAtGap = gap();
            }
        }
        if (steps > 0 && !closed()) {
            tighten(relaxation);
        }
    }

    private long limit() {
        return Math.min(target, incumbent.upper());
    }

    private long gap() {
        return limit() * jobs.scale - value;
    }

    /** How far above the best bound a step aims. A poor schedule, or none, must not make the steps huge. */
    private double aim() {
        double gap = (double) gap();
        return jobs.waits ? Math.min(gap, Math.max(gap / jobs.count, LARGEST_RELATIVE_GAP * (double) value)) : gap;
    }

    private long[] moved(long[] from, double[] direction, double gain) {
        int[] uses = uses(jobs, word);
        double slope = 0;
        for (int job = 0; job < jobs.count; job++) {
            slope += (1.0 - uses[job]) * (1.0 - uses[job]);
        }
        double previous = squaredLength(direction);
        double deflection = previous > 0 ? Math.sqrt(slope / previous) : 0;
        Arrays.setAll(direction, job -> 1.0 - uses[job] + deflection * direction[job]);
        double length = gain / Math.max(slope, squaredLength(direction));
        long[] to = new long[from.length];
        for (int job = 0; job < jobs.count; job++) {
            to[job] = clamped(jobs, (double) from[job] + length * direction[job]);
        }
        return to;
    }

    /** Reports the bound at these prices, and the word too if it is a schedule. */
    private long evaluate(Relaxation relaxation, long[] at) {
        long path = relaxation.solve(at);
        if (path >= Jobs.INFINITE) {
            incumbent.bound(limit());
            return path;
        }
        word = relaxation.word();
        if (Arrays.stream(uses(jobs, word), 0, jobs.count).allMatch(times -> times == 1)) {
            int[] ends = new int[jobs.count + 1];
            int time = 0;
            for (int job : word) {
                time += jobs.duration[job];
                ends[job] = time;
            }
            incumbent.offer(ends);
        }
        long total = path + Arrays.stream(at).sum();
        // What was pruned costs at least the limit.
        incumbent.bound(Math.min(limit(), -Math.floorDiv(-total, jobs.scale)));
        return total;
    }

    private static double squaredLength(double[] vector) {
        double sum = 0;
        for (double each : vector) {
            sum += each * each;
        }
        return sum;
    }

    private static long clamped(Jobs jobs, double price) {
        return Math.max(-jobs.largestPrice, Math.min(jobs.largestPrice, Math.round(price)));
    }
}
