package dev.gapless.heuristics.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.problem.Support;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A first schedule in O(N log N): routes and machines that balance the load, then non-delay dispatching. */
public final class ShopConstruction {
    private ShopConstruction() {}

    public static ShopSolution of(Shop shop) {
        Support.CLASSIC.require(shop.features(), "the construction");
        int[] option = balancedChoices(shop);
        Comparator<Integer> mostWorkLeft = Comparator.comparingLong(op -> -shop.tail(op));
        Comparator<Integer> heaviest = Comparator.comparingLong(op -> -shop.weight(shop.jobOf(op)));
        boolean lateWork = shop.objective().is(Criterion.LATE_WORK);
        return dispatch(
                shop, option, lateWork ? heaviest.thenComparingLong(op -> shop.due(shop.jobOf(op))) : mostWorkLeft);
    }

    /** Each job in turn takes the route and machines that add least to the sum of squared loads. */
    private static int[] balancedChoices(Shop shop) {
        int[] option = new int[shop.operations()];
        Arrays.fill(option, ShopSolution.SKIPPED);
        double[] load = new double[shop.machines()];
        // As if half the work were already spread, so that the first jobs do not take slow machines just for being
        // empty.
        Arrays.fill(
                load,
                IntStream.range(0, shop.jobs())
                                .mapToDouble(job -> (double) shop.length(shop.firstRoute(job)))
                                .sum()
                        / (2.0 * load.length));
        IntToDoubleFunction growth =
                each -> (double) shop.duration(each) * (2 * load[shop.machine(each)] + (double) shop.duration(each));
        IntUnaryOperator cheapest = op -> least(shop.firstOption(op), shop.endOption(op), growth);
        for (int job = 0; job < shop.jobs(); job++) {
            int route = least(
                    shop.firstRoute(job),
                    shop.endRoute(job),
                    each -> IntStream.range(shop.firstOperation(each), shop.endOperation(each))
                            .map(cheapest)
                            .mapToDouble(growth)
                            .sum());
            for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
                option[op] = cheapest.applyAsInt(op);
                load[shop.machine(option[op])] += (double) shop.duration(option[op]);
            }
        }
        return option;
    }

    private static int least(int from, int to, IntToDoubleFunction key) {
        int best = from;
        for (int candidate = from + 1; candidate < to; candidate++) {
            if (key.applyAsDouble(candidate) < key.applyAsDouble(best)) {
                best = candidate;
            }
        }
        return best;
    }

    /** At some time an operation arrives at its machine, or, with {@code operation} -1, the machine picks its next. */
    private record Event(long time, int machine, int operation) {}

    private static ShopSolution dispatch(Shop shop, int[] option, Comparator<Integer> priority) {
        PriorityQueue<Event> events = new PriorityQueue<>(
                Comparator.comparingLong(Event::time).thenComparingInt(event -> -event.operation()));
        List<PriorityQueue<Integer>> waiting = Stream.generate(
                        () -> new PriorityQueue<>(priority.thenComparingInt(op -> op)))
                .limit(shop.machines())
                .toList();
        long[] free = new long[shop.machines()];
        long[] start = new long[shop.operations()];
        for (int op = 0; op < option.length; op++) {
            if (option[op] != ShopSolution.SKIPPED && shop.isFirst(op)) {
                events.add(new Event(0, shop.machine(option[op]), op));
            }
        }
        while (!events.isEmpty()) {
            Event event = events.remove();
            int machine = event.machine();
            if (event.operation() >= 0) {
                waiting.get(machine).add(event.operation());
                events.add(new Event(event.time(), machine, -1));
            } else if (free[machine] <= event.time() && !waiting.get(machine).isEmpty()) {
                int op = waiting.get(machine).remove();
                start[op] = event.time();
                free[machine] = event.time() + shop.duration(option[op]);
                events.add(new Event(free[machine], machine, -1));
                if (!shop.isLast(op)) {
                    events.add(new Event(free[machine], shop.machine(option[op + 1]), op + 1));
                }
            }
        }
        return ShopSolutions.earliest(shop, option, start);
    }
}
