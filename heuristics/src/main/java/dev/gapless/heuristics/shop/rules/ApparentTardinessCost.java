package dev.gapless.heuristics.shop.rules;

import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Parameter;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.heuristics.search.Heuristic;

/** The rule {@code atcs}, after Lee, Bhaskaran and Pinedo. */
public final class ApparentTardinessCost extends Heuristic<Shop, ShopSolution> {
    private static final Parameter<Double> K1 =
            Parameter.real("k1", 2, 0, 1000, "The look-ahead for slack, in mean durations.");
    private static final Parameter<Double> K2 =
            Parameter.real("k2", 1, 0, 1000, "The look-ahead for setups, in mean setups.");

    public ApparentTardinessCost() {
        super(
                Shop.class,
                MethodInfo.heuristic("atcs", "Dispatches by apparent tardiness cost with setups.")
                        .supporting(Support.GENERAL)
                        .taking(K1, K2));
    }

    @Override
    protected void search(Shop shop, Run<ShopSolution> run) {
        GeneralRules.solve(shop, run, rules -> rules.apparentTardinessCost(run.get(K1), run.get(K2)));
    }
}
