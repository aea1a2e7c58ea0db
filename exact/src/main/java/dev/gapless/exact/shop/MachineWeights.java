package dev.gapless.exact.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Objective;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopCosts;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.MachineEnds;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The Lagrangian bound of the choice of routes and machines. The makespan is at least any weighted mean of the
 * machines' loads plus idle ends, and the max workload any weighted mean of the loads. Under fixed weights each job
 * simply takes its cheapest choices. The weights are found in floating point, and the bound is then computed in
 * integers.
 */
public final class MachineWeights {
    private static final long MAX_SCALE = 1 << 14;

    /** Option prices that the search for weights may look at in all. */
    private static final int EFFORT = 4_000_000;

    private static final int MAX_ROUNDS = 1500;

    private final Shop shop;
    private final long makespanBound;
    private final ShopCosts costs;
    final MachineEnds ends;

    /** What the weights are multiplied by. */
    final long scale;

    /** By machine: its share of the makespan's weight. */
    final long[] onMakespan;

    /** By machine: the price of a unit of work there. */
    final long[] price;

    /** The share of the makespan's weight that rests on the bottleneck bound. */
    final long onBottleneck;

    public MachineWeights(Shop shop) {
        // Other terms only add to the cost, and other rules only take schedules away.
        Support.GENERAL.require(shop.features(), "the bound from machine weights");
        this.shop = shop;
        makespanBound = Bottlenecks.makespan(shop);
        ends = new MachineEnds(shop, makespanBound);
        Objective objective = shop.objective();
        costs = new ShopCosts(
                false,
                objective.weight(Criterion.MAKESPAN),
                objective.weight(Criterion.MAX_WORKLOAD),
                objective.weight(Criterion.TOTAL_WORKLOAD));
        scale = Math.max(1, Math.min(MAX_SCALE, (1L << 60) / Math.max(1, costs.weigh(1, 1, 1) * shop.horizon())));
        int machines = shop.machines();
        double[][] shares = search();
        // Rounding down keeps the sums within the objective's weights.
        onMakespan = IntStream.range(0, machines)
                .mapToLong(each -> part(costs.makespan(), shares[0][each]))
                .toArray();
        price = IntStream.range(0, machines)
                .mapToLong(each ->
                        onMakespan[each] + part(costs.maxWorkload(), shares[1][each]) + scale * costs.totalWorkload())
                .toArray();
        onBottleneck = scale * costs.makespan() - Arrays.stream(onMakespan).sum();
    }

    /** No schedule costs less. */
    public long bound() {
        long priced = onBottleneck * makespanBound;
        long work = 0;
        for (int machine = 0; machine < price.length; machine++) {
            priced += onMakespan[machine] * ends.leastIdle(machine);
        }
        for (int job = 0; job < shop.jobs(); job++) {
            priced += IntStream.range(shop.firstRoute(job), shop.endRoute(job))
                    .mapToLong(this::routePrice)
                    .min()
                    .orElseThrow();
            work += IntStream.range(shop.firstRoute(job), shop.endRoute(job))
                    .mapToLong(shop::length)
                    .min()
                    .orElseThrow();
        }
        return Math.max(
                (priced + scale - 1) / scale,
                costs.weigh(makespanBound, (work + price.length - 1) / price.length, work));
    }

    long makespanBound() {
        return makespanBound;
    }

    long optionPrice(int option) {
        return price[shop.machine(option)] * shop.duration(option);
    }

    private long operationPrice(int op) {
        return IntStream.range(shop.firstOption(op), shop.endOption(op))
                .mapToLong(this::optionPrice)
                .min()
                .orElseThrow();
    }

    private long routePrice(int route) {
        return IntStream.range(shop.firstOperation(route), shop.endOperation(route))
                .mapToLong(this::operationPrice)
                .sum();
    }

    private long part(long weight, double share) {
        return (long) ((double) (scale * weight) * share * (1 - 1e-9));
    }

    /** Multiplicative weights with a shrinking step. The makespan has one share more, for the bottleneck bound. */
    private double[][] search() {
        int machines = shop.machines();

        double[][] shares = {new double[machines + 1], new double[machines]};
        Arrays.fill(shares[0], 1.0 / (machines + 1));
        Arrays.fill(shares[1], 1.0 / machines);
        double[][] best = {shares[0].clone(), shares[1].clone()};
        double bestValue = -1;
        double[] idle = IntStream.range(0, machines)
                .mapToDouble(each -> (double) ends.leastIdle(each))
                .toArray();
        double[] unit = new double[machines];
        double[] load = new double[machines];
        double[] span = new double[machines + 1];
        span[machines] = (double) makespanBound;
        boolean forced = shop.options() == shop.operations() && shop.routes() == shop.jobs();
        int rounds = forced
                ? 20
                : Math.max(20, Math.min(Math.min(MAX_ROUNDS, 10 * shop.options()), EFFORT / shop.options()));
        for (int round = 0; round < rounds; round++) {
            for (int each = 0; each < machines; each++) {
                unit[each] = (double) costs.makespan() * shares[0][each]
                        + (double) costs.maxWorkload() * shares[1][each]
                        + (double) costs.totalWorkload();
            }
            cheapestLoads(unit, load);
            double value = (double) costs.makespan() * shares[0][machines] * span[machines];
            for (int each = 0; each < machines; each++) {
                span[each] = load[each] + idle[each];
                value += unit[each] * load[each] + (double) costs.makespan() * shares[0][each] * idle[each];
            }
            if (value > bestValue) {
                bestValue = value;
                best = new double[][] {shares[0].clone(), shares[1].clone()};
            }
            double step = 6 * Math.pow(0.002, (double) round / rounds);
            shift(shares[0], span, step);
            shift(shares[1], load, step);
        }
        return best;
    }

    private static void shift(double[] shares, double[] gain, double step) {
        double most = 1;
        for (double each : gain) {
            most = Math.max(most, each);
        }
        double sum = 0;
        for (int each = 0; each < shares.length; each++) {
            shares[each] = Math.max(1e-7, shares[each] * Math.exp(step * (gain[each] / most - 1)));
            sum += shares[each];
        }
        for (int each = 0; each < shares.length; each++) {
            shares[each] /= sum;
        }
    }

    private void cheapestLoads(double[] unit, double[] load) {
        Arrays.fill(load, 0);
        for (int job = 0; job < shop.jobs(); job++) {
            int cheapest = shop.firstRoute(job);
            double least = Double.MAX_VALUE;
            for (int route = cheapest; route < shop.endRoute(job); route++) {
                double cost = 0;
                for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
                    cost += cost(cheapestOption(op, unit), unit);
                }
                cheapest = cost < least ? route : cheapest;
                least = Math.min(least, cost);
            }
            for (int op = shop.firstOperation(cheapest); op < shop.endOperation(cheapest); op++) {
                int option = cheapestOption(op, unit);
                load[shop.machine(option)] += (double) shop.duration(option);
            }
        }
    }

    private int cheapestOption(int op, double[] unit) {
        int cheapest = shop.firstOption(op);
        for (int option = cheapest + 1; option < shop.endOption(op); option++) {
            cheapest = cost(option, unit) < cost(cheapest, unit) ? option : cheapest;
        }
        return cheapest;
    }

    private double cost(int option, double[] unit) {
        return unit[shop.machine(option)] * (double) shop.duration(option);
    }
}
