package dev.gapless.exact.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.exact.learning.Literals;
import dev.gapless.exact.learning.Model;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The makespan and workload terms of a {@link ShopEncoding}, and the load bounds that tie them to the choices. */
final class LoadEncoding {

    private final ShopEncoding encoding;
    private final Shop shop;
    private final Model model;
    private final MachineWeights weights;
    private final int makespan;

    LoadEncoding(ShopEncoding encoding, MachineWeights weights) {
        this.encoding = encoding;
        this.shop = encoding.shop;
        this.model = encoding.model;
        this.weights = weights;
        makespan = model.integer((int) weights.makespanBound(), encoding.horizon);
        for (int job = 0; job < shop.jobs(); job++) {
            encoding.times.followJob(job, makespan, 0);
        }
        Inequality priced = new Inequality().add(weights.onBottleneck, makespan);
        for (int machine = 0; machine < shop.machines(); machine++) {
            int head = idleEnd(machine, weights.ends::head);
            int tail = idleEnd(machine, weights.ends::tail);
            priced.add(weights.onMakespan[machine], head).add(weights.onMakespan[machine], tail);
            load(machine).add(1, head).add(1, tail).add(1, makespan ^ 1).atMost(0, model);
        }
        addChoices(priced, weights::optionPrice).atMostCeilings(weights.scale, model);
    }

    Inequality makespan() {
        return new Inequality().add(1, makespan);
    }

    Inequality maxWorkload() {
        int busiest = model.integer(0, encoding.horizon);
        for (int machine = 0; machine < shop.machines(); machine++) {
            load(machine).add(1, busiest ^ 1).atMost(0, model);
        }
        return new Inequality().add(1, busiest);
    }

    Inequality totalWorkload() {
        return addChoices(new Inequality(), shop::duration);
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
            encoding.atLeastUnless(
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
        sum.plus(prices[0]);
        for (int step = 1; step < prices.length; step++) {
            long level = prices[step];
            int paid = model.integer(0, 1);
            encoding.atLeastUnless(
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
}
