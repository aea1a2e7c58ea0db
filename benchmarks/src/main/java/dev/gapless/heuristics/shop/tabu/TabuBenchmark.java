package dev.gapless.heuristics.shop.tabu;

import dev.gapless.benchmarks.RandomShops;
import dev.gapless.benchmarks.WarmStart;
import dev.gapless.core.problem.Shop;
import dev.gapless.heuristics.shop.ShopLocalSearch;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A step of the tabu search: it rates the moves of a critical path, makes one and times the schedule again. */
@State(Scope.Thread)
public class TabuBenchmark {
    private final CriticalPathSearch search;
    private final long record;

    public TabuBenchmark() {
        Shop shop = new Shop(RandomShops.of(20, 20, 1));
        ShopGraph graph = new ShopGraph(new FixedStructure(shop));
        graph.restore(WarmStart.of(new ShopLocalSearch(), shop).best().orElseThrow());
        search = new CriticalPathSearch(graph, new SplittableRandom(1));
        record = graph.cost();
    }

    @Benchmark
    public void move() {
        if (!search.step(record)) {
            throw new IllegalStateException("The tabu search has no move to time.");
        }
    }
}
