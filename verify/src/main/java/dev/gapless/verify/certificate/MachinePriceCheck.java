package dev.gapless.verify.certificate;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.proof.Certificate;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Late work. An operation from s to s + p pays for the ⌊p / width⌋ slots from slot ⌊s / width⌋ on. No slot is then paid
 * for twice, so a schedule costs at least what each job alone can get its late work and payments down to, less all
 * prices.
 */
final class MachinePriceCheck {
    private static final BigDecimal[] FREE = {BigDecimal.ZERO};

    private final ShopInstance shop;
    private final BigDecimal width;
    private final BigDecimal scale;
    private final int slots;

    /** By machine, the sum of the prices before each slot. */
    private final Map<String, BigDecimal[]> before = new HashMap<>();

    MachinePriceCheck(ShopInstance shop, Certificate.MachinePrices given) {
        this.shop = shop;
        width = Guards.positive("the slot width", given.slotWidth());
        scale = Guards.positive("the scale", given.scale());
        slots = given.prices().values().stream().mapToInt(List::size).max().orElse(0);
        Guards.affordable(
                given.prices().values().stream().mapToLong(List::size).sum(),
                shop.jobs().stream()
                        .mapToDouble(job -> (double) Work.options(job).count() * slotsOf(job))
                        .sum());
        Set<String> machines = Set.copyOf(shop.machines());
        given.prices()
                .forEach((name, prices) -> before.put(name, Guards.runningSums("machine", name, machines, prices)));
    }

    BigDecimal bound() {
        BigDecimal paid = Work.sum(shop.jobs(), job -> Work.least(job.routes(), route -> cheapest(job, route)));
        BigDecimal prices = Work.sum(before.values(), sums -> sums[sums.length - 1]);
        Grain time = Grain.of(
                Stream.concat(Work.durations(shop), shop.jobs().stream().map(MachinePriceCheck::due)));
        return time.times(Grain.of(shop.jobs().stream().map(ShopInstance.Job::weight)))
                .above(paid.subtract(prices), scale);
    }

    /** Backwards over the route: entry t is the least cost of the operations left, if none starts before slot t. */
    private BigDecimal cheapest(ShopInstance.Job job, ShopInstance.Route route) {
        int last = slotsOf(job);
        BigDecimal due = due(job);
        BigDecimal rate = job.weight().multiply(scale);
        BigDecimal lastStart = width.multiply(BigDecimal.valueOf(last));
        BigDecimal[] remaining = Work.remaining(route);
        BigDecimal[] next = new BigDecimal[last + 1];
        Arrays.fill(next, BigDecimal.ZERO);
        for (int index = route.operations().size() - 1; index >= 0; index--) {
            // From the last slot on nothing is charged, and the rest runs unhindered.
            BigDecimal[] here = new BigDecimal[last + 1];
            BigDecimal overrun = lastStart.add(remaining[index]).subtract(due).max(BigDecimal.ZERO);
            Arrays.fill(here, rate.multiply(overrun.min(remaining[index])));
            for (ShopInstance.Option option : route.operations().get(index).options()) {
                BigDecimal[] sums = before.getOrDefault(option.machine(), FREE);
                int length = slotsIn(option.duration());
                BigDecimal late = option.duration().subtract(due);
                for (int slot = 0; slot < last; slot++) {
                    BigDecimal price = sums[Math.min(slot + length, sums.length - 1)].subtract(
                            sums[Math.min(slot, sums.length - 1)]);
                    // After an operation that ends late or past the prices, the rest runs unhindered and free.
                    BigDecimal onward = late.signum() > 0 || slot + length > last
                            ? rate.multiply(late.min(option.duration())
                                    .add(remaining[index + 1])
                                    .max(BigDecimal.ZERO))
                            : next[slot + length];
                    here[slot] = here[slot].min(price.add(onward));
                    late = late.add(width);
                }
            }
            for (int slot = last - 1; slot >= 0; slot--) {
                here[slot] = here[slot].min(here[slot + 1]);
            }
            next = here;
        }
        return next[0];
    }

    /** The priced slots that begin by the job's due date. */
    private int slotsOf(ShopInstance.Job job) {
        return Math.min(slots, slotsIn(due(job)) + 1);
    }

    private int slotsIn(BigDecimal time) {
        return time.divide(width, 0, RoundingMode.FLOOR)
                .min(BigDecimal.valueOf(slots))
                .intValueExact();
    }

    /** All work is late under any due date up to 0. */
    private static BigDecimal due(ShopInstance.Job job) {
        return Objects.requireNonNull(job.due()).max(BigDecimal.ZERO);
    }
}
