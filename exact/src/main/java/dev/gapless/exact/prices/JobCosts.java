package dev.gapless.exact.prices;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Objective;
import dev.gapless.core.problem.Setups;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.TimeLimits;
import dev.gapless.exact.tree.CostScale;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is known of each job alone, in ticks: its share of the cost, its earliest starts and its least setups. */
final class JobCosts {
    /** The terms that add up over jobs. */
    static final List<Criterion> TERMS = List.of(
            Criterion.TOTAL_WORKLOAD,
            Criterion.LATE_WORK,
            Criterion.TARDINESS,
            Criterion.TARDY_JOBS,
            Criterion.FLOW_TIME,
            Criterion.EARLINESS);

    private static final double SCALED_CEILING = 0x1p44;
    private static final int MOST_FAMILIES = 300;

    final Shop shop;
    final CostScale scale;

    /** Per option, a setup that it needs whatever comes before it. */
    final long[] setup;

    /** Per option, a time before which it cannot start. */
    final long[] head;

    private final long[] earlinessRate;
    private final long[] fixedCost;

    /** Later ends are charged as this one, so that no cost overflows. */
    private final long lastCharged;

    JobCosts(Shop shop) {
        this.shop = shop;
        Objective objective = shop.objective();
        earlinessRate = objective.rates(Criterion.EARLINESS);
        setup = leastSetups();
        head = heads();
        fixedCost = new long[shop.options()];
        Arrays.setAll(
                fixedCost,
                option -> objective.weight(Criterion.TOTAL_WORKLOAD) * shop.duration(option)
                        + objective.weight(Criterion.SETUP_TIME) * setup[option]);
        double rates = Stream.of(Criterion.TARDINESS, Criterion.FLOW_TIME)
                .flatMapToLong(term -> Arrays.stream(objective.rates(term)))
                .asDoubleStream()
                .sum();
        double largest = (double) objective.ceiling() + rates * (double) shop.horizon() + 1;
        lastCharged = largest < 0x1p58 ? 2 * shop.horizon() : shop.horizon();
        scale = new CostScale((long) Math.max(1, SCALED_CEILING / largest), objective.ceiling());
    }

    /** The least that an option adds to its job's cost if it ends within these times, scaled. */
    long least(int option, long firstEnd, long lastEnd) {
        int op = shop.operationOf(option);
        long cost = fixedCost[option] + shop.lateCost(option, firstEnd);
        if (shop.isLast(op)) {
            int job = shop.jobOf(op);
            long end = Math.min(firstEnd, lastCharged);
            long earlinessSaved = Math.max(0, Math.min(lastEnd, shop.due(job)) - end);
            cost += shop.objective().endCost(job, end) - earlinessRate[job] * earlinessSaved;
        }
        return cost * scale.factor();
    }

    /** Whether a start that the machine allows is past the fixed start, or leaves no way to keep the deadline. */
    boolean tooLate(int option, long start) {
        int op = shop.operationOf(option);
        return start > shop.limits().fixedStart(op)
                || shop.end(option, start) + shop.tail(op) > shop.limits().deadline(shop.jobOf(op));
    }

    private long[] heads() {
        TimeLimits limits = shop.limits();
        long[] heads = new long[shop.options()];
        long[] ends = new long[shop.jobs()];
        for (int job : limits.jobsInOrder()) {
            long release = Arrays.stream(limits.predecessors(job))
                    .mapToLong(earlier -> ends[earlier])
                    .reduce(limits.release(job), Math::max);
            ends[job] = Long.MAX_VALUE;
            for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
                long time = release;
                for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
                    long fixed = limits.fixedStart(op) == TimeLimits.NONE ? 0 : limits.fixedStart(op);
                    long ready = Math.max(time + limits.minWait(op), fixed);
                    time = Long.MAX_VALUE;
                    for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                        heads[option] = shop.firstStart(option, Math.max(ready, setup[option]));
                        time = Math.min(time, shop.end(option, heads[option]));
                    }
                }
                ends[job] = Math.min(ends[job], time);
            }
        }
        return heads;
    }

    private long[] leastSetups() {
        Setups setups = shop.setups();
        long[] least = new long[shop.options()];
        Map<Integer, Map<Integer, List<Integer>>> byMachine = IntStream.range(0, least.length)
                .filter(option -> shop.duration(option) > 0 && setups.on(shop.machine(option)))
                .boxed()
                .collect(Collectors.groupingBy(
                        shop::machine, Collectors.groupingBy(option -> setups.family(shop.operationOf(option)))));
        byMachine.values().removeIf(families -> families.size() > MOST_FAMILIES);
        byMachine.forEach((machine, families) -> families.forEach((family, options) -> {
            int op = shop.operationOf(options.get(0));
            long time = families.entrySet().stream()
                    .filter(before -> !before.getKey().equals(family) || options.size() > 1)
                    .mapToLong(before -> setups.between(
                            machine, shop.operationOf(before.getValue().get(0)), op))
                    .reduce(setups.between(machine, Setups.IDLE, op), Math::min);
            options.forEach(option -> least[option] = time);
        }));
        return least;
    }
}
