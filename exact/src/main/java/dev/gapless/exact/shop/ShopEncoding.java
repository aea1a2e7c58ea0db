package dev.gapless.exact.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.Symmetry;
import dev.gapless.core.search.Totals;
import dev.gapless.exact.learning.Engine;
import dev.gapless.exact.learning.Literals;
import dev.gapless.exact.learning.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A shop for the learning solver: a start per operation, and a Boolean per route, per option and per order of two
 * options on a machine. Under late work, an operation that starts at or after its due date needs no machine, which
 * makes a job's late work simply its tardiness.
 */
final class ShopEncoding {
    final Shop shop;
    final Model model = new Model();
    final long[] routeChosen;

    /** Whether an operation needs a machine. */
    final long[] scheduled;

    final long[] optionChosen;
    final int[] start;

    /** A Boolean that says that one option runs before another. */
    private record Order(long literal, int first, int second) {}

    private final List<Order> orders = new ArrayList<>();
    private final int horizon;

    /** Holds an optimal solution if that costs at most the ceiling. */
    ShopEncoding(Shop shop, MachineWeights weights, long ceiling) {
        this(shop, weights, ceiling, Totals.UNLIMITED);
    }

    /** The same, among the solutions whose terms are within the caps. A capped max workload must have some weight. */
    ShopEncoding(Shop shop, MachineWeights weights, long ceiling, Totals caps) {
        Support.CLASSIC.require(shop.features(), "clause learning");
        this.shop = shop;
        long weight = shop.costs().makespan();
        long affordable = weight == 0 ? shop.horizon() : Math.max(0, ceiling) / weight;
        horizon = (int) Math.min(shop.horizon(), Math.min(affordable, caps.makespan()));
        routeChosen = new long[shop.routes()];
        scheduled = new long[shop.operations()];
        optionChosen = new long[shop.options()];
        start = new int[shop.operations()];
        for (int job = 0; job < shop.jobs(); job++) {
            chooseOne(routeChosen, shop.firstRoute(job), shop.endRoute(job), Literals.TRUE);
        }
        for (int op = 0; op < shop.operations(); op++) {
            place(op);
            chooseOne(optionChosen, shop.firstOption(op), shop.endOption(op), scheduled[op]);
        }
        if (shop.costs().lateWork()) {
            limitLateWork();
        } else {
            new LoadEncoding(this, weights, horizon).limitCost(caps);
        }
        for (int machine = 0; machine < shop.machines(); machine++) {
            keepExclusive(weights.ends.options(machine));
        }
        Symmetry.jobs(shop).forEach(this::orderTwinJobs);
        Symmetry.machines(shop).forEach(this::orderTwinMachines);
    }

    /** The pairs of options that share a machine, which is what the encoding's size depends on. */
    static double pairs(Shop shop) {
        double[] options = new double[shop.machines()];
        IntStream.range(0, shop.options()).forEach(option -> options[shop.machine(option)]++);
        return Arrays.stream(options).map(count -> count * (count - 1) / 2).sum();
    }

    /** Steers the search towards a known solution. */
    void prefer(ShopSolution solution, Engine engine) {
        IntPredicate used = option -> {
            int op = shop.operationOf(option);
            return solution.option()[op] == option && (!shop.costs().lateWork() || solution.start()[op] < due(op));
        };
        for (Order order : orders) {
            boolean before = used.test(order.first)
                    && used.test(order.second)
                    && solution.start()[shop.operationOf(order.first)]
                            < solution.start()[shop.operationOf(order.second)];
            prefer(order.literal, before, engine);
        }
        for (int op = 0; op < shop.operations(); op++) {
            prefer(scheduled[op], solution.runs(op) && used.test(solution.option()[op]), engine);
        }
        IntStream.range(0, shop.options()).forEach(option -> prefer(optionChosen[option], used.test(option), engine));
        IntStream.range(0, shop.routes())
                .forEach(route -> prefer(routeChosen[route], solution.runs(shop.firstOperation(route)), engine));
    }

    ShopSolution decode(Engine engine) {
        int[] option = new int[shop.operations()];
        long[] key = new long[shop.operations()];
        for (int op = 0; op < option.length; op++) {
            option[op] = engine.holds(routeChosen[shop.routeOf(op)])
                    ? IntStream.range(shop.firstOption(op), shop.endOption(op))
                            .filter(each -> engine.holds(optionChosen[each]))
                            .findFirst()
                            .orElse(shop.fastest(op))
                    : ShopSolution.SKIPPED;
            key[op] = engine.holds(scheduled[op]) ? engine.valueOf(start[op]) : Long.MAX_VALUE;
        }
        return ShopSolutions.earliest(shop, option, key);
    }

    /** A variable is at least the end of an operation plus a distance. */
    void follow(int op, int later, int distance) {
        model.edge(start[op], later, (int) shop.shortest(op) + distance, routeChosen[shop.routeOf(op)]);
        for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
            if (shop.duration(option) > shop.shortest(op)) {
                model.edge(start[op], later, (int) shop.duration(option) + distance, optionChosen[option]);
            }
        }
    }

    private static void prefer(long literal, boolean holds, Engine engine) {
        engine.prefer(holds ? literal : Literals.not(literal));
    }

    /** Exactly one of a range of literals holds if the condition does, and otherwise none. */
    private void chooseOne(long[] literals, int from, int to, long condition) {
        if (to == from + 1) {
            literals[from] = condition;
            return;
        }
        for (int each = from; each < to; each++) {
            literals[each] = model.decision();
            model.clause(Literals.not(literals[each]), condition);
            for (int other = from; other < each; other++) {
                model.clause(Literals.not(literals[each]), Literals.not(literals[other]));
            }
        }
        model.clause(LongStream.concat(Arrays.stream(literals, from, to), LongStream.of(Literals.not(condition)))
                .toArray());
    }

    private void place(int op) {
        long chosen = routeChosen[shop.routeOf(op)];
        int head = (int) shop.head(op);
        scheduled[op] = chosen;
        if (shop.costs().lateWork()) {
            start[op] = model.integer(head, 2 * horizon);
            scheduled[op] = model.decision();
            model.clause(Literals.not(scheduled[op]), chosen);
            model.clause(Literals.not(scheduled[op]), Literals.atMost(start[op], due(op) - 1));
            model.clause(Literals.not(chosen), scheduled[op], Literals.atLeast(start[op], due(op)));
        } else {
            start[op] = model.integer(head, Math.max(head, horizon - (int) (shop.shortest(op) + shop.tail(op))));
        }
        if (!shop.isFirst(op)) {
            follow(op - 1, start[op], 0);
        }
    }

    /** Σ w·L ≤ the ceiling, with L ≥ the job's end − its due date. */
    private void limitLateWork() {
        List<Model.Term> cost = new ArrayList<>();
        for (int job = 0; job < shop.jobs(); job++) {
            int late = model.integer(0, horizon);
            for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
                int last = shop.endOperation(route) - 1;
                follow(last, late, -due(last));
            }
            cost.add(new Model.Term(shop.weight(job), late));
        }
        model.sum(cost, 0, 1);
    }

    /** The first twin takes a route that comes no later. On the same route, it does not start later. */
    private void orderTwinJobs(Symmetry.Pair twins) {
        int first = shop.firstRoute(twins.first());
        int second = shop.firstRoute(twins.second());
        for (int rank = 0; rank < shop.endRoute(twins.first()) - first; rank++) {
            long notFirst = Literals.not(routeChosen[first + rank]);
            for (int lower = 0; lower < rank; lower++) {
                model.clause(notFirst, Literals.not(routeChosen[second + lower]));
            }
            long both = model.decision();
            model.clause(both, notFirst, Literals.not(routeChosen[second + rank]));
            model.edge(start[shop.firstOperation(first + rank)], start[shop.firstOperation(second + rank)], 0, both);
        }
    }

    /** In file order, the first of two twin machines is used before the second is. */
    private void orderTwinMachines(Symmetry.Pair twins) {
        int used = model.integer(0, 0);
        for (int op = 0; op < shop.operations(); op++) {
            int onFirst = shop.optionOn(op, twins.first());
            if (onFirst >= 0) {
                model.clause(Literals.not(optionChosen[shop.optionOn(op, twins.second())]), Literals.atLeast(used, 1));
                int usedBefore = used;
                used = model.integer(0, 1);
                model.clause(Literals.atMost(used, 0), Literals.atLeast(usedBefore, 1), optionChosen[onFirst]);
            }
        }
    }

    private void keepExclusive(List<Integer> options) {
        for (int rank = 0; rank < options.size(); rank++) {
            for (int second : options.subList(rank + 1, options.size())) {
                int first = options.get(rank);
                // A job's own operations are already in order, or on different routes.
                if (shop.jobOf(shop.operationOf(first)) != shop.jobOf(shop.operationOf(second))) {
                    order(first, second);
                }
            }
        }

        model.machine(options.stream()
                .map(option -> {
                    int op = shop.operationOf(option);
                    return new Model.Task(
                            start[op],
                            (int) shop.duration(option),
                            optionChosen[option],
                            shop.costs().lateWork() ? due(op) - 1 : horizon);
                })
                .toList());
    }

    private void order(int first, int second) {
        long forward = model.decision();
        long backward = Literals.not(forward);
        if (optionChosen[first] != Literals.TRUE || optionChosen[second] != Literals.TRUE) {
            backward = model.decision();
            model.clause(forward, backward, Literals.not(optionChosen[first]), Literals.not(optionChosen[second]));
            model.clause(Literals.not(forward), Literals.not(backward));
            for (long either : new long[] {forward, backward}) {
                model.clause(Literals.not(either), optionChosen[first]);
                model.clause(Literals.not(either), optionChosen[second]);
            }
        }
        precede(forward, first, second);
        precede(backward, second, first);
    }

    private void precede(long literal, int first, int second) {
        model.edge(
                start[shop.operationOf(first)], start[shop.operationOf(second)], (int) shop.duration(first), literal);
        orders.add(new Order(literal, first, second));
    }

    /** All work is late before 0 and none after the horizon, so the due date can be brought between them. */
    private int due(int op) {
        return (int) Math.max(0, Math.min(horizon, shop.due(shop.jobOf(op))));
    }
}
