package dev.gapless.verify;

import dev.gapless.core.Internal;
import dev.gapless.core.Plant;
import dev.gapless.core.ShopInstance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Counts time in the last decimal that a shop's times use. Its optimum is defined over such times. */
@Internal
public record Grid(int decimals) {
    public static Grid of(ShopInstance shop) {
        List<@Nullable BigDecimal> times = new ArrayList<>();
        boolean dated = shop.usesDueDates();
        for (ShopInstance.Job job : shop.jobs()) {
            times.add(job.release());
            times.add(job.deadline());
            times.add(dated ? job.due() : null);
            job.allOperations().forEach(operation -> {
                times.add(operation.minWait());
                times.add(operation.maxWait());
                times.add(operation.fixedStart());
                operation.options().forEach(option -> times.add(option.duration()));
            });
        }
        Plant plant = shop.plant();
        addSetups(plant.setups(), plant.firstSetups(), times);
        plant.machines().forEach((name, machine) -> {
            addSetups(plant.setupsOn(name), plant.firstSetupsOn(name), times);
            machine.down().forEach(span -> times.addAll(List.of(span.from(), span.to())));
        });
        return new Grid(times.stream()
                .filter(Objects::nonNull)
                .mapToInt(BigDecimal::scale)
                .reduce(0, Math::max));
    }

    long ticks(BigDecimal time) {
        return time.movePointRight(decimals).longValueExact();
    }

    /** {@link Differences#UNLIMITED} where there is no limit. */
    long limit(@Nullable BigDecimal time) {
        return time == null ? Differences.UNLIMITED : ticks(time);
    }

    public BigDecimal time(long ticks) {
        return BigDecimal.valueOf(ticks, decimals);
    }

    private static void addSetups(
            Map<String, Map<String, BigDecimal>> table,
            Map<String, BigDecimal> first,
            List<@Nullable BigDecimal> times) {
        table.values().forEach(row -> times.addAll(row.values()));
        times.addAll(first.values());
    }
}
