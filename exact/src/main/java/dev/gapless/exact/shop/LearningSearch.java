package dev.gapless.exact.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.exact.learning.Model;
import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Clause learning on all threads; see {@link LearningProof}. */
public final class LearningSearch implements Method<Shop, ShopSolution> {
    private static final double MAX_PAIRS = 150_000;

    /** Sums of all the options' prices must fit in a {@code long}. */
    private static final double MAX_PRICED = 0x1p47;

    @Override
    public MethodInfo info() {
        return MethodInfo.exact("learning-search", "Our own clause-learning search on the order of operations.")
                .supporting(ShopEncoding.SUPPORT);
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public Optional<String> refusal(Shop shop) {
        double pairs = SearchStyle.pairs(shop);
        if (pairs > MAX_PAIRS) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "it has %,.0f pairs of operations to order, and the limit is %,.0f",
                    pairs,
                    MAX_PAIRS));
        }
        double allWork = IntStream.range(0, shop.options())
                .mapToDouble(option -> (double) shop.duration(option))
                .sum();
        return 4 * Math.max(allWork, (double) shop.horizon()) > Model.MAX_VALUE
                        || allWork * weight(shop) > MAX_PRICED
                        || (double) shop.objective().ceiling() > MAX_PRICED
                ? Optional.of("its times or weights are too fine for 32-bit bounds")
                : Optional.empty();
    }

    @Override
    public void solve(Shop shop, Run<ShopSolution> run) {
        MachineWeights weights = new MachineWeights(shop);
        run.bound(weights.bound());
        anySchedule(shop).ifPresent(run::offer);

        LearningProof proof = new LearningProof(shop, weights);
        run.together(Collections.nCopies(run.settings().threads(), proof::descend));
    }

    /** First routes on the fastest machines: a ceiling to start from, if that keeps every limit. */
    public static Optional<ShopSolution> anySchedule(Shop shop) {
        int[] option = IntStream.range(0, shop.operations())
                .map(op ->
                        shop.routeOf(op) == shop.firstRoute(shop.jobOf(op)) ? shop.fastest(op) : ShopSolution.SKIPPED)
                .toArray();
        return ShopSolutions.earliestIfAny(
                shop,
                option,
                IntStream.range(0, shop.operations()).mapToLong(shop::head).toArray());
    }

    private static double weight(Shop shop) {
        return Criterion.LOADS.stream()
                        .mapToDouble(each -> (double) shop.objective().weight(each))
                        .sum()
                + IntStream.range(0, shop.jobs())
                        .mapToDouble(job -> (double) shop.weight(job))
                        .sum();
    }
}
