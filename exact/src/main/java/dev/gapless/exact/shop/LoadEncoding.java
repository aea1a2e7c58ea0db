package dev.gapless.exact.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopCosts;
import dev.gapless.core.search.Totals;
import dev.gapless.exact.learning.Literals;
import dev.gapless.exact.learning.Model;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The makespan and workload terms of a {@link ShopEncoding}, and the load bounds that tie them to the choices. */
final class LoadEncoding {

    private final ShopEncoding encoding;
    private final Shop shop;
    private final Model model;
    private final MachineWeights weights;
    private final int horizon;

    LoadEncoding(ShopEncoding encoding, MachineWeights weights, int horizon) {
        this.encoding = encoding;
        this.shop = encoding.shop;
        this.model = encoding.model;
        this.weights = weights;
        this.horizon = horizon;
    }

    void limitCost(Totals caps) {
        int makespan = model.integer((int) weights.makespanBound(), horizon);
        int busiest = model.integer(0, (int) Math.min(horizon, caps.maxWorkload()));
        for (int route = 0; route < shop.routes(); route++) {
            encoding.follow(shop.endOperation(route) - 1, makespan, 0);
        }
        Inequality priced = new Inequality();
        priced.add(weights.onBottleneck, makespan);
        for (int machine = 0; machine < shop.machines(); machine++) {
            int head = idleEnd(machine, weights.ends::head);
            int tail = idleEnd(machine, weights.ends::tail);
            priced.add(weights.onMakespan[machine], head).add(weights.onMakespan[machine], tail);
            load(machine).add(1, head).add(1, tail).add(1, makespan ^ 1).atMostCeilings(0);
            if (shop.costs().maxWorkload() > 0) {
                load(machine).add(1, busiest ^ 1).atMostCeilings(0);
            }
        }
        addChoices(priced, weights::optionPrice).atMostCeilings(weights.scale);
        if (caps.totalWorkload() < shop.horizon()) {
            Inequality total = addChoices(new Inequality(), shop::duration);
            total.addIf(-caps.totalWorkload(), Literals.TRUE);
            total.atMostCeilings(0);
        }
        ShopCosts costs = shop.costs();
        addChoices(new Inequality(), option -> costs.totalWorkload() * shop.duration(option))
                .add(costs.makespan(), makespan)
                .add(costs.maxWorkload(), busiest)
                .atMostCeilings(1);
    }

    private Inequality load(int machine) {
        Inequality load = new Inequality();
        for (int option : weights.ends.options(machine)) {
            load.addIf(shop.duration(option), encoding.optionChosen[option]);
        }
        return load;
    }

    /** A variable that is at least the least idle time of the options chosen on a machine. */
    private int idleEnd(int machine, IntToLongFunction idle) {
        List<Integer> options = weights.ends.options(machine);

        int end = model.integer(0, (int) weights.ends.cap());
        for (long step : weights.ends.steps(machine, idle)) {
            atLeastUnless(
                    end,
                    (int) step,
                    options.stream()
                            .filter(option -> idle.applyAsLong(option) < step)
                            .mapToLong(option -> encoding.optionChosen[option]));
        }
        return end;
    }

    /** Adds the price of the chosen options: each job's cheapest possible route, and each operation's surcharge. */
    private Inequality addChoices(Inequality sum, IntToLongFunction price) {
        long[] least = IntStream.range(0, shop.operations())
                .mapToLong(op -> IntStream.range(shop.firstOption(op), shop.endOption(op))
                        .mapToLong(price)
                        .min()
                        .orElseThrow())
                .toArray();
        for (int job = 0; job < shop.jobs(); job++) {
            addChoice(
                    sum,
                    encoding.routeChosen,
                    shop.firstRoute(job),
                    shop.endRoute(job),
                    Literals.TRUE,
                    route -> Arrays.stream(least, shop.firstOperation(route), shop.endOperation(route))
                            .sum());
        }
        for (int op = 0; op < shop.operations(); op++) {
            long included = least[op];
            addChoice(
                    sum,
                    encoding.optionChosen,
                    shop.firstOption(op),
                    shop.endOption(op),
                    encoding.scheduled[op],
                    option -> price.applyAsLong(option) - included);
        }
        return sum;
    }

    /** Adds a step for each dearer price, which is paid once all cheaper alternatives are ruled out. */
    private void addChoice(Inequality sum, long[] chosen, int from, int to, long needed, IntToLongFunction price) {
        long[] prices =
                IntStream.range(from, to).mapToLong(price).distinct().sorted().toArray();
        sum.addIf(prices[0], Literals.TRUE);
        for (int step = 1; step < prices.length; step++) {
            long level = prices[step];
            int paid = model.integer(0, 1);
            atLeastUnless(
                    paid,
                    1,
                    LongStream.concat(
                            LongStream.of(Literals.not(needed)),
                            IntStream.range(from, to)
                                    .filter(each -> price.applyAsLong(each) < level)
                                    .mapToLong(each -> chosen[each])));
            IntStream.range(from, to)
                    .filter(each -> price.applyAsLong(each) >= level)
                    .forEach(each -> model.clause(Literals.not(chosen[each]), Literals.atLeast(paid, 1)));
            sum.add(level - prices[step - 1], paid);
        }
    }

    private void atLeastUnless(int view, int value, LongStream excuses) {
        model.clause(LongStream.concat(LongStream.of(Literals.atLeast(view, value)), excuses.distinct())
                .toArray());
    }

    /** A sum in the making, in which a variable may be added more than once. */
    private final class Inequality {
        private final Map<Integer, Long> factors = new LinkedHashMap<>();
        private long constant;

        Inequality add(long factor, int view) {
            factors.merge(view, factor, Long::sum);
            return this;
        }

        void addIf(long amount, long chosen) {
            if (chosen == Literals.TRUE) {
                constant += amount;
            } else {
                add(amount, Literals.view(chosen));
            }
        }

        /** Requires the sum to be at most this many times the ceiling. */
        void atMostCeilings(long times) {
            model.sum(
                    factors.entrySet().stream()
                            .map(term -> new Model.Term(term.getValue(), term.getKey()))
                            .toList(),
                    -constant,
                    times);
        }
    }
}
