package dev.gapless.heuristics.shop;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.heuristics.shop.latework.LateWorkSearch;
import dev.gapless.heuristics.shop.tabu.ShopTabuSearch;

/** Our own search for shops: annealing for late work, and tabu search for the other objectives. */
public final class ShopLocalSearch implements Method<Shop, ShopSolution> {
    @Override
    public MethodInfo info() {
        return MethodInfo.heuristic("local-search", "Tabu search with path relinking; annealing for late work.")
                .supportingRoutesChoiceAndObjectives();
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public void solve(Shop shop, Run<ShopSolution> run) {
        if (shop.costs().lateWork()) {
            LateWorkSearch.search(shop, run);
        } else {
            ShopTabuSearch.search(shop, run);
        }
    }
}
