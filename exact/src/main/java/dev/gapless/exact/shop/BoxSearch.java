package dev.gapless.exact.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Objective;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.search.Totals;
import dev.gapless.exact.learning.ClausePool;
import dev.gapless.exact.learning.Engine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides by clause learning whether a shop has a schedule within caps on its terms. Thread-safe. */
public final class BoxSearch {
    private final List<Shop> views;
    private final List<MachineWeights> weights;
    private final boolean descends;

    /**
     * What a search of a box gave.
     *
     * @param found schedules inside the box, each cheaper than the one before
     * @param exhausted whether it is proven that the box holds none cheaper than the last, or none at all
     */
    public record Outcome(List<ShopSolution> found, boolean exhausted) {}

    /**
     * Takes one shop under weighted objectives that {@link LearningSearch} takes. Each gives an inequality that all of
     * a box satisfies, and the tightest guides the search. A capped term must count in all of them, unless it is the
     * makespan or a workload.
     *
     * @param descends whether to go on from a box's first schedule to cheaper ones, keeping what was learned
     */
    public BoxSearch(List<Shop> views, boolean descends) {
        this.views = views;
        this.descends = descends;
        weights = views.stream().map(MachineWeights::new).toList();
    }

    /** Gives up after so many conflicts without a new schedule. */
    public Outcome search(Totals box, Optional<ShopSolution> guide, long conflicts, BooleanSupplier stop) {
        int tightest = IntStream.range(0, views.size())
                .boxed()
                .min(Comparator.comparingDouble(view -> slack(view, box)))
                .orElseThrow();
        if (slack(tightest, box) < 0 || box.makespan() < weights.get(0).makespanBound()) {
            return new Outcome(List.of(), true);
        }
        Shop shop = views.get(tightest);
        long ceiling = ceiling(shop, box);
        ShopEncoding encoding = new ShopEncoding(shop, weights.get(tightest), ceiling, caps(shop, box));
        Engine engine = new Engine(encoding.model, new ClausePool(), new SplittableRandom(conflicts));
        guide.ifPresent(known -> encoding.prefer(known, engine));
        List<ShopSolution> found = new ArrayList<>();
        long lastConflict = conflicts;
        while (engine.conflicts() < lastConflict && !stop.getAsBoolean()) {
            Engine.Outcome outcome = engine.search(ceiling, stop);
            if (outcome == Engine.Outcome.NO_SOLUTION) {
                return new Outcome(found, true);
            }
            if (outcome == Engine.Outcome.SOLUTION) {
                ShopSolution solution = decode(encoding, engine, box);
                found.add(solution);
                ceiling = shop.cost(solution) - 1;
                if (!descends || ceiling < 0) {
                    return new Outcome(found, descends);
                }
                encoding.prefer(solution, engine);
                lastConflict = engine.conflicts() + conflicts;
            }
        }
        return new Outcome(found, false);
    }

    /** Under max-waits, the decoder's shift to the left can lower the sum and yet raise one term above its cap. */
    private static ShopSolution decode(ShopEncoding encoding, Engine engine, Totals box) {
        ShopSolution shifted = encoding.decode(engine);
        return ShopSolutions.terms(encoding.shop, shifted).within(box)
                ? shifted
                : new ShopSolution(
                        shifted.option(),
                        IntStream.of(encoding.times.start)
                                .mapToLong(engine::valueOf)
                                .toArray());
    }

    private static Map<Criterion, Long> caps(Shop shop, Totals box) {
        return Stream.of(Criterion.values())
                .filter(each -> box.get(each) < (Criterion.LOADS.contains(each) ? shop.horizon() : Totals.NO_CAP))
                .collect(Collectors.toMap(criterion -> criterion, box::get));
    }

    private double slack(int view, Totals box) {
        Shop shop = views.get(view);
        return (double) (ceiling(shop, box) - weights.get(view).bound())
                / (double) Math.max(1, shop.objective().weight(Criterion.TOTAL_WORKLOAD));
    }

    /** No schedule in the box that ends by the horizon costs more. */
    private static long ceiling(Shop shop, Totals box) {
        long makespan = Math.min(shop.horizon(), box.makespan());
        Totals most = box.with(Criterion.MAKESPAN, makespan)
                .with(Criterion.MAX_WORKLOAD, Math.min(makespan, box.maxWorkload()))
                .with(Criterion.TOTAL_WORKLOAD, Math.min(shop.horizon(), box.totalWorkload()));
        long dearest = shop.objective().ceiling();
        long sum = 0;
        for (Objective.Term term : shop.objective().terms()) {
            sum += term.weight() * Math.min(most.get(term.criterion()), dearest / term.weight());
        }
        return Math.min(sum, dearest);
    }
}
