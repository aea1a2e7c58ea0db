package dev.gapless.heuristics.shop.rules;

import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.heuristics.search.Heuristic;

/** The rule {@code spt}. */
public final class ShortestProcessingTime extends Heuristic<Shop, ShopSolution> {
    public ShortestProcessingTime() {
        super(
                Shop.class,
                MethodInfo.heuristic("spt", "Dispatches the operation with the shortest processing time.")
                        .supporting(Support.GENERAL));
    }

    @Override
    protected void search(Shop shop, Run<ShopSolution> run) {
        GeneralRules.solve(shop, run, GeneralRules::shortestProcessingTime);
    }
}
