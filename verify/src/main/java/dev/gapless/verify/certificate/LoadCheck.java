package dev.gapless.verify.certificate;

import dev.gapless.core.Criterion;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.proof.Certificate;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Makespan and the weighted sum, from a bottleneck set and from weights on the machines. */
final class LoadCheck {
    private final ShopInstance shop;
    private final Map<Criterion, BigDecimal> weights = new EnumMap<>(Criterion.class);
    private final Set<String> machines;
    private final Grain costs;

    /** Lower bounds on the three criteria. */
    private final BigDecimal makespan;

    private final BigDecimal maxWorkload;
    private final BigDecimal totalWorkload;

    LoadCheck(ShopInstance shop, Certificate.BottleneckSet set) {
        this.shop = shop;
        shop.objective().terms().forEach(term -> weights.put(term.criterion(), term.weight()));
        machines = Set.copyOf(shop.machines());
        Grain time = Grain.of(Work.durations(shop));
        costs = time.times(Grain.of(Criterion.LOADS.stream().map(this::weight)));
        List<BigDecimal> lengths = shop.jobs().stream()
                .map(job -> Work.cheapest(job, ShopInstance.Option::duration))
                .toList();
        totalWorkload = Work.sum(lengths, length -> length);
        maxWorkload = time.above(totalWorkload, BigDecimal.valueOf(machines.size()));
        makespan = Collections.max(lengths).max(maxWorkload).max(span(set.operations()));
    }

    BigDecimal bound() {
        return weight(Criterion.MAKESPAN)
                .multiply(makespan)
                .add(weight(Criterion.MAX_WORKLOAD).multiply(maxWorkload))
                .add(weight(Criterion.TOTAL_WORKLOAD).multiply(totalWorkload));
    }

    /** A maximum is at least any weighted mean. Weight that no machine takes rests on the plain bounds. */
    BigDecimal bound(Certificate.MachineShares shares) {
        BigDecimal scale = Guards.positive("the scale", shares.scale());
        BigDecimal onMakespan = unshared(Criterion.MAKESPAN, scale, shares.makespan());
        BigDecimal onWorkload = unshared(Criterion.MAX_WORKLOAD, scale, shares.maxWorkload());
        BigDecimal onTotal = weight(Criterion.TOTAL_WORKLOAD).multiply(scale);
        BigDecimal work = Work.sum(
                shop.jobs(),
                job -> Work.cheapest(
                        job,
                        option -> onTotal.add(shares.makespan().getOrDefault(option.machine(), BigDecimal.ZERO))
                                .add(shares.maxWorkload().getOrDefault(option.machine(), BigDecimal.ZERO))
                                .multiply(option.duration())));
        BigDecimal total = work.add(weightedIdle(shares.makespan()))
                .add(onMakespan.multiply(makespan))
                .add(onWorkload.multiply(maxWorkload));
        return costs.above(total, scale).max(bound());
    }

    private BigDecimal weight(Criterion criterion) {
        return weights.getOrDefault(criterion, BigDecimal.ZERO);
    }

    private BigDecimal unshared(Criterion criterion, BigDecimal scale, Map<String, BigDecimal> shares) {
        BigDecimal whole = weight(criterion).multiply(scale);
        shares.keySet().forEach(machine -> Guards.known("machine", machine, machines));
        BigDecimal left = whole.subtract(
                Work.sum(shares.values(), share -> Guards.nonNegative("a weight under " + criterion.label(), share)));
        if (left.signum() < 0) {
            throw Guards.malformed(
                    "the weights under " + criterion.label() + " add up to more than the scale times its weight");
        }
        return left;
    }

    /**
     * A machine idles for its least head and least tail. Capped at the makespan's bound, this holds if it is unused.
     */
    private BigDecimal weightedIdle(Map<String, BigDecimal> shares) {
        Map<String, BigDecimal> heads = new HashMap<>();
        Map<String, BigDecimal> tails = new HashMap<>();
        for (ShopInstance.Route route :
                shop.jobs().stream().flatMap(job -> job.routes().stream()).toList()) {
            BigDecimal[] remaining = Work.remaining(route);
            for (int index = 0; index < route.operations().size(); index++) {
                for (ShopInstance.Option option : route.operations().get(index).options()) {
                    if (option.duration().signum() > 0) {
                        heads.merge(option.machine(), remaining[0].subtract(remaining[index]), BigDecimal::min);
                        tails.merge(option.machine(), remaining[index + 1], BigDecimal::min);
                    }
                }
            }
        }
        return Work.sum(
                shares.entrySet(),
                share -> heads.getOrDefault(share.getKey(), BigDecimal.ZERO)
                        .add(tails.getOrDefault(share.getKey(), BigDecimal.ZERO))
                        .min(makespan)
                        .multiply(share.getValue()));
    }

    /** The least head, all the work and the least tail of operations that cannot overlap. */
    private BigDecimal span(List<Certificate.ForcedOperation> set) {
        if (set.isEmpty()) {
            return BigDecimal.ZERO;
        }
        Map<String, ShopInstance.Job> jobs = new HashMap<>();
        shop.jobs().forEach(job -> jobs.put(job.name(), job));
        Map<String, BigDecimal[]> remainingByJob = new HashMap<>();
        Set<Certificate.ForcedOperation> seen = new HashSet<>();
        Set<String> used = new HashSet<>();
        List<BigDecimal> heads = new ArrayList<>();
        List<BigDecimal> tails = new ArrayList<>();
        BigDecimal work = BigDecimal.ZERO;
        for (Certificate.ForcedOperation member : set) {
            Guards.known("job", member.job(), jobs.keySet());
            List<ShopInstance.Route> routes =
                    Objects.requireNonNull(jobs.get(member.job())).routes();
            ShopInstance.Option option = onlyOption(member, routes);
            used.add(option.machine());
            if (!seen.add(member) || used.size() > 1) {
                throw Guards.malformed(name(member) + " is listed twice, or is not on the machine of the others");
            }
            BigDecimal[] remaining = remainingByJob.computeIfAbsent(member.job(), job -> Work.remaining(routes.get(0)));
            heads.add(remaining[0].subtract(remaining[member.operation() - 1]));
            tails.add(remaining[member.operation()]);
            work = work.add(option.duration());
        }
        return Collections.min(heads).add(work).add(Collections.min(tails));
    }

    private static ShopInstance.Option onlyOption(Certificate.ForcedOperation member, List<ShopInstance.Route> routes) {
        List<ShopInstance.Operation> operations = routes.get(0).operations();
        if (member.operation() < 1 || member.operation() > operations.size()) {
            throw Guards.malformed("the instance has no " + name(member));
        }
        List<ShopInstance.Option> options =
                operations.get(member.operation() - 1).options();
        if (routes.size() > 1 || options.size() > 1) {
            throw Guards.malformed(name(member) + " has a choice of route or machine");
        }
        return options.get(0);
    }

    private static String name(Certificate.ForcedOperation member) {
        return "operation " + member.operation() + " of job \"" + member.job() + "\"";
    }
}
