package dev.gapless.exact.prices;

import dev.gapless.core.Criterion;
import dev.gapless.core.RefusedException;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Objective;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.exact.latework.LateWorkPriceSearch;
import dev.gapless.exact.tree.BestFirst;
import java.util.Optional;

/**
 * Branch-and-bound on slot prices, for objectives that add up over jobs (see docs/price-search.md). Late work alone on
 * a classic shop has a search of its own, which prices only the time before the due dates.
 */
public final class ShopPriceSearch implements Method<Shop, ShopSolution> {
    static final Support SUPPORT = Support.CLASSIC.and(
            Feature.MIXED_TERMS,
            Feature.TARDINESS,
            Feature.TARDY_JOBS,
            Feature.FLOW_TIME,
            Feature.EARLINESS,
            Feature.RELEASES,
            Feature.DEADLINES,
            Feature.JOB_PRECEDENCES,
            Feature.MIN_WAITS,
            Feature.FIXED_STARTS,
            Feature.DOWNTIME,
            Feature.PAUSES,
            Feature.RESOURCES);

    private static final int ROOT_STEPS_PER_OPERATION = 6;
    private static final int MOST_ROOT_STEPS = 3000;

    @Override
    public MethodInfo info() {
        return MethodInfo.exact("price-search", "Branch-and-bound for sums over jobs, with prices on machine time.")
                .supporting(SUPPORT);
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public Optional<String> refusal(Shop shop) {
        Optional<String> term = shop.objective().terms().stream()
                .map(Objective.Term::criterion)
                .filter(criterion -> !JobCosts.TERMS.contains(criterion))
                .findFirst()
                .map(criterion -> "it minimises only sums over jobs, and " + criterion.label() + " is not one");
        if (term.isEmpty()
                && Completion.of(shop) == Completion.EVERY_START
                && Resolution.everyTick(shop).isEmpty()) {
            return Optional.of("with earliness or resources it must price every tick, and the horizon of "
                    + shop.horizon() + " ticks is too long for that");
        }
        return term;
    }

    @Override
    public void solve(Shop shop, Run<ShopSolution> run) {
        SUPPORT.refusal(shop.features()).or(() -> refusal(shop)).ifPresent(reason -> {
            throw new RefusedException("price-search does not apply: " + reason + ".");
        });
        if (Support.CLASSIC.covers(shop) && shop.objective().is(Criterion.LATE_WORK)) {
            new LateWorkPriceSearch().solve(shop, run);
            return;
        }
        Resolution resolution = Completion.of(shop) == Completion.EVERY_START
                ? Resolution.everyTick(shop).orElseThrow()
                : Resolution.of(shop, run.best());
        search(shop, resolution, true, Runtime.getRuntime().maxMemory() / 3, run);
    }

    /** The capacity is for open nodes, in bytes. */
    static void search(Shop shop, Resolution resolution, boolean rounds, long capacity, Run<ShopSolution> run) {
        JobCosts costs = new JobCosts(shop);
        int steps = Math.min(MOST_ROOT_STEPS, ROOT_STEPS_PER_OPERATION * shop.operations());
        Optional<PriceBound> start = PriceBound.climb(costs, resolution, steps, rounds, run);
        SlotGrid grid = SlotGrid.of(costs, resolution.width(), resolution.reach(), run::stopped);
        if (grid != null && start.isPresent()) {
            Brancher first = new Brancher(grid, rounds, run);
            new BestFirst(grid.scale, capacity, grid.tableBytes())
                    .search(first.root(start.get().on(grid)), first, part -> new Brancher(grid, rounds, part), run);
        }
    }
}
