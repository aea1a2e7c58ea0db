package dev.gapless.core.problem;

import dev.gapless.core.Plant;
import dev.gapless.core.ShopInstance;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How finely, and how far, a shop's time must be counted. */
final class Ticks {
    private Ticks() {}

    /**
     * The largest unit in which all times are whole. Once choices and orders are fixed, every rule bounds a time or a
     * difference of times by a whole number of ticks, so some optimal schedule is whole too. The exception is in
     * {@link Shop#dependsOnTimeUnit}; there the unit is the last decimal that the times use, and at most 1.
     */
    static Unit unit(ShopInstance instance, List<ShopInstance.Operation> operations, Set<Feature> features) {
        Plant plant = instance.plant();
        Unit largest = Unit.dividing(Stream.of(
                        operations.stream().flatMap(op -> op.options().stream()).map(ShopInstance.Option::duration),
                        instance.usesDueDates()
                                ? instance.jobs().stream().map(job -> Objects.requireNonNull(job.due()))
                                : Stream.<BigDecimal>empty(),
                        TimeLimits.times(instance.jobs(), operations),
                        Setups.times(plant),
                        plant.machines().values().stream()
                                .flatMap(machine -> machine.down().stream())
                                .flatMap(span -> Stream.of(span.from(), span.to())))
                .reduce(Stream.empty(), Stream::concat));
        return waitingMeetsPauses(features)
                ? new Unit(BigDecimal.ONE.movePointLeft(largest.size().scale()))
                : largest;
    }

    static boolean waitingMeetsPauses(Set<Feature> features) {
        return features.contains(Feature.PAUSES)
                && (features.contains(Feature.EARLINESS) || features.contains(Feature.MAX_WAITS));
    }

    /**
     * If there is a schedule, an optimal one ends by this time. After the last release, fixed start and downtime, and
     * the last due date if earliness counts, any tick in which no operation, setup or min-wait is under way can be cut
     * out: all that follows moves a tick earlier, breaks no rule and costs no more.
     */
    static long horizon(Shop shop) {
        long settled = shop.limits().lastGivenStart();
        for (int machine = 0; machine < shop.machines(); machine++) {
            settled = Math.max(settled, shop.calendar(machine).lastDownEnd());
        }
        if (shop.features().contains(Feature.EARLINESS)) {
            settled = IntStream.range(0, shop.jobs()).mapToLong(shop::due).reduce(settled, Math::max);
        }
        return Magnitudes.horizon((double) settled
                + IntStream.range(0, shop.jobs())
                        .mapToDouble(job -> longestRoute(shop, job))
                        .sum());
    }

    /** A job's longest route on the slowest machines, with its min-waits and the longest setups. */
    static double longestRoute(Shop shop, int job) {
        double most = 0;
        for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
            double length = 0;
            for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
                long longest = 0;
                for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                    longest = Math.max(
                            longest, shop.duration(option) + shop.setups().longest(shop.machine(option)));
                }
                length += (double) (longest + shop.limits().minWait(op));
            }
            most = Math.max(most, length);
        }
        return most;
    }
}
