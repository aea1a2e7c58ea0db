package dev.gapless.exact.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.Totals;
import dev.gapless.exact.learning.ClausePool;
import dev.gapless.exact.learning.Engine;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides by clause learning whether a shop has a schedule within caps on its three objectives. Thread-safe. */
public final class BoxSearch {
    private final List<Shop> views;
    private final List<MachineWeights> weights;

    /**
     * Takes one shop under several weighted objectives, each with weight on the max workload, that {@link
     * LearningSearch} takes. Each gives an inequality that all of a box satisfies, and the tightest guides the search.
     */
    public BoxSearch(List<Shop> views) {
        this.views = views;
        weights = views.stream().map(MachineWeights::new).toList();
    }

    /** Tells whether the box is proven empty. A schedule inside it goes to the consumer. */
    public boolean refutes(
            Totals box, ShopSolution guide, long conflicts, BooleanSupplier stop, Consumer<ShopSolution> found) {
        int tightest = IntStream.range(0, views.size())
                .boxed()
                .min(Comparator.comparingDouble(view -> slack(view, box)))
                .orElseThrow();
        if (slack(tightest, box) < 0 || box.makespan() < weights.get(0).makespanBound()) {
            return true;
        }
        long ceiling = ceiling(views.get(tightest), box);
        Map<Criterion, Long> caps = Criterion.LOADS.stream()
                .filter(criterion -> box.get(criterion) < views.get(tightest).horizon())
                .collect(Collectors.toMap(criterion -> criterion, box::get));
        ShopEncoding encoding = new ShopEncoding(views.get(tightest), weights.get(tightest), ceiling, caps);
        Engine engine = new Engine(encoding.model, new ClausePool(), new SplittableRandom(conflicts));
        encoding.prefer(guide, engine);
        Engine.Outcome outcome = Engine.Outcome.UNDECIDED;
        while (outcome == Engine.Outcome.UNDECIDED && engine.conflicts() < conflicts && !stop.getAsBoolean()) {
            outcome = engine.search(ceiling, stop);
        }
        if (outcome == Engine.Outcome.SOLUTION) {
            found.accept(encoding.decode(engine));
        }
        return outcome == Engine.Outcome.NO_SOLUTION;
    }

    private double slack(int view, Totals box) {
        Shop shop = views.get(view);
        return (double) (ceiling(shop, box) - weights.get(view).bound())
                / (double) Math.max(1, shop.costs().totalWorkload());
    }

    private static long ceiling(Shop shop, Totals box) {
        long makespan = Math.min(shop.horizon(), box.makespan());
        return shop.costs()
                .weigh(makespan, Math.min(makespan, box.maxWorkload()), Math.min(shop.horizon(), box.totalWorkload()));
    }
}
