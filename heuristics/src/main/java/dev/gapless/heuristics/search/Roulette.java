package dev.gapless.heuristics.search;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Draws an index with a probability in proportion to its weight, in O(log n). */
public final class Roulette {
    private final double[] cumulative;

    /** Weights are 0 or more. If all are 0, every index is as likely. */
    public Roulette(double[] weights) {
        cumulative = weights.clone();
        if (Arrays.stream(weights).allMatch(weight -> weight == 0)) {
            Arrays.fill(cumulative, 1);
        }
        for (int index = 1; index < cumulative.length; index++) {
            cumulative[index] += cumulative[index - 1];
        }
    }

    /** Weighs each index by 1 / (1 + its cost). */
    static Roulette favouringLow(long[] costs) {
        return new Roulette(Arrays.stream(costs)
                .mapToDouble(cost -> 1 / (1 + (double) cost))
                .toArray());
    }

    public int spin(SplittableRandom random) {
        double point = random.nextDouble() * cumulative[cumulative.length - 1];
        int low = 0;
        int high = cumulative.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle] > point) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
