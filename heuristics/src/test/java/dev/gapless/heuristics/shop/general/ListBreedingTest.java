package dev.gapless.heuristics.shop.general;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Criterion;
import dev.gapless.core.ShopBuilder;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.verify.Verifier;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ListBreedingTest {
    @Test
    void everyKeptListIsValidAndCostedExactly() {
        int kept = 0;
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Shop shop = shop(random, 1);
            assertThat(ListBreeding.applies(shop)).isTrue();
            FlatShop flat = new FlatShop(shop);
            ListTimer timer = new ListTimer(flat);
            timer.load(IntStream.range(0, shop.operations()).map(shop::fastest).toArray());
            ListMoves moves = new ListMoves(flat, timer, random);
            for (int move = 0; move < 200; move++) {
                if (moves.attempt(30)) {
                    kept++;
                    assertThat(checkedCost(shop, timer.solution())).isEqualTo(timer.cost());
                    long before = timer.cost();
                    timer.sort();
                    assertThat(timer.cost()).isLessThanOrEqualTo(before);
                }
            }
        }
        assertThat(kept).isGreaterThan(1000);
    }

    @Test
    void offersAValidScheduleWhenStopped() {
        Shop shop = shop(new SplittableRandom(1), 1);
        AtomicInteger polls = new AtomicInteger();
        Run<ShopSolution> run = new Run<>(new Recorder<>(shop, System.nanoTime()), Settings.of(1, 1), 600);
        ListBreeding.shared(shop).accept(run.until(() -> polls.incrementAndGet() > 50));
        assertThat(checkedCost(shop, run.best().orElseThrow())).isEqualTo(run.upper());
    }

    @Test
    void refusesTwoUnitsOfAResource() {
        assertThat(ListBreeding.applies(shop(new SplittableRandom(1), 2))).isFalse();
    }

    private static long checkedCost(Shop shop, ShopSolution solution) {
        assertThat(Verifier.check(shop.instance(), shop.schedule(solution)).valid())
                .isTrue();
        return shop.cost(solution);
    }

    private static Shop shop(SplittableRandom random, int amount) {
        Criterion term = random.nextBoolean() ? Criterion.TARDINESS : Criterion.FLOW_TIME;
        ShopBuilder shop =
                new ShopBuilder("lists", ShopObjective.of(term)).resource("crew", amount + random.nextInt(3));
        shop.setup("f0", "f1", random.nextInt(9)).setup("f1", "f2", 2).setup("f2", "f0", 5);
        for (int job = 0; job < 8; job++) {
            shop.job("j" + job).family("f" + random.nextInt(3)).release(random.nextInt(20));
            shop.due(random.nextInt(-5, 60)).weight(random.nextInt(1, 4));
            if (job > 0 && random.nextInt(3) == 0) {
                shop.after("j" + random.nextInt(job));
            }
            for (int step = 0, steps = 1 + random.nextInt(4); step < steps; step++) {
                int machine = job < 4 ? job : random.nextInt(4);
                shop.operation("m" + machine, random.nextInt(1, 9));
                if (random.nextBoolean()) {
                    shop.orOn("m" + (machine + 1) % 4, random.nextInt(1, 9)).resumable();
                }
                if (job == 0 || random.nextBoolean()) {
                    shop.uses("crew", amount);
                }
                if (step > 0) {
                    shop.minWait(random.nextInt(3));
                }
            }
        }
        for (int span = 0; span < 10; span++) {
            int from = random.nextInt(80);
            shop.down("m" + random.nextInt(3), from, from + random.nextInt(1, 20));
        }
        return new Shop(shop.build());
    }
}
