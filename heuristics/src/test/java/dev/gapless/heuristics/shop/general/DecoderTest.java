package dev.gapless.heuristics.shop.general;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.Timetable;
import dev.gapless.verify.SmallInstances;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DecoderTest {
    @Test
    void withoutGapsItTimesAListAsTheTimetableDoes() {
        for (int seed = 0; seed < 300; seed++) {
            Shop shop = new Shop(SmallInstances.general(seed));
            Plan plan = new Plan(shop);
            Decoder decoder = new Decoder(plan, () -> false);
            decoder.fillGaps(false);
            Moves moves = new Moves(plan, decoder, new SplittableRandom(seed));
            for (int move = 0; move < 20; move++) {
                Arrays.fill(plan.tied, false);
                decoder.keepAll();
                Timetable table = new Timetable(shop);
                for (int step : plan.list) {
                    if (plan.option[step] != Plan.EMPTY) {
                        long start = table.earliest(plan.option[step], plan.wanted[step]);
                        assertThat(decoder.start[step]).as("seed %d", seed).isEqualTo(start);
                        table.place(plan.option[step], start);
                    }
                }
                moves.make();
            }
        }
    }

    @Test
    void afterKeptAndUndoneMovesItsCostIsThatOfAFreshTimingAndOfTheObjective() {
        int feasible = 0;
        for (int seed = 0; seed < 300; seed++) {
            Shop shop = new Shop(SmallInstances.general(seed));
            Plan plan = new Plan(shop);
            Decoder decoder = new Decoder(plan, () -> false);
            decoder.fillGaps(seed % 3 > 0);
            decoder.keepAll();
            SplittableRandom random = new SplittableRandom(seed);
            Moves moves = new Moves(plan, decoder, random);
            for (int move = 0; move < 100; move++) {
                moves.make();
                if (decoder.time(decoder.value() * (0.8 + random.nextDouble())) == Decoder.REJECTED) {
                    decoder.undo();
                    continue;
                }
                decoder.keep();
                double value = decoder.value();
                if (decoder.cost() != Decoder.REJECTED) {
                    feasible++;
                    assertThat(decoder.cost()).as("seed %d", seed).isEqualTo((double) shop.cost(decoder.solution()));
                }
                decoder.keepAll();
                assertThat(decoder.value()).as("seed %d", seed).isEqualTo(value);
            }
        }
        assertThat(feasible).isGreaterThan(1000);
    }
}
