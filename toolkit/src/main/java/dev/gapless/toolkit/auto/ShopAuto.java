package dev.gapless.toolkit.auto;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.heuristics.shop.ShopConstruction;
import dev.gapless.models.cp.CpMethod;
import dev.gapless.models.shop.ShopCp;

/** {@code auto} for shops. */
public final class ShopAuto implements Method<Shop, ShopSolution> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("auto", Stages.SUMMARY).supportingRoutesChoiceAndObjectives();
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public void solve(Shop shop, Run<ShopSolution> run) {
        run.offer(ShopConstruction.of(shop));
        run.bound(0);
        Stages.attempt(new CpMethod<>(new ShopCp()), shop, run);
    }
}
