package dev.gapless.models.shop;

import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.models.mip.MipFormulation;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipSize;
import dev.gapless.models.mip.MipValues;
import java.util.function.Function;

/**
 * The disjunctive model of the late-work paper, with an order binary for every two operations that may share a machine.
 *
 * <p>It departs from the printed model, whose job and machine rows take the wrong operation's duration and whose
 * objective is not linear. Late work is linearised exactly, and each row has its own big-M. Routes, machine choice, the
 * general shop and the other objectives are additions. The rows are in {@link EndTimeMip}.
 */
public final class DisjunctiveMip implements MipFormulation<Shop, ShopSolution> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("mip-disjunctive", "A big-M model with an order binary per pair of operations.")
                .supporting(EndTimeMip.SUPPORT);
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public MipSize size(Shop shop) {
        return EndTimeMip.size(shop);
    }

    @Override
    public Function<MipValues, ShopSolution> build(Shop shop, MipModel model) {
        return EndTimeMip.build(shop, model, new PairOrder(shop, model));
    }
}
