package dev.gapless.exact.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.Support;
import java.util.Arrays;
import java.util.stream.IntStream;

/** How clause learning goes about a shop. Every style is right for every shop; they differ in speed. */
enum SearchStyle {
    /** By the activity of Booleans alone, which suits the narrow windows of a makespan. */
    ACTIVITY,
    /** Starts are split too, where shared resources matter more than machines. */
    SPLIT_STARTS,
    /**
     * A sum of job costs with nothing to choose but orders: contention leads, and windows are too wide for edge
     * finding.
     */
    CONTENTION,
    /** A sum of job costs with further choices, which contention does not see, so it counts for less. */
    MILD_CONTENTION;

    /** Contention looks at every Boolean for every decision. */
    private static final double MOST_CONTENDING_PAIRS = 2500;

    private static final double RESOURCE_DOMINANCE = 4;

    private static final Support ORDERS_ONLY = Support.of(
            Feature.TARDINESS,
            Feature.FLOW_TIME,
            Feature.MIXED_TERMS,
            Feature.RELEASES,
            Feature.JOB_PRECEDENCES,
            Feature.MIN_WAITS);

    static SearchStyle of(Shop shop) {
        if (resourcePairs(shop) > RESOURCE_DOMINANCE * machinePairs(shop)) {
            return SPLIT_STARTS;
        }
        boolean sumsEnds = shop.objective().weight(Criterion.TARDINESS) > 0
                || shop.objective().weight(Criterion.FLOW_TIME) > 0;
        if (!sumsEnds || pairs(shop) > MOST_CONTENDING_PAIRS) {
            return ACTIVITY;
        }
        return ORDERS_ONLY.covers(shop) ? CONTENTION : MILD_CONTENTION;
    }

    /** The pairs of options that share a machine, and of operations that share a resource, which decide the size. */
    static double pairs(Shop shop) {
        return machinePairs(shop) + resourcePairs(shop);
    }

    boolean contends() {
        return this == CONTENTION || this == MILD_CONTENTION;
    }

    boolean pricesDelays() {
        return this == CONTENTION;
    }

    void applyTo(ShopEncoding encoding) {
        switch (this) {
            case ACTIVITY -> {}
            case SPLIT_STARTS -> Arrays.stream(encoding.times.start).forEach(encoding.model::allowSplits);
            case CONTENTION -> encoding.model.branchOnContention(0.03);
            case MILD_CONTENTION -> encoding.model.branchOnContention(0.33);
        }
    }

    private static double machinePairs(Shop shop) {
        double[] options = new double[shop.machines()];
        IntStream.range(0, shop.options()).forEach(option -> options[shop.machine(option)]++);
        return Arrays.stream(options).map(SearchStyle::pairsAmong).sum();
    }

    private static double resourcePairs(Shop shop) {
        return IntStream.range(0, shop.resources().count())
                .mapToDouble(resource -> pairsAmong(shop.resources().users(resource).length))
                .sum();
    }

    private static double pairsAmong(double count) {
        return count * (count - 1) / 2;
    }
}
