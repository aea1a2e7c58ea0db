package dev.gapless.heuristics.shop;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.StartBuilder;
import dev.gapless.heuristics.shop.latework.LateWorkSearch;
import dev.gapless.heuristics.shop.tabu.ShopTabuSearch;
import java.util.Optional;
import java.util.function.Function;

/** Our own search for shops: annealing for late work, and tabu search for the other objectives. */
public final class ShopLocalSearch implements Method<Shop, ShopSolution> {
    private final Function<Shop, StartBuilder<ShopSolution>> lateWorkStarts;

    /** Without a builder of starts. */
    public ShopLocalSearch() {
        this(shop -> (effort, run) -> Optional.empty());
    }

    /** Annealing for late work also starts from the schedules of the given builder, made anew for each solve. */
    public ShopLocalSearch(Function<Shop, StartBuilder<ShopSolution>> lateWorkStarts) {
        this.lateWorkStarts = lateWorkStarts;
    }

    @Override
    public MethodInfo info() {
        return MethodInfo.heuristic("local-search", "Tabu search with path relinking; annealing for late work.")
                .provingBounds()
                .supportingRoutesChoiceAndObjectives();
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public void solve(Shop shop, Run<ShopSolution> run) {
        if (shop.costs().lateWork()) {
            LateWorkSearch.search(shop, lateWorkStarts.apply(shop), run);
        } else {
            ShopTabuSearch.search(shop, run);
        }
    }
}
