package dev.gapless.models.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Objective;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.problem.Timetable;
import dev.gapless.core.search.Totals;
import dev.gapless.models.Factors;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipSize;
import dev.gapless.models.mip.MipValues;
import dev.gapless.models.mip.Relation;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.mip.UnusablePoint;
import dev.gapless.models.mip.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The choice of routes and machines in a shop's MIP, and the objectives built on it. A forced choice is a constant. */
final class MipChoices {
    private final Shop shop;
    private final MipModel model;

    /** z[r]: the job follows route r. */
    private final Linear[] follows;

    /** x[o,k]: operation o runs on machine k. Indexed by option. */
    private final Linear[] uses;

    MipChoices(Shop shop, MipModel model) {
        this.shop = shop;
        this.model = model;
        follows = new Linear[shop.routes()];
        uses = new Linear[shop.options()];
        oneRouteEach();
        oneMachineEach();
    }

    /** Covers the choices and {@link #makespanAndWorkloads}, but for the terms of the routes' ends. */
    static MipSize size(Shop shop) {
        double choices = (double) shop.routes() + shop.options();
        return new MipSize(choices + 2, choices + shop.jobs() + shop.machines(), 4 * choices);
    }

    Linear follows(int route) {
        return follows[route];
    }

    Linear uses(int option) {
        return uses[option];
    }

    /** p[o] = Σk p[o,k] x[o,k], which is 0 off the chosen route. */
    Linear duration(int op) {
        Sum duration = new Sum();
        for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
            duration.plus(shop.duration(option), uses[option]);
        }
        return duration;
    }

    /**
     * The cost a Cmax + b Wmax + c Σo p[o].
     *
     * @param routeEnd when a route ends; it must be able to be 0 when the route is not followed
     */
    Sum makespanAndWorkloads(long horizon, IntFunction<Linear> routeEnd) {
        return makespanAndWorkloads(horizon, routeEnd, makespan -> {});
    }

    /** The same, with further rows on the makespan if it has any weight. */
    Sum makespanAndWorkloads(long horizon, IntFunction<Linear> routeEnd, Consumer<Variable> furtherRows) {
        Objective objective = shop.objective();
        Sum cost = new Sum();
        if (Factors.priced("the makespan", objective.weight(Criterion.MAKESPAN))) {
            Variable makespan = makespan(horizon, routeEnd);
            furtherRows.accept(makespan);
            cost.plus(objective.weight(Criterion.MAKESPAN), makespan);
        }
        if (Factors.priced("the max workload", objective.weight(Criterion.MAX_WORKLOAD))) {
            cost.plus(objective.weight(Criterion.MAX_WORKLOAD), maxWorkload(horizon));
        }
        for (int op = 0; op < shop.operations(); op++) {
            cost.plus(objective.weight(Criterion.TOTAL_WORKLOAD), duration(op));
        }
        return cost;
    }

    /** By machine, its options that take time. An operation of duration 0 meets no other, no setup and no downtime. */
    static Map<Integer, List<Integer>> byMachine(Shop shop) {
        return IntStream.range(0, shop.options())
                .filter(option -> shop.duration(option) > 0)
                .boxed()
                .collect(Collectors.groupingBy(shop::machine, TreeMap::new, Collectors.toList()));
    }

    /** Whether starting everything as early as possible can cost more, or fail to keep a max-wait. */
    boolean timesAreDecisions() {
        return shop.features().contains(Feature.EARLINESS) || shop.features().contains(Feature.MAX_WAITS);
    }

    void keepWorkloadsWithin(Totals caps) {
        Sum total = new Sum();
        for (Sum load : loads()) {
            model.require("workload", load.atMost(Math.min(shop.horizon(), caps.maxWorkload())));
            total.plus(load);
        }
        model.require("total", total.atMost(Math.min(shop.horizon(), caps.totalWorkload())));
    }

    /** The chosen options, each machine taking its operations in the order of their keys, timed in whole numbers. */
    ShopSolution solution(MipValues values, IntToLongFunction key) {
        return timed(values, key, op -> 0);
    }

    /** The chosen options at these starts. One is put off only if the solver's tolerances let it come too soon. */
    ShopSolution solutionAt(MipValues values, IntToLongFunction start) {
        return timed(values, start, start);
    }

    private ShopSolution timed(MipValues values, IntToLongFunction key, IntToLongFunction notBefore) {
        int[] option = new int[shop.operations()];
        Arrays.fill(option, ShopSolution.SKIPPED);
        for (int each = 0; each < shop.options(); each++) {
            if (values.holds(uses[each])) {
                option[shop.operationOf(each)] = each;
            }
        }
        long[] keys = IntStream.range(0, option.length).mapToLong(key).toArray();
        return Timetable.of(shop, option, keys, notBefore).orElseThrow(UnusablePoint::new);
    }

    /** The rows that fix the routes and machines to a solution's, in a list that may be added to. */
    List<Relation> decisions(ShopSolution solution) {
        List<Relation> fixed = new ArrayList<>();
        ShopSolutions.running(solution).forEach(op -> fixed.add(uses[solution.option()[op]].equalTo(1)));
        return fixed;
    }

    private void oneRouteEach() {
        // Σr z[r] = 1
        for (int job = 0; job < shop.jobs(); job++) {
            boolean forced = shop.endRoute(job) - shop.firstRoute(job) == 1;
            Sum routes = new Sum();
            for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
                follows[route] = forced ? Sum.of(1) : model.binary("z", route);
                routes.plus(follows[route]);
            }
            model.require("route", routes.equalTo(1));
        }
    }

    private void oneMachineEach() {
        // Σk x[o,k] = z[r]
        for (int op = 0; op < shop.operations(); op++) {
            boolean forced = shop.endOption(op) - shop.firstOption(op) == 1;
            Linear runs = follows[shop.routeOf(op)];
            Sum machines = new Sum();
            for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                uses[option] = forced ? runs : model.binary("x", op, shop.machine(option));
                machines.plus(uses[option]);
            }
            model.require("assign", machines.equalTo(runs));
        }
    }

    private Variable makespan(long horizon, IntFunction<Linear> routeEnd) {
        Variable makespan = model.integer(0, horizon, "Cmax");
        // Cmax ≥ Σr the end of route r, for each job
        for (int job = 0; job < shop.jobs(); job++) {
            Sum end = new Sum();
            for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
                end.plus(routeEnd.apply(route));
            }
            model.require("makespan", makespan.atLeast(end));
        }
        return makespan;
    }

    private List<Sum> loads() {
        List<Sum> loads = Stream.generate(Sum::new).limit(shop.machines()).toList();
        for (int option = 0; option < shop.options(); option++) {
            loads.get(shop.machine(option)).plus(shop.duration(option), uses[option]);
        }
        return loads;
    }

    private Variable maxWorkload(long horizon) {
        Variable busiest = model.integer(0, horizon, "Wmax");

        // Wmax ≥ Σo p[o,k] x[o,k]
        for (Sum each : loads()) {
            model.require("workload", busiest.atLeast(each));
        }
        return busiest;
    }
}
