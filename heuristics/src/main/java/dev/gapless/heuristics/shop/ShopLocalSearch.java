package dev.gapless.heuristics.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.StartBuilder;
import dev.gapless.heuristics.search.Heuristic;
import dev.gapless.heuristics.shop.general.GeneralSearch;
import dev.gapless.heuristics.shop.latework.LateWorkSearch;
import dev.gapless.heuristics.shop.tabu.ShopTabuSearch;
import java.util.Optional;
import java.util.function.Function;

/** Our own search for shops: annealing for late work and general shops, and tabu search for the other objectives. */
public final class ShopLocalSearch extends Heuristic<Shop, ShopSolution> {
    private final Function<Shop, StartBuilder<ShopSolution>> lateWorkStarts;

    /** Without a builder of starts. */
    public ShopLocalSearch() {
        this(shop -> (effort, run) -> Optional.empty());
    }

    /** Annealing for late work also starts from the schedules of the given builder, made anew for each solve. */
    public ShopLocalSearch(Function<Shop, StartBuilder<ShopSolution>> lateWorkStarts) {
        super(
                Shop.class,
                MethodInfo.heuristic(
                                "local-search",
                                "Tabu search with path relinking; annealing for late work and general shops.")
                        .provingBounds()
                        .supporting(Support.GENERAL));
        this.lateWorkStarts = lateWorkStarts;
    }

    @Override
    protected void search(Shop shop, Run<ShopSolution> run) {
        if (!Support.CLASSIC.covers(shop)) {
            GeneralSearch.search(shop, run);
        } else if (shop.objective().is(Criterion.LATE_WORK)) {
            LateWorkSearch.search(shop, lateWorkStarts.apply(shop), run);
        } else {
            ShopTabuSearch.search(shop, run);
        }
    }
}
