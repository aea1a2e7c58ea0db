package dev.gapless.exact.tree;

/** Learns how much bound a division of each operation gains for its spread. Gains are logarithms. */
public final class PseudoCosts {
    /** The mean over all operations counts as so many trials of each. */
    private static final int PRIOR = 2;

    private final double[] sums;
    private final long[] trials;
    private double allSums;
    private long allTrials;

    public PseudoCosts(int operations) {
        sums = new double[operations];
        trials = new long[operations];
    }

    public void record(int op, double spread, double gain) {
        double rate = gain - Math.log(spread);
        sums[op] += rate;
        trials[op]++;
        allSums += rate;
        allTrials++;
    }

    public double expected(int op, double spread) {
        double usual = allSums / (double) Math.max(1, allTrials);
        return Math.log(spread) + (sums[op] + PRIOR * usual) / (double) (trials[op] + PRIOR);
    }
}
