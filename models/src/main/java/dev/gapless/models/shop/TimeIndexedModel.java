package dev.gapless.models.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Objective;
import dev.gapless.core.problem.Resources;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.core.problem.TimeLimits;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipValues;
import dev.gapless.models.mip.Relation;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.mip.Variable;
import dev.gapless.models.shop.TimeIndexedStarts.Start;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows and the objective of {@link TimeIndexedShopMip}. */
final class TimeIndexedModel {
    private final Shop shop;
    private final TimeLimits limits;
    private final MipModel model;
    private final long horizon;
    private final MipChoices choices;
    private final TimeIndexedStarts starts;
    private final Sum setupTime = new Sum();

    TimeIndexedModel(Shop shop, MipModel model, MipWindows windows) {
        Support.GENERAL.require(shop.features(), "the time-indexed model");
        this.shop = shop;
        this.model = model;
        horizon = windows.horizon();
        limits = shop.limits();
        choices = new MipChoices(shop, model);
        starts = new TimeIndexedStarts(shop, model, choices, windows);
        jobOrder();
        maxWaits();
        precedences();
        machines();
        resources();
        if (!Support.CLASSIC.covers(shop)) {
            // Over a general shop's long horizon, probing the starts takes SCIP longer than its search.
            model.skipProbing();
        }
    }

    MipChoices choices() {
        return choices;
    }

    /** What a job's end or an operation's late work costs is a coefficient of the start that causes it. */
    void minimise() {
        Objective objective = shop.objective();
        Sum cost = choices.makespanAndWorkloads(horizon, this::routeEnd).plus(starts.postponedCost());
        starts.all().forEach(start -> cost.plus(shop.lateCost(start.option(), start.end()), start.chosen()));
        for (int job = 0; job < shop.jobs(); job++) {
            for (Start start : starts.closing(job).toList()) {
                cost.plus(objective.endCost(job, start.end()), start.chosen());
            }
        }
        if (objective.weight(Criterion.MAX_TARDINESS) > 0) {
            cost.plus(objective.weight(Criterion.MAX_TARDINESS), maxTardiness());
        }
        model.minimise(cost.plus(objective.weight(Criterion.SETUP_TIME), setupTime));
    }

    /** An operation with no start is postponed or off the route. */
    ShopSolution solution(MipValues values) {
        IntToLongFunction time = op -> starts.of(op).stream()
                .filter(start -> values.holds(start.chosen()))
                .mapToLong(Start::time)
                .findFirst()
                .orElse(Long.MAX_VALUE);
        return choices.timesAreDecisions() ? choices.solutionAt(values, time) : choices.solution(values, time);
    }

    /** An operation that matches no start is postponed, where the model allows that. */
    List<Relation> decisions(ShopSolution solution) {
        List<Relation> fixed = choices.decisions(solution);
        starts.all().forEach(start -> {
            int op = shop.operationOf(start.option());
            boolean taken = start.option() == solution.option()[op] && start.time() == solution.start()[op];
            fixed.add(start.chosen().equalTo(taken ? 1 : 0));
        });
        return fixed;
    }

    private void jobOrder() {
        // wait[o,t] = wait[o,t−1] + (o−1 ends at t − minWait[o]) − (o starts at t) ≥ 0
        for (int op = 0; op < shop.operations(); op++) {
            if (!shop.isFirst(op)) {
                inOrder(starts.of(op - 1).stream(), limits.minWait(op), starts.of(op).stream())
                        .require(model, "wait", op);
            }
        }
    }

    private void maxWaits() {
        // inTime[o,t] = inTime[o,t−1] + (o starts at t + maxWait[o]) − (o−1 ends at t) ≥ 0
        for (int op = 0; op < shop.operations(); op++) {
            long maxWait = limits.maxWait(op);
            if (!shop.isFirst(op) && maxWait != TimeLimits.NONE) {
                Stock inTime = new Stock(0, 1);
                starts.of(op).forEach(start -> inTime.give(start.time() - maxWait, 1, start.chosen()));
                starts.of(op - 1).forEach(start -> inTime.take(start.end(), 1, start.chosen()));
                inTime.require(model, "inTime", op);
            }
        }
    }

    private void precedences() {
        // after[i,j,t] = after[i,j,t−1] + (job i ends at t) − (job j starts at t) ≥ 0
        for (int job = 0; job < shop.jobs(); job++) {
            for (int earlier : limits.predecessors(job)) {
                inOrder(starts.closing(earlier), 0, starts.opening(job)).require(model, "after", earlier, job);
            }
        }
    }

    private void machines() {
        starts.all()
                .filter(start -> start.end() > start.time())
                .collect(
                        Collectors.groupingBy(start -> shop.machine(start.option()), TreeMap::new, Collectors.toList()))
                .forEach((machine, its) -> {
                    if (shop.setups().on(machine)) {
                        setupTime.plus(new TimeIndexedSetups(shop, model, machine).chain(its));
                    } else {
                        oneAtATime(machine, its);
                    }
                });
    }

    private void oneAtATime(int machine, List<Start> its) {
        // idle[k,t] = idle[k,t−1] + (ends on k at t) − (starts on k at t) ≥ 0, and 1 before time 0
        Stock idle = new Stock(1, 1);
        hold(idle, 1, its);
        idle.require(model, "idle", machine);
    }

    private void resources() {
        // spare[q,t] = spare[q,t−1] + Σo amount[o,q] ((o ends at t) − (o starts at t)) ≥ 0, and the capacity at first
        Resources resources = shop.resources();
        for (int resource = 0; resource < resources.count(); resource++) {
            Stock spare = new Stock(resources.capacity(resource), resources.capacity(resource));
            for (int op : resources.users(resource)) {
                hold(spare, resources.amount(op, resource), starts.of(op));
            }
            spare.require(model, "spare", resource);
        }
    }

    private Linear maxTardiness() {
        // Tmax ≥ Σ max(0, end − d) s over the starts that close a job
        long firstDue =
                IntStream.range(0, shop.jobs()).mapToLong(shop::due).min().orElse(0);
        Variable most = model.integer(0, Math.max(0, horizon - firstDue), "Tmax");
        for (int job = 0; job < shop.jobs(); job++) {
            long due = shop.due(job);
            Sum tardiness = new Sum();
            starts.closing(job).forEach(start -> tardiness.plus(Math.max(0, start.end() - due), start.chosen()));
            model.require("maxTardiness", most.atLeast(tardiness));
        }
        return most;
    }

    private Linear routeEnd(int route) {
        Sum end = new Sum();
        starts.of(shop.endOperation(route) - 1).forEach(start -> end.plus(start.end(), start.chosen()));
        return end;
    }

    private static Stock inOrder(Stream<Start> earlier, long gap, Stream<Start> later) {
        Stock ready = new Stock(0, 1);
        earlier.forEach(start -> ready.give(start.end() + gap, 1, start.chosen()));
        later.forEach(start -> ready.take(start.time(), 1, start.chosen()));
        return ready;
    }

    private static void hold(Stock stock, long amount, List<Start> holders) {
        for (Start start : holders) {
            if (start.end() > start.time()) {
                stock.take(start.time(), amount, start.chosen());
                stock.give(start.end(), amount, start.chosen());
            }
        }
    }
}
