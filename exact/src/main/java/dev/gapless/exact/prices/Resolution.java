package dev.gapless.exact.prices;

import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.search.Indices;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How finely and how far a shop's time is priced. Any choice gives a valid bound.
 *
 * @param width the ticks in a slot
 * @param reach the last tick that must have a price
 */
record Resolution(long width, long reach) {
    private static final long MOST_CELLS = 1 << 20;
    private static final long MOST_SLOTS = 1 << 12;

    /** A search over single ticks has no other choice, so it is allowed more. */
    private static final long TICK_ALLOWANCE = 4;

    /** As far as a good schedule is likely to go, and as finely as is quick. */
    static Resolution of(Shop shop, Optional<ShopSolution> known) {
        long end = known.map(best -> ShopSolutions.makespan(shop, best)).orElseGet(() -> roughMakespan(shop));
        long lastDue = IntStream.range(0, shop.jobs()).mapToLong(shop::due).reduce(0, Math::max);
        long longest =
                IntStream.range(0, shop.routes()).mapToLong(shop::length).max().orElseThrow();
        Set<Feature> features = shop.features();
        long reach = Math.max(end, features.contains(Feature.EARLINESS) ? lastDue : 0) + longest;
        // Without these, a job has nothing more to lose after its due date.
        if (Stream.of(Feature.TARDINESS, Feature.FLOW_TIME, Feature.DEADLINES, Feature.FIXED_STARTS)
                .noneMatch(features::contains)) {
            reach = Math.min(reach, lastDue);
        }
        return new Resolution(1 + reach / mostSlots(shop), reach);
    }

    /** Every tick up to the horizon, if there is room for that. */
    static Optional<Resolution> everyTick(Shop shop) {
        return Optional.of(new Resolution(1, shop.horizon()))
                .filter(ticks -> ticks.reach < TICK_ALLOWANCE * mostSlots(shop));
    }

    static double typicalDuration(Shop shop) {
        return IntStream.range(0, shop.operations())
                .mapToLong(shop::shortest)
                .average()
                .orElseThrow();
    }

    private static long mostSlots(Shop shop) {
        long cells = Math.min(MOST_CELLS, Runtime.getRuntime().maxMemory() / 512);
        long perSlot = shop.options() + 2L * (shop.machines() + shop.resources().count());
        return Math.max(1, Math.min(MOST_SLOTS, cells / perSlot));
    }

    /** The end of a schedule that takes the jobs' first operations, then their second, and ignores hard limits. */
    private static long roughMakespan(Shop shop) {
        long[] machineFree = new long[shop.machines()];
        long[] jobFree = new long[shop.jobs()];
        Arrays.setAll(jobFree, shop.limits()::release);
        for (int op :
                Indices.sortedBy(shop.operations(), op -> shop.limits().release(shop.jobOf(op)) + shop.head(op))) {
            int job = shop.jobOf(op);
            if (shop.routeOf(op) == shop.firstRoute(job)) {
                long ready = jobFree[job] + shop.limits().minWait(op);
                int machine = 0;
                jobFree[job] = Long.MAX_VALUE;
                for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                    long start = shop.firstStart(option, Math.max(ready, machineFree[shop.machine(option)]));
                    if (shop.end(option, start) < jobFree[job]) {
                        jobFree[job] = shop.end(option, start);
                        machine = shop.machine(option);
                    }
                }
                machineFree[machine] = jobFree[job];
            }
        }
        return Arrays.stream(jobFree).max().orElseThrow();
    }
}
