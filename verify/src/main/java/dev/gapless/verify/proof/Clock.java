package dev.gapless.verify.proof;

import dev.gapless.core.Criterion;
import dev.gapless.core.Plant;
import dev.gapless.core.ShopInstance;
import dev.gapless.verify.Grid;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Counts a shop's times in ticks of the proof's unit, and refuses a unit that is too coarse for them. */
final class Clock {
    /** A few times of this size can be added without overflow. */
    static final long MAX_TICKS = 100_000_000_000_000_000L;

    private final BigDecimal unit;
    private final Map<String, Downtime> downtimes = new HashMap<>();
    private final Plant plant;

    Clock(ShopInstance shop, BigDecimal unit) {
        this.unit = unit;
        plant = shop.plant();
        boolean pauses = operations(shop)
                .anyMatch(operation -> operation.options().stream().anyMatch(option -> canPause(operation, option)));
        if (pauses
                && (counts(shop, Criterion.EARLINESS) || operations(shop).anyMatch(each -> each.maxWait() != null))) {
            ticks(Grid.of(shop).time(1));
        }
    }

    static Stream<ShopInstance.Operation> operations(ShopInstance shop) {
        return shop.jobs().stream().flatMap(ShopInstance.Job::allOperations);
    }

    static boolean counts(ShopInstance shop, Criterion criterion) {
        return shop.objective().terms().stream().anyMatch(term -> term.criterion() == criterion);
    }

    BigDecimal unit() {
        return unit;
    }

    long ticks(BigDecimal time) {
        BigDecimal ticks = quotient(time, unit);
        BadProof.limit(ticks.abs().min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue(), MAX_TICKS, "ticks in a time");
        return ticks.longValueExact();
    }

    static BigDecimal quotient(BigDecimal value, BigDecimal divisor) {
        BigDecimal quotient = value.divide(divisor, 0, RoundingMode.DOWN);
        if (quotient.multiply(divisor).compareTo(value) != 0) {
            throw new BadProof("the unit " + divisor.toPlainString() + " does not divide " + value.toPlainString());
        }
        return quotient;
    }

    Downtime downtime(String machine) {
        return downtimes.computeIfAbsent(
                machine, name -> new Downtime(plant.machine(name).down(), this));
    }

    boolean canPause(ShopInstance.Operation operation, ShopInstance.Option option) {
        return operation.resumable()
                && option.duration().signum() > 0
                && downtime(option.machine()).exists();
    }

    BigDecimal longestSetup(String machine) {
        return Stream.concat(plant.setupsOn(machine).values().stream(), Stream.of(plant.firstSetupsOn(machine)))
                .flatMap(row -> row.values().stream())
                .reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    /** If there is a schedule, some optimal one ends by then. */
    long horizon(ShopInstance shop) {
        long last = 0;
        Map<String, BigDecimal> setups = new HashMap<>();
        for (String machine : shop.machines()) {
            last = Math.max(last, downtime(machine).lastEnd());
            setups.put(machine, longestSetup(machine));
        }
        BigDecimal busy = BigDecimal.ZERO;
        for (ShopInstance.Job job : shop.jobs()) {
            last = Math.max(last, ticks(job.release()));
            if (job.due() != null && counts(shop, Criterion.EARLINESS)) {
                last = Math.max(last, ticks(job.due()));
            }
            BigDecimal longest = BigDecimal.ZERO;
            for (ShopInstance.Route route : job.routes()) {
                BigDecimal length = BigDecimal.ZERO;
                for (ShopInstance.Operation operation : route.operations()) {
                    if (operation.fixedStart() != null) {
                        last = Math.max(last, ticks(operation.fixedStart()));
                    }
                    length = length.add(operation.minWait())
                            .add(operation.options().stream()
                                    .map(option -> option.duration().add(setups.get(option.machine())))
                                    .reduce(BigDecimal.ZERO, BigDecimal::max));
                }
                longest = longest.max(length);
            }
            busy = busy.add(longest);
        }
        // Only a setup that no two operations need can leave a fraction of a tick.
        long horizon =
                Math.addExact(last, busy.divide(unit, 0, RoundingMode.DOWN).longValueExact());
        BadProof.limit(horizon, MAX_TICKS, "ticks in the horizon");
        return horizon;
    }
}
