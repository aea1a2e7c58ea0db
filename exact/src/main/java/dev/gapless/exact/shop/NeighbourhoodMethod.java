package dev.gapless.exact.shop;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import java.util.Collections;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;

/**
 * {@link NeighbourhoodSearch} on all threads. A neighbourhood that grows to the whole shop gives a proof.
 *
 * @param start builds a first schedule, if it can before it is stopped
 */
public record NeighbourhoodMethod(BiFunction<Shop, BooleanSupplier, Optional<ShopSolution>> start)
        implements Method<Shop, ShopSolution> {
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
        start.apply(shop, run::stopped).ifPresent(run::offer);
        LearningProof proof = new LearningProof(shop, new MachineWeights(shop));
        run.together(Collections.nCopies(run.settings().threads(), proof::improve));
    }
}
