package dev.gapless.verify.certificate;

import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.proof.Certificate;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The preemptive machine. No slot is used twice, so a schedule costs at least what each job alone can get its cost and
 * its slots' prices down to, less all prices. Slots past the list are free.
 */
final class UnitPriceCheck {
    private final PreemptiveInstance machine;
    private final BigDecimal scale;
    private final List<BigDecimal> prices;

    UnitPriceCheck(PreemptiveInstance machine, Certificate.UnitPrices given) {
        this.machine = machine;
        scale = Guards.positive("the scale", given.scale());
        prices = given.prices();
        Guards.affordable(
                prices.size(),
                machine.jobs().stream()
                        .filter(job -> !escapesPrices(job))
                        // The costs of starting and ending weigh as much as some ten units of work.
                        .mapToDouble(job -> (double) (job.duration() + 10) * (double) (longestDelay(job) + 1))
                        .sum());
        prices.forEach(price -> Guards.nonNegative("a price", price));
    }

    BigDecimal bound() {
        return Grain.of(machine.jobs().stream().flatMap(job -> Stream.of(job.earliness(), job.tardiness(), job.wip())))
                .above(Work.sum(machine.jobs(), this::cheapest).subtract(Work.sum(prices, price -> price)), scale);
    }

    /** Whether the job's best place without prices is a free one. */
    private boolean escapesPrices(PreemptiveInstance.Job job) {
        return Math.max(0, job.due() - job.duration()) >= prices.size();
    }

    /** Work after both the prices and the due date can be closed up towards them at no cost: this is the horizon. */
    private long longestDelay(PreemptiveInstance.Job job) {
        return Math.max(prices.size(), job.due());
    }

    /** Unit k of the job runs in slot k + delay, and the delay never falls from one unit to the next. */
    private BigDecimal cheapest(PreemptiveInstance.Job job) {
        if (escapesPrices(job)) {
            return tardiness(job, 0).multiply(scale);
        }
        boolean fromStart = machine.earlinessFrom() == PreemptiveInstance.EarlinessFrom.START;
        BigDecimal[] paid = new BigDecimal[Math.toIntExact(longestDelay(job) + 1)];
        Arrays.setAll(
                paid,
                delay -> (fromStart ? earliness(job, delay) : BigDecimal.ZERO)
                        .subtract(wip(job, delay))
                        .multiply(scale));
        for (int unit = 0; unit < job.duration(); unit++) {
            BigDecimal least = paid[0];
            for (int delay = 0; delay < paid.length; delay++) {
                least = unit == 0 ? paid[delay] : least.min(paid[delay]);
                paid[delay] = unit + delay < prices.size() ? least.add(prices.get(unit + delay)) : least;
            }
        }
        return IntStream.range(0, paid.length)
                .mapToObj(delay -> (fromStart ? BigDecimal.ZERO : earliness(job, delay))
                        .add(wip(job, delay))
                        .add(tardiness(job, delay))
                        .multiply(scale)
                        .add(paid[delay]))
                .reduce(BigDecimal::min)
                .orElseThrow();
    }

    private static BigDecimal earliness(PreemptiveInstance.Job job, int delay) {
        return job.earliness().multiply(BigDecimal.valueOf(Math.max(0, job.due() - job.duration() - delay)));
    }

    private static BigDecimal tardiness(PreemptiveInstance.Job job, int delay) {
        return job.tardiness()
                .multiply(BigDecimal.valueOf(Math.max(0, delay + job.duration() - job.due()))
                        .pow(2));
    }

    private static BigDecimal wip(PreemptiveInstance.Job job, int delay) {
        return job.wip().multiply(BigDecimal.valueOf(delay));
    }
}
