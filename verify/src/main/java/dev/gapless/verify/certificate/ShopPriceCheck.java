package dev.gapless.verify.certificate;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.UpTime;
import dev.gapless.core.proof.Certificate;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sums over jobs. An operation from s to e pays for the slots from ⌊s / width⌋ up to but excluding ⌊e / width⌋, on its
 * machine and on the resources that it holds. No slot is then paid for beyond its capacity, so a schedule costs at
 * least what each job alone can get its cost and payments down to, less what all capacity is worth.
 */
final class ShopPriceCheck {
    private static final BigDecimal[] FREE = {BigDecimal.ZERO};

    /** A start takes so many of the guard's steps. */
    private static final int STEPS_PER_START = 5;

    private final ShopInstance shop;
    private final BigDecimal width;
    private final BigDecimal scale;

    /** The number of priced slots, and so the number of the one that stands for all later time. */
    private final int slots;

    // By name, the sum of the prices before each slot.
    private final Map<String, BigDecimal[]> machines;
    private final Map<String, BigDecimal[]> resources;

    private final JobShares shares;
    private final EarliestStarts starts;

    /**
     * An operation in its route.
     *
     * @param onward by the slot from which it may start, the least cost of what follows; null where there is no way
     */
    private record Step(
            ShopInstance.Job job,
            ShopInstance.Route route,
            int index,
            BigDecimal head,
            BigDecimal tail,
            @Nullable BigDecimal[] onward) {
        ShopInstance.Operation operation() {
            return route.operations().get(index);
        }

        boolean isLast() {
            return index + 1 == route.operations().size();
        }
    }

    ShopPriceCheck(ShopInstance shop, Certificate.ShopPrices given) {
        this.shop = shop;
        width = Guards.positive("the slot width", given.slotWidth());
        scale = Guards.positive("the scale", given.scale());
        List<Integer> lengths = Stream.concat(given.machines().values().stream(), given.resources().values().stream())
                .map(List::size)
                .toList();
        slots = lengths.stream().reduce(0, Math::max);
        double lookups = shop.jobs().stream()
                .flatMap(ShopInstance.Job::allOperations)
                .mapToDouble(operation -> operation.options().size()
                        * (double) (STEPS_PER_START + operation.uses().size()))
                .sum();
        Guards.affordable(lengths.stream().mapToLong(length -> length).sum(), lookups * slots);
        machines = sums("machine", given.machines(), Set.copyOf(shop.machines()));
        resources = sums("resource", given.resources(), shop.plant().resources().keySet());
        shares = new JobShares(shop);
        starts = new EarliestStarts(shop);
    }

    BigDecimal bound() {
        BigDecimal total = Work.sum(machines.keySet(), name -> payment(machines, name, 0, slots))
                .add(Work.sum(
                        shop.plant().resources().entrySet(),
                        resource -> payment(resources, resource.getKey(), 0, slots)
                                .multiply(BigDecimal.valueOf(resource.getValue()))))
                .negate();
        for (ShopInstance.Job job : shop.jobs()) {
            // A job without a path leaves no schedule, and then any bound holds.
            total = total.add(job.routes().stream()
                    .flatMap(route -> Stream.ofNullable(cheapest(job, route)))
                    .reduce(BigDecimal::min)
                    .orElse(BigDecimal.ZERO));
        }
        return shares.round(total, scale);
    }

    private @Nullable BigDecimal cheapest(ShopInstance.Job job, ShopInstance.Route route) {
        BigDecimal[] heads = starts.heads(job, route);
        BigDecimal[] remaining = Work.remaining(route);
        @Nullable BigDecimal[] onward = new BigDecimal[slots + 1];
        Arrays.fill(onward, BigDecimal.ZERO);
        for (int index = route.operations().size() - 1; index >= 0; index--) {
            Step step = new Step(job, route, index, heads[index], remaining[index + 1], onward);
            @Nullable BigDecimal[] here = new BigDecimal[slots + 1];
            for (ShopInstance.Option option : step.operation().options()) {
                tabulate(step, option, here);
            }
            for (int slot = slots - 1; slot >= 0; slot--) {
                here[slot] = lesser(here[slot], here[slot + 1]);
            }
            onward = here;
        }
        return onward[0];
    }

    /** Each slot's first valid start stands for its others, which end no sooner and so take no fewer slots. */
    private void tabulate(Step step, ShopInstance.Option option, @Nullable BigDecimal[] here) {
        ShopInstance.Operation operation = step.operation();
        UpTime upTime = starts.upTime.apply(option.machine());
        BigDecimal setup = starts.setup(step.job, operation, option);
        BigDecimal wait = step.isLast()
                ? BigDecimal.ZERO
                : step.route.operations().get(step.index + 1).minWait();
        BigDecimal work = shares.ofWork(option.duration(), setup);
        int lead = slotOf(setup);
        BigDecimal from = step.head.max(setup);
        for (int slot = -1; slot < slots; ) {
            BigDecimal start = starts.firstStart(operation, option, from);
            BigDecimal end = upTime.after(start, option.duration());
            if (exceeds(start, operation.fixedStart()) || exceeds(end.add(step.tail), step.job.deadline())) {
                return;
            }
            slot = slotOf(start);
            from = width.multiply(BigDecimal.valueOf(slot + 1L));
            BigDecimal cost = work.add(shares.ofLateWork(step.job, option.duration(), upTime, end));
            if (step.isLast()) {
                BigDecimal lastEnd = slot == slots ? null : lastEndBefore(from, option, upTime);
                cost = cost.add(shares.ofEnd(step.job, end, lastEnd));
            }
            BigDecimal onward = step.onward[slotOf(end.add(wait))];
            if (onward != null) {
                BigDecimal paid = slot == slots ? BigDecimal.ZERO : paid(operation, option, lead, slot, slotOf(end));
                here[slot] = lesser(here[slot], cost.multiply(scale).add(paid).add(onward));
            }
        }
    }

    /** No start before the limit ends later. */
    private BigDecimal lastEndBefore(BigDecimal limit, ShopInstance.Option option, UpTime upTime) {
        BigDecimal tick = shares.tick;
        BigDecimal start = tick.signum() == 0
                ? limit
                : limit.divide(tick, 0, RoundingMode.CEILING).multiply(tick).subtract(tick);
        return upTime.after(start, option.duration());
    }

    private BigDecimal paid(
            ShopInstance.Operation operation, ShopInstance.Option option, int lead, int first, int end) {
        BigDecimal paid = payment(machines, option.machine(), first - lead, end);
        for (Map.Entry<String, Integer> use : operation.uses().entrySet()) {
            paid = paid.add(payment(resources, use.getKey(), first, end).multiply(BigDecimal.valueOf(use.getValue())));
        }
        return paid;
    }

    private int slotOf(BigDecimal time) {
        return time.divide(width, 0, RoundingMode.FLOOR)
                .min(BigDecimal.valueOf(slots))
                .intValueExact();
    }

    private static BigDecimal payment(Map<String, BigDecimal[]> rows, String name, int first, int end) {
        BigDecimal[] sums = rows.getOrDefault(name, FREE);
        return sums[Math.min(end, sums.length - 1)].subtract(sums[Math.min(first, sums.length - 1)]);
    }

    private static boolean exceeds(BigDecimal time, @Nullable BigDecimal limit) {
        return limit != null && time.compareTo(limit) > 0;
    }

    private static @Nullable BigDecimal lesser(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one == null ? other : other == null ? one : one.min(other);
    }

    private static Map<String, BigDecimal[]> sums(String kind, Map<String, List<BigDecimal>> rows, Set<String> names) {
        Map<String, BigDecimal[]> sums = new HashMap<>();
        rows.forEach((name, prices) -> sums.put(name, Guards.runningSums(kind, name, names, prices)));
        return sums;
    }
}
