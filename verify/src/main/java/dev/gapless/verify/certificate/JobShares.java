package dev.gapless.verify.certificate;

import dev.gapless.core.Criterion;
import dev.gapless.core.Plant;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.UpTime;
import dev.gapless.core.problem.Feature;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of a shop's objective that adds up over operations. Every term that it leaves out is at least 0. */
final class JobShares {
    private static final Set<Criterion> BY_JOB = Set.of(
            Criterion.TOTAL_WORKLOAD,
            Criterion.LATE_WORK,
            Criterion.TARDINESS,
            Criterion.TARDY_JOBS,
            Criterion.FLOW_TIME,
            Criterion.EARLINESS);

    /** Some optimal schedule has only multiples of this as times. It is 0 where that is not known. */
    final BigDecimal tick;

    private final ShopInstance shop;
    private final Map<Criterion, BigDecimal> weights = new EnumMap<>(Criterion.class);

    JobShares(ShopInstance shop) {
        this.shop = shop;
        shop.objective().terms().forEach(term -> weights.put(term.criterion(), term.weight()));
        Set<Feature> features = Feature.of(shop);
        boolean waits = features.contains(Feature.EARLINESS) || features.contains(Feature.MAX_WAITS);
        tick = waits && features.contains(Feature.PAUSES)
                ? BigDecimal.ZERO
                : Grain.of(times()).size();
    }

    static boolean exist(ShopInstance shop) {
        return shop.objective().terms().stream().anyMatch(term -> BY_JOB.contains(term.criterion()));
    }

    /** What an operation costs whenever it runs. */
    BigDecimal ofWork(BigDecimal duration, BigDecimal setup) {
        return weight(Criterion.TOTAL_WORKLOAD)
                .multiply(duration)
                .add(weight(Criterion.SETUP_TIME).multiply(setup));
    }

    BigDecimal ofLateWork(ShopInstance.Job job, BigDecimal duration, UpTime upTime, BigDecimal end) {
        BigDecimal due = job.due();
        if (due == null || !weights.containsKey(Criterion.LATE_WORK) || end.compareTo(due) <= 0) {
            return BigDecimal.ZERO;
        }
        return weight(Criterion.LATE_WORK)
                .multiply(job.weight())
                .multiply(upTime.between(due, end).min(duration));
    }

    /** The least that a job's end costs between two times. The later is null if there is no limit. */
    BigDecimal ofEnd(ShopInstance.Job job, BigDecimal first, @Nullable BigDecimal last) {
        BigDecimal cost = weight(Criterion.FLOW_TIME).multiply(first.subtract(job.release()));
        BigDecimal due = job.due();
        if (due != null && first.compareTo(due) > 0) {
            cost = cost.add(weight(Criterion.TARDINESS).multiply(first.subtract(due)))
                    .add(weight(Criterion.TARDY_JOBS));
        }
        BigDecimal early = due == null || last == null
                ? BigDecimal.ZERO
                : due.subtract(last).max(BigDecimal.ZERO);
        return cost.multiply(job.weight())
                .add(weight(Criterion.EARLINESS)
                        .multiply(job.weightOfEarliness())
                        .multiply(early));
    }

    /** A bound from a quotient that is one: rounded up to a value that the optimum can have, where those are known. */
    BigDecimal round(BigDecimal dividend, BigDecimal divisor) {
        if (tick.signum() == 0) {
            return dividend.max(BigDecimal.ZERO).divide(divisor, 6, RoundingMode.FLOOR);
        }
        return Grain.of(shop.objective().terms().stream()
                        .flatMap(term -> steps(term.criterion()).map(term.weight()::multiply)))
                .above(dividend, divisor);
    }

    /** A term's value is a sum of multiples of these. */
    private Stream<BigDecimal> steps(Criterion criterion) {
        return switch (criterion) {
            case MAKESPAN, MAX_WORKLOAD, TOTAL_WORKLOAD, MAX_TARDINESS, SETUP_TIME -> Stream.of(tick);
            case LATE_WORK, TARDINESS, FLOW_TIME ->
                shop.jobs().stream().map(job -> job.weight().multiply(tick));
            case EARLINESS ->
                shop.jobs().stream().map(job -> job.weightOfEarliness().multiply(tick));
            case TARDY_JOBS -> shop.jobs().stream().map(ShopInstance.Job::weight);
        };
    }

    private BigDecimal weight(Criterion criterion) {
        return weights.getOrDefault(criterion, BigDecimal.ZERO);
    }

    private Stream<BigDecimal> times() {
        List<@Nullable BigDecimal> times = new ArrayList<>();
        Work.durations(shop).forEach(times::add);
        for (ShopInstance.Job job : shop.jobs()) {
            times.addAll(Arrays.asList(job.release(), job.deadline(), shop.usesDueDates() ? job.due() : null));
            job.allOperations().forEach(op -> times.addAll(Arrays.asList(op.minWait(), op.maxWait(), op.fixedStart())));
        }
        Plant plant = shop.plant();
        for (String machine : shop.machines()) {
            plant.machine(machine).down().forEach(span -> times.addAll(List.of(span.from(), span.to())));
            plant.setupsOn(machine).values().forEach(row -> times.addAll(row.values()));
            times.addAll(plant.firstSetupsOn(machine).values());
        }
        return times.stream().flatMap(Stream::ofNullable);
    }
}
