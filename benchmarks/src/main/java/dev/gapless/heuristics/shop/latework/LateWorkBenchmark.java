package dev.gapless.heuristics.shop.latework;

import dev.gapless.benchmarks.RandomShops;
import dev.gapless.benchmarks.WarmStart;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.problem.Shop;
import dev.gapless.heuristics.shop.ShopLocalSearch;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A move of the late-work annealing: drawn, priced, and made if accepted. */
@State(Scope.Thread)
public class LateWorkBenchmark {
    private static final double TEMPERATURE = 10;

    private final LateWorkSearch search;

    public LateWorkBenchmark() {
        List<ShopInstance.Job> jobs = RandomShops.of(20, 10, 1).jobs().stream()
                .map(job ->
                        new ShopInstance.Job(job.name(), BigDecimal.valueOf(650), BigDecimal.valueOf(2), job.routes()))
                .toList();
        Shop shop = new Shop(new ShopInstance("late", ShopObjective.LATE_WORK, jobs));
        search = new LateWorkSearch(shop, WarmStart.of(new ShopLocalSearch(), shop), new SplittableRandom(1));
    }

    @Benchmark
    public void move() {
        search.step(TEMPERATURE);
    }
}
