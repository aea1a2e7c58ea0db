package dev.gapless.verify.certificate;

import dev.gapless.core.Plant;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.UpTime;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** When a shop's operations can start at the earliest, whatever else runs, and the setups that they cannot avoid. */
final class EarliestStarts {
    private static final int MOST_FAMILIES = 300;

    final Function<String, UpTime> upTime;

    private final ShopInstance shop;

    /** By machine, how many operations of each family can take time on it. */
    private final Map<String, Map<String, Integer>> families = new HashMap<>();

    private final Map<List<String>, BigDecimal> leastSetups = new HashMap<>();
    private final Map<String, BigDecimal> ends = new HashMap<>();

    EarliestStarts(ShopInstance shop) {
        this.shop = shop;
        upTime = UpTime.of(shop.plant());
        Map<String, List<ShopInstance.Job>> followers = new HashMap<>();
        Map<String, Integer> awaited = new HashMap<>();
        for (ShopInstance.Job job : shop.jobs()) {
            job.allOperations()
                    .forEach(operation -> operation.options().stream()
                            .filter(option -> option.duration().signum() > 0)
                            .forEach(option -> families.computeIfAbsent(option.machine(), name -> new HashMap<>())
                                    .merge(Objects.requireNonNullElse(job.familyOf(operation), ""), 1, Integer::sum)));
            job.after()
                    .forEach(name -> followers
                            .computeIfAbsent(name, key -> new ArrayList<>())
                            .add(job));
            awaited.put(job.name(), job.after().size());
        }
        Deque<ShopInstance.Job> free = new ArrayDeque<>(
                shop.jobs().stream().filter(job -> job.after().isEmpty()).toList());
        while (!free.isEmpty()) {
            ShopInstance.Job job = free.pop();
            ends.put(
                    job.name(),
                    Work.least(
                            job.routes(),
                            route -> heads(job, route)[route.operations().size()]));
            for (ShopInstance.Job follower : followers.getOrDefault(job.name(), List.of())) {
                if (awaited.merge(follower.name(), -1, Integer::sum) == 0) {
                    free.add(follower);
                }
            }
        }
    }

    /** For each operation of a route, a time before which it cannot start, and last one for the route's end. */
    BigDecimal[] heads(ShopInstance.Job job, ShopInstance.Route route) {
        BigDecimal[] heads = new BigDecimal[route.operations().size() + 1];
        BigDecimal time = job.after().stream()
                .map(name -> Objects.requireNonNull(ends.get(name)))
                .reduce(job.release(), BigDecimal::max);
        for (int index = 0; index < heads.length - 1; index++) {
            ShopInstance.Operation operation = route.operations().get(index);
            BigDecimal head =
                    time.add(operation.minWait()).max(Objects.requireNonNullElse(operation.fixedStart(), time));
            heads[index] = head;
            time = Work.least(
                    operation.options(),
                    option -> upTime.apply(option.machine())
                            .after(
                                    firstStart(operation, option, head.max(setup(job, operation, option))),
                                    option.duration()));
        }
        heads[heads.length - 1] = time;
        return heads;
    }

    /** The first start from a time on that the machine's downtime allows. */
    BigDecimal firstStart(ShopInstance.Operation operation, ShopInstance.Option option, BigDecimal from) {
        UpTime machine = upTime.apply(option.machine());
        BigDecimal start = from;
        while (option.duration().signum() > 0) {
            Optional<Plant.Span> down = machine.inTheWay(start, option.duration(), operation.resumable());
            if (down.isEmpty()) {
                break;
            }
            start = down.get().to();
        }
        return start;
    }

    /** A setup that an option needs whether it comes first or after any other operation. */
    BigDecimal setup(ShopInstance.Job job, ShopInstance.Operation operation, ShopInstance.Option option) {
        String family = job.familyOf(operation);
        String machine = option.machine();
        Map<String, Integer> present = families.getOrDefault(machine, Map.of());
        if (family == null || option.duration().signum() == 0 || present.size() > MOST_FAMILIES) {
            return BigDecimal.ZERO;
        }
        return leastSetups.computeIfAbsent(
                List.of(machine, family),
                key -> present.entrySet().stream()
                        .filter(before -> !before.getKey().equals(family) || before.getValue() > 1)
                        .map(before -> shop.plant().setup(machine, before.getKey(), family))
                        .reduce(shop.plant().setup(machine, null, family), BigDecimal::min));
    }
}
