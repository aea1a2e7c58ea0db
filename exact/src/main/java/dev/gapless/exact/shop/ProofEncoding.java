package dev.gapless.exact.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.problem.Support;
import dev.gapless.exact.learning.Engine;
import dev.gapless.exact.learning.Literals;
import dev.gapless.exact.learning.Model;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A shop in the variables and rules of docs/proofs.md. It may leave a rule out, but must never propagate more than
 * that page says, or its proofs will not check. That is why it is not a {@link ShopEncoding}.
 */
final class ProofEncoding {
    /** A variable as a proof names it. Its arguments are names, which get quoted, and numbers. */
    record Name(String kind, boolean isTime, Object[] arguments) {}

    final Shop shop;
    final Model model = new Model();
    final SearchStyle style;
    final boolean defersLateWork;

    /** No time is later. */
    final int horizon;

    final long[] route;
    final long[] on;
    final ProofTimes times;

    /** The sum of all setups, if they cost. */
    final Inequality setupTime = new Inequality();

    private final long[] needsMachine;
    private final Map<Integer, Name> names = new HashMap<>();

    /** Without costs, it holds every schedule. With them, those within an engine's ceiling. */
    ProofEncoding(Shop shop, boolean withCosts) {
        ShopEncoding.SUPPORT.require(shop.features(), "a checkable proof");
        this.shop = shop;
        style = SearchStyle.of(shop);
        defersLateWork = mayDefer(shop);
        horizon = (int) shop.horizon() * (defersLateWork ? 2 : 1);
        route = new long[shop.routes()];
        on = new long[shop.options()];
        needsMachine = new long[shop.operations()];
        times = new ProofTimes(this);
        chooseRoutesAndMachines();
        times.keepJobsInOrder();
        IntStream.range(0, shop.machines()).forEach(machine -> new ProofMachine(this, machine).sequence());
        new ProofResources(this).keepWithinCapacities();
        if (withCosts) {
            new ProofCosts(this).limitCost();
        }
        style.applyTo(model, times.start);
    }

    /** A new time from 0 to the horizon. */
    int time(String kind, Object... arguments) {
        return time(model.integer(0, horizon), kind, arguments);
    }

    int time(int view, String kind, Object[] arguments) {
        names.put(view, new Name(kind, true, arguments));
        return view;
    }

    /** A new Boolean to branch on. */
    long decision(String kind, Object... arguments) {
        return truth(model.decision(), kind, arguments);
    }

    long truth(long literal, String kind, Object[] arguments) {
        names.put(Literals.view(literal), new Name(kind, false, arguments));
        return literal;
    }

    Name name(int view) {
        return Objects.requireNonNull(names.get(view));
    }

    String job(int job) {
        return shop.instance().jobs().get(job).name();
    }

    /** The arguments that name some operations, and then a machine unless that is negative. */
    Object[] operations(int machine, int... ops) {
        Object[] arguments = new Object[3 * ops.length + (machine < 0 ? 0 : 1)];
        for (int rank = 0; rank < ops.length; rank++) {
            int op = ops[rank];
            arguments[3 * rank] = job(shop.jobOf(op));
            arguments[3 * rank + 1] = 1 + shop.routeOf(op) - shop.firstRoute(shop.jobOf(op));
            arguments[3 * rank + 2] = 1 + op - shop.firstOperation(shop.routeOf(op));
        }
        if (machine >= 0) {
            arguments[3 * ops.length] = shop.machineName(machine);
        }
        return arguments;
    }

    Object[] operation(int op) {
        return operations(-1, op);
    }

    long runs(int op) {
        return route[shop.routeOf(op)];
    }

    IntStream options(int op) {
        return IntStream.range(shop.firstOption(op), shop.endOption(op));
    }

    /** An amount of time, or just past the range of all times where it lies outside. */
    int within(long time) {
        return (int) Math.max(-1, Math.min(horizon + 1L, time));
    }

    int due(int job) {
        return within(Math.max(0, shop.due(job)));
    }

    void implies(long condition, long... alternatives) {
        model.clause(LongStream.concat(LongStream.of(Literals.not(condition)), Arrays.stream(alternatives))
                .distinct()
                .toArray());
    }

    ShopSolution decode(Engine engine) {
        int[] option = new int[shop.operations()];
        long[] start = new long[option.length];
        for (int op = 0; op < option.length; op++) {
            option[op] = engine.holds(runs(op))
                    ? options(op)
                            .filter(each -> engine.holds(on[each]))
                            .findFirst()
                            .orElse(shop.fastest(op))
                    : ShopSolution.SKIPPED;
            start[op] = engine.holds(needsMachine[op]) ? engine.valueOf(times.start[op]) : Long.MAX_VALUE;
        }
        return defersLateWork
                ? ShopSolutions.earliest(shop, option, start)
                : ShopEncoding.shiftedLeft(shop, option, start);
    }

    /** Downtime, setups and uses of 0 are features of a shop, but not of its proof. */
    private static boolean mayDefer(Shop shop) {
        return shop.objective().is(Criterion.LATE_WORK)
                && Support.CLASSIC
                        .and(Feature.DOWNTIME, Feature.PAUSES, Feature.SETUPS, Feature.RESOURCES)
                        .covers(shop)
                && IntStream.range(0, shop.machines())
                        .allMatch(machine -> shop.calendar(machine).alwaysUp()
                                && !shop.setups().on(machine))
                && IntStream.range(0, shop.operations())
                        .allMatch(op -> shop.resources().usedBy(op).length == 0);
    }

    private void chooseRoutesAndMachines() {
        for (int each = 0; each < shop.jobs(); each++) {
            int job = each;
            chooseOne(
                    route,
                    shop.firstRoute(job),
                    shop.endRoute(job),
                    Literals.TRUE,
                    chosen -> decision("route", job(job), 1 + chosen - shop.firstRoute(job)));
        }
        for (int each = 0; each < shop.operations(); each++) {
            int op = each;
            times.start[op] = time(model.integer(0, horizon - (int) shop.shortest(op)), "start", operation(op));
            needsMachine[op] = defersLateWork ? timely(op) : runs(op);
            chooseOne(
                    on,
                    shop.firstOption(op),
                    shop.endOption(op),
                    needsMachine[op],
                    option -> decision("on", operations(shop.machine(option), op)));
        }
    }

    private long timely(int op) {
        long timely = decision("timely", operation(op));
        long late = Literals.atLeast(times.start[op], due(shop.jobOf(op)));
        implies(timely, runs(op));
        implies(timely, Literals.not(late));
        implies(runs(op), timely, late);
        return timely;
    }

    private void chooseOne(long[] literals, int from, int to, long condition, IntFunction<Long> choice) {
        if (to == from + 1) {
            literals[from] = condition;
            return;
        }
        for (int each = from; each < to; each++) {
            literals[each] = choice.apply(each);
            implies(literals[each], condition);
            for (int other = from; other < each; other++) {
                implies(literals[each], Literals.not(literals[other]));
            }
        }
        implies(condition, Arrays.copyOfRange(literals, from, to));
    }
}
