package dev.gapless.exact.latework;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;

/** Seeded shops under late work. */
final class LateShops {
    private LateShops() {}

    /** The first so many small shops of the shared kind that are under late work. */
    static List<ShopInstance> small(int count) {
        return LongStream.iterate(0, seed -> seed + 1)
                .mapToObj(SmallInstances::shop)
                .filter(shop -> shop.objective() instanceof ShopObjective.LateWork)
                .limit(count)
                .toList();
    }

    /** Every job visits every machine once, and is due at 1.3 times its work. */
    static ShopInstance classic(long seed, int jobs, int machines, long longest, long heaviest) {
        Random random = new Random(seed);
        List<ShopInstance.Job> drawn = new ArrayList<>();
        for (int job = 0; job < jobs; job++) {
            List<ShopInstance.Operation> steps = new ArrayList<>();
            long work = 0;
            for (int machine = 0; machine < machines; machine++) {
                long duration = 1 + random.nextLong(longest);
                work += duration;
                steps.add(new ShopInstance.Operation(
                        List.of(new ShopInstance.Option("M" + machine, BigDecimal.valueOf(duration)))));
            }
            Collections.shuffle(steps, random);
            drawn.add(new ShopInstance.Job(
                    "J" + job,
                    BigDecimal.valueOf(work * 13 / 10),
                    BigDecimal.valueOf(1 + random.nextLong(heaviest)),
                    List.of(new ShopInstance.Route(steps))));
        }
        return new ShopInstance("classic-" + seed, ShopObjective.LATE_WORK, drawn);
    }

    static long optimum(Shop shop) {
        return shop.costUnit().ticks(Enumerator.optimum(shop.instance()).objective());
    }

    static Run<ShopSolution> run(Shop shop, int threads) {
        return new Run<>(new Recorder<>(shop, System.nanoTime()), Settings.of(threads, 0), 60);
    }
}
