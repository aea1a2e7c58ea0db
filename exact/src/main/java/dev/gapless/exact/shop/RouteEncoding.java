package dev.gapless.exact.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.search.MachineEnds;
import dev.gapless.exact.learning.Engine;
import dev.gapless.exact.learning.Literals;
import dev.gapless.exact.learning.Model;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A lean model of the multi-route makespan, for shops whose jobs are long beside the machines' loads. It has no load
 * sums, which say little there, and the routes that are not taken cost no propagation.
 */
final class RouteEncoding {
    final Model model = new Model();

    private final Shop shop;
    private final long[] taken;
    private final int[] start;

    /** Holds every schedule that ends by the ceiling. */
    RouteEncoding(Shop shop, MachineEnds ends, int ceiling) {
        this.shop = shop;
        taken = new long[shop.routes()];
        start = new int[shop.operations()];
        int makespan = model.integer(0, ceiling);
        new Inequality().add(1, makespan).atMostCeilings(1, model);
        for (int job = 0; job < shop.jobs(); job++) {
            chooseRoute(job);
        }
        for (int op = 0; op < start.length; op++) {
            int head = (int) shop.head(op);
            start[op] = model.integer(head, Math.max(head, ceiling - duration(op) - (int) shop.tail(op)));
            if (!shop.isFirst(op)) {
                model.edge(start[op - 1], start[op], duration(op - 1), Literals.TRUE);
            }
            if (shop.isLast(op)) {
                model.edge(start[op], makespan, duration(op), taken[shop.routeOf(op)]);
            }
        }
        for (int machine = 0; machine < shop.machines(); machine++) {
            sequence(ends.options(machine).stream().mapToInt(shop::operationOf).toArray(), ceiling);
        }
    }

    ShopSolution decode(Engine engine) {
        int[] option = new int[start.length];
        Arrays.setAll(
                option, op -> engine.holds(taken[shop.routeOf(op)]) ? shop.firstOption(op) : ShopSolution.SKIPPED);
        return ShopSolutions.earliest(
                shop, option, Arrays.stream(start).mapToLong(engine::valueOf).toArray());
    }

    private void chooseRoute(int job) {
        for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
            taken[route] = model.decision();
            for (int other = shop.firstRoute(job); other < route; other++) {
                model.clause(Literals.not(taken[route]), Literals.not(taken[other]));
            }
        }
        model.clause(Arrays.copyOfRange(taken, shop.firstRoute(job), shop.endRoute(job)));
    }

    private void sequence(int[] ops, int ceiling) {
        List<Model.Task> tasks = Arrays.stream(ops)
                .mapToObj(op -> new Model.Task(start[op], duration(op), taken[shop.routeOf(op)], ceiling))
                .toList();
        long[][] precedes = new long[ops.length][ops.length];
        for (int rank = 0; rank < ops.length; rank++) {
            int own = rank;
            int[] rivals = IntStream.range(0, ops.length)
                    .filter(other -> shop.jobOf(ops[other]) != shop.jobOf(ops[own]))
                    .toArray();
            for (int rival : rivals) {
                precedes[rank][rival] = rival < rank ? Literals.not(precedes[rival][rank]) : model.lazyDecision();
            }
            model.apart(
                    tasks.get(rank),
                    Arrays.stream(rivals).mapToObj(tasks::get).toList(),
                    Arrays.stream(rivals)
                            .mapToLong(rival -> precedes[own][rival])
                            .toArray());
        }
        if (ops.length > 1) {
            model.machine(tasks);
        }
    }

    private int duration(int op) {
        return (int) shop.shortest(op);
    }
}
