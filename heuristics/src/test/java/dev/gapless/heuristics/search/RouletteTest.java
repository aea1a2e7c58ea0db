package dev.gapless.heuristics.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RouletteTest {
    @Test
    void drawsInProportionToWeight() {
        int[] draws = draws(new Roulette(new double[] {0, 1, 0, 3, 0}), 5);
        assertThat(new int[] {draws[0], draws[2], draws[4]}).containsOnly(0);
        assertThat(draws[3]).isBetween(2900, 3100);
    }

    @Test
    void drawsEvenlyWhenNothingHasWeight() {
        assertThat(draws(new Roulette(new double[2]), 2)[0]).isBetween(1900, 2100);
    }

    private static int[] draws(Roulette roulette, int size) {
        SplittableRandom random = new SplittableRandom(1);
        int[] draws = new int[size];
        IntStream.range(0, 4000).forEach(spin -> draws[roulette.spin(random)]++);
        return draws;
    }
}
