package dev.gapless.studies.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.stat.inference.WilcoxonSignedRankTest;
import org.junit.jupiter.api.Test;

class WilcoxonTest {
    @Test
    void equalsTryingEverySignWithTiesAndZeros() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            double[] differences =
                    random.ints(1 + round % 11, -3, 5).asDoubleStream().toArray();
            assertThat(Wilcoxon.of(differences).p())
                    .as(Arrays.toString(differences))
                    .isCloseTo(bySigns(differences), within(1e-12));
        }
    }

    @Test
    void equalsHipparchusWithoutTies() {
        Random random = new Random(2);
        for (int size : new int[] {8, 15, Wilcoxon.MOST_EXACT, Wilcoxon.MOST_EXACT + 1, 400}) {
            double[] differences = random.doubles(size, -0.8, 1).toArray();
            double theirs =
                    new WilcoxonSignedRankTest().wilcoxonSignedRankTest(differences, new double[size], size < 20);
            assertThat(Wilcoxon.of(differences).p()).isCloseTo(theirs, within(size < 20 ? 1e-12 : 0.005));
        }
    }

    @Test
    void manyEqualDifferencesGiveTheSignTest() {
        // z = (120 − 80) / √200
        double[] differences = IntStream.range(0, 200)
                .mapToDouble(index -> index < 80 ? -1 : 1)
                .toArray();
        assertThat(Wilcoxon.of(differences).p()).isCloseTo(0.004678, within(1e-6));
        assertThat(Wilcoxon.of(differences).lower()).isEqualTo(80);
    }

    @Test
    void holmStepsDownAndNeverFalls() {
        assertThat(Wilcoxon.holm(new double[] {0.01, 0.04, 0.03, 0.005, 0.9}))
                .containsExactly(new double[] {0.04, 0.09, 0.09, 0.025, 0.9}, within(1e-12));
    }

    private static double bySigns(double[] differences) {
        double[] kept = Arrays.stream(differences).filter(each -> each != 0).toArray();
        double[] ranks = Arrays.stream(kept)
                .map(own -> 0.5
                        + Arrays.stream(kept)
                                .map(other -> (1 + Math.signum(Math.abs(own) - Math.abs(other))) / 2)
                                .sum())
                .toArray();
        double seen = Math.abs(IntStream.range(0, kept.length)
                .mapToDouble(index -> Math.signum(kept[index]) * ranks[index])
                .sum());
        return IntStream.range(0, 1 << kept.length)
                .mapToDouble(signs -> Math.abs(IntStream.range(0, kept.length)
                                        .mapToDouble(index -> (signs >> index & 1) == 0 ? ranks[index] : -ranks[index])
                                        .sum())
                                >= seen
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
    }
}
