package dev.gapless.models.shop;

import com.google.ortools.sat.CpModel;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.Totals;
import dev.gapless.models.cp.CpFormulation;

/**
 * {@link ShopCp}'s model within caps on the three objectives, so its bounds hold only there. The shop's objective must
 * have weight on the max workload.
 */
public record BoxCp(Totals caps) implements CpFormulation<Shop, ShopSolution> {
    @Override
    public MethodInfo info() {
        return new ShopCp().info();
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public double size(Shop shop) {
        return new ShopCp().size(shop);
    }

    @Override
    public Built<ShopSolution> build(Shop shop, CpModel model, long ceiling) {
        return MakespanModel.build(shop, model, ceiling, caps);
    }
}
