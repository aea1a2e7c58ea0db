package dev.gapless.exact.shop;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import java.util.Collections;
import java.util.Optional;

/** {@link NeighbourhoodSearch} on all threads. A neighbourhood that grows to the whole shop gives a proof. */
public final class NeighbourhoodMethod implements Method<Shop, ShopSolution> {
    @Override
    public MethodInfo info() {
        return MethodInfo.heuristic("neighbourhood-search", "Large neighbourhood search by clause learning.")
                .provingBounds()
                .supporting(ShopEncoding.SUPPORT);
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public Optional<String> refusal(Shop shop) {
        return new LearningSearch().refusal(shop);
    }

    @Override
    public void solve(Shop shop, Run<ShopSolution> run) {
        LearningSearch.anySchedule(shop).ifPresent(run::offer);
        LearningProof proof = new LearningProof(shop, new MachineWeights(shop));
        run.together(Collections.nCopies(run.settings().threads(), proof::improve));
    }
}
