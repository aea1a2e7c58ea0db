package dev.gapless.exact.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.Support;
import dev.gapless.exact.learning.Emphasis;
import dev.gapless.exact.learning.Model;
import java.util.Arrays;
import java.util.stream.IntStream;

/** How clause learning goes about a shop. Every style is right for every shop; they differ in speed. */
enum SearchStyle {
    /** By the activity of Booleans alone, which costs least for each decision. */
    ACTIVITY,
    /** Starts are split too, where shared resources matter more than machines. */
    SPLIT_STARTS,
    /**
     * A sum of job costs with nothing to choose but orders: contention leads, and windows are too wide for edge
     * finding.
     */
    CONTENTION,
    /** A sum of job costs with further choices, which contention does not see, so it counts for less. */
    MILD_CONTENTION,
    /** Late work in a job shop. Due dates narrow the windows, so edge finding pays, as does deciding what is late. */
    LATE_WORK,
    /** The makespan of a job shop, where the order to decide is one whose two windows overlap most. */
    OVERLAP;

    /** Contention looks at every Boolean for every decision. */
    private static final double MOST_CONTENDING_PAIRS = 2500;

    private static final double MOST_OVERLAPPING_PAIRS = 7000;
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

        if (Support.of().covers(shop) && pairs(shop) <= MOST_OVERLAPPING_PAIRS) {
            return OVERLAP;
        }
        if (Support.of(Feature.LATE_WORK).covers(shop)
                && shop.objective().is(Criterion.LATE_WORK)
                && pairs(shop) <= MOST_CONTENDING_PAIRS) {
            return LATE_WORK;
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
        return this != ACTIVITY && this != SPLIT_STARTS;
    }

    boolean pricesDelays() {
        return this == CONTENTION || this == LATE_WORK;
    }

    void applyTo(Model model, int[] starts) {
        switch (this) {
            case ACTIVITY -> {}
            case SPLIT_STARTS -> Arrays.stream(starts).forEach(model::allowSplits);
            case CONTENTION -> model.branchOnContention(new Emphasis(0.03, 0.0009, 0, false, true));
            case MILD_CONTENTION -> model.branchOnContention(new Emphasis(0.33, 0.11, 0, false, false));
            case LATE_WORK -> model.branchOnContention(new Emphasis(0.15, 0.1, 0, false, true));
            case OVERLAP -> model.branchOnContention(new Emphasis(0.25, 0.1, 0.8, true, true));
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
