package dev.gapless.models.mip;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Seeded instances and runs for this package's tests. */
final class Cases {
    private Cases() {}

    /** A square job shop whose durations go up to {@code longest}. */
    static ShopInstance shop(long seed, int size, int longest, ShopObjective objective, BigDecimal weightStep) {
        Random random = new Random(seed);
        List<ShopInstance.Job> jobs = new ArrayList<>();
        for (int job = 0; job < size; job++) {
            List<ShopInstance.Operation> route = new ArrayList<>();
            for (int machine = 0; machine < size; machine++) {
                BigDecimal duration = BigDecimal.valueOf(1L + random.nextInt(longest));
                route.add(new ShopInstance.Operation(List.of(new ShopInstance.Option("M" + machine, duration))));
            }
            Collections.shuffle(route, random);
            jobs.add(new ShopInstance.Job(
                    "J" + job,
                    BigDecimal.valueOf(random.nextLong(2L * longest)),
                    weightStep.multiply(BigDecimal.valueOf(1L + random.nextInt(3))),
                    List.of(new ShopInstance.Route(route))));
        }
        return new ShopInstance("square", objective, jobs);
    }

    static ShopInstance shop(long seed, int size, int longest) {
        return shop(seed, size, longest, ShopObjective.MAKESPAN, BigDecimal.ONE);
    }

    static Settings on(BackEnd backEnd) {
        return new Settings(1, 1, null, backEnd.label(), Map.of());
    }

    /** A run for a model that stands for no problem. */
    static Run<?> run() {
        return new Run<>(new Recorder<>(new Shop(shop(0, 1, 1)), System.nanoTime()), Settings.of(1, 1), 60);
    }
}
