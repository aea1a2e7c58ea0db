package dev.gapless.models.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopCosts;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.Totals;
import dev.gapless.models.Factors;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipSize;
import dev.gapless.models.mip.MipValues;
import dev.gapless.models.mip.Relation;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.mip.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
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
        Support.CLASSIC.require(shop.features(), "the MIP model");
        this.shop = shop;
        this.model = model;
        follows = new Linear[shop.routes()];
        uses = new Linear[shop.options()];
        oneRouteEach();
        oneMachineEach();
    }

    /** Covers the choices and {@link #minimiseMakespanAndWorkloads}, but for the terms of the routes' ends. */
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
     * Minimises a Cmax + b Wmax + c Σo p[o].
     *
     * @param routeEnd when a route ends; it must be able to be 0 when the route is not followed
     */
    void minimiseMakespanAndWorkloads(long horizon, IntFunction<Linear> routeEnd) {
        minimiseMakespanAndWorkloads(horizon, routeEnd, makespan -> {});
    }

    /** The same, with further rows on the makespan if it has any weight. */
    void minimiseMakespanAndWorkloads(long horizon, IntFunction<Linear> routeEnd, Consumer<Variable> furtherRows) {
        ShopCosts costs = shop.costs();
        Sum objective = new Sum();
        if (Factors.priced("the makespan", costs.makespan())) {
            Variable makespan = makespan(horizon, routeEnd);
            furtherRows.accept(makespan);
            objective.plus(costs.makespan(), makespan);
        }
        if (Factors.priced("the max workload", costs.maxWorkload())) {
            objective.plus(costs.maxWorkload(), maxWorkload(horizon));
        }
        for (int op = 0; op < shop.operations(); op++) {
            objective.plus(costs.totalWorkload(), duration(op));
        }
        model.minimise(objective);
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
        int[] option = new int[shop.operations()];
        Arrays.fill(option, ShopSolution.SKIPPED);
        for (int each = 0; each < shop.options(); each++) {
            if (values.holds(uses[each])) {
                option[shop.operationOf(each)] = each;
            }
        }
        return ShopSolutions.earliest(
                shop, option, IntStream.range(0, option.length).mapToLong(key).toArray());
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
