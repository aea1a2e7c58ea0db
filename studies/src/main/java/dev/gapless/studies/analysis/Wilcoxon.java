package dev.gapless.studies.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.ranking.NaturalRanking;

/**
 * Wilcoxon's two-sided signed-rank test (1945), with zero differences dropped and ties given their mean rank.
 * Hipparchus's own test corrects for no ties, and results here are full of them.
 *
 * @param lower how many differences are negative
 * @param higher how many are positive
 * @param rankBalance the positive differences' ranks less the negative ones'
 */
public record Wilcoxon(int lower, int higher, double rankBalance, double p) {
    static final int MOST_EXACT = 100;

    static Wilcoxon of(double[] differences) {
        double[] unequal =
                Arrays.stream(differences).filter(difference -> difference != 0).toArray();
        if (unequal.length == 0) {
            return new Wilcoxon(0, 0, 0, 1);
        }
        double[] ranks =
                new NaturalRanking().rank(Arrays.stream(unequal).map(Math::abs).toArray());
        double balance = IntStream.range(0, ranks.length)
                .mapToDouble(index -> Math.copySign(ranks[index], unequal[index]))
                .sum();
        int lower = (int)
                Arrays.stream(unequal).filter(difference -> difference < 0).count();
        double tail = ranks.length <= MOST_EXACT ? exactTail(ranks, balance) : normalTail(ranks, balance);
        return new Wilcoxon(lower, ranks.length - lower, balance, Math.min(1, 2 * tail));
    }

    /** Holm's step-down correction (1979), in the order given. */
    static double[] holm(double[] values) {
        int[] rising = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> values[index]))
                .mapToInt(index -> index)
                .toArray();
        double[] corrected = new double[values.length];
        double floor = 0;
        for (int step = 0; step < rising.length; step++) {
            floor = Math.max(floor, Math.min(1, (values.length - step) * values[rising[step]]));
            corrected[rising[step]] = floor;
        }
        return corrected;
    }

    /** The chance, under random signs, of a rank sum as small as the lesser one. Doubled mean ranks are whole. */
    private static double exactTail(double[] ranks, double balance) {
        double[] chance = new double[(int) Math.round(Arrays.stream(ranks).sum() - Math.abs(balance)) + 1];
        chance[0] = 1;
        for (double rank : ranks) {
            int doubled = (int) Math.round(2 * rank);
            for (int sum = chance.length - 1; sum >= 0; sum--) {
                chance[sum] = (chance[sum] + (sum >= doubled ? chance[sum - doubled] : 0)) / 2;
            }
        }
        return Arrays.stream(chance).sum();
    }

    /** The variance is that of these very ranks, which is the correction for ties. */
    private static double normalTail(double[] ranks, double balance) {
        double deviation =
                Math.sqrt(Arrays.stream(ranks).map(rank -> rank * rank).sum());
        return new NormalDistribution().cumulativeProbability(-Math.abs(balance) / deviation);
    }
}
