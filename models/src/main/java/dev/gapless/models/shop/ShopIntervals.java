package dev.gapless.models.shop;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.problem.Support;
import dev.gapless.models.cp.CpValues;
import dev.gapless.models.cp.Expressions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The interval variables of a shop and the constraints that make them a schedule. Both CP models stand on it. */
public final class ShopIntervals {
    private final Shop shop;
    private final CpModel model;

    /** r: the route is chosen. */
    private final Literal[] routeChosen;

    /** y: the operation is scheduled. */
    private final Literal[] scheduled;

    /** x: the option is chosen. */
    private final Literal[] optionChosen;

    /** s: the operation's start. */
    private final IntVar[] start;

    /** e = s + Σ p·x: the operation's end. */
    private final LinearArgument[] end;

    /** The times at which an operation may start, and whether a schedule may leave it for the very end. */
    record Windows(IntToLongFunction earliest, IntToLongFunction latest, boolean mayDefer) {}

    ShopIntervals(Shop shop, CpModel model, Windows windows) {
        Support.CLASSIC.require(shop.features(), "the CP model");
        this.shop = shop;
        this.model = model;
        routeChosen = new Literal[shop.routes()];
        scheduled = new Literal[shop.operations()];
        optionChosen = new Literal[shop.options()];
        start = new IntVar[shop.operations()];
        end = new LinearArgument[shop.operations()];
        chooseRoutes();
        for (int op = 0; op < shop.operations(); op++) {
            placeOperation(op, windows);
            chooseMachine(op);
        }
        keepJobOrder();
        keepMachinesExclusive();
    }

    public Literal routeChosen(int route) {
        return routeChosen[route];
    }

    Literal scheduled(int operation) {
        return scheduled[operation];
    }

    public Literal optionChosen(int option) {
        return optionChosen[option];
    }

    public IntVar start(int operation) {
        return start[operation];
    }

    public LinearArgument end(int operation) {
        return end[operation];
    }

    /** Σ p·x on each machine. */
    List<LinearExpr> loads() {
        List<LinearExprBuilder> loads =
                Stream.generate(LinearExpr::newBuilder).limit(shop.machines()).toList();
        for (int option = 0; option < shop.options(); option++) {
            loads.get(shop.machine(option)).addTerm(optionChosen[option], shop.duration(option));
        }
        return loads.stream().map(LinearExprBuilder::build).toList();
    }

    /** Deferred operations go last, each on its fastest machine. */
    public ShopSolution decode(CpValues values) {
        int[] option = new int[shop.operations()];
        long[] key = new long[shop.operations()];
        for (int op = 0; op < option.length; op++) {
            IntStream options = IntStream.range(shop.firstOption(op), shop.endOption(op));

            if (!values.holds(routeChosen[shop.routeOf(op)])) {
                option[op] = ShopSolution.SKIPPED;
            } else if (values.holds(scheduled[op])) {
                option[op] = options.filter(each -> values.holds(optionChosen[each]))
                        .findFirst()
                        .orElseThrow();
                key[op] = values.of(start[op]);
            } else {
                option[op] = shop.fastest(op);
                key[op] = Long.MAX_VALUE;
            }
        }
        return ShopSolutions.earliest(shop, option, key);
    }

    /** Fixes the options and starts in a copy of the model. */
    public void encode(ShopSolution solution, CpModel copy) {
        ShopSolutions.running(solution).forEach(op -> {
            copy.addEquality(optionChosen[solution.option()[op]], 1);
            copy.addEquality(start[op], solution.start()[op]);
        });
    }

    /** Σ r = 1 over a job's routes. */
    private void chooseRoutes() {
        for (int job = 0; job < shop.jobs(); job++) {
            int first = shop.firstRoute(job);
            if (shop.endRoute(job) == first + 1) {
                routeChosen[first] = model.trueLiteral();
                continue;
            }
            for (int route = first; route < shop.endRoute(job); route++) {
                routeChosen[route] = model.newBoolVar("r" + route);
            }
            model.addExactlyOne(Arrays.copyOfRange(routeChosen, first, shop.endRoute(job)));
        }
    }

    /** y = r, or, where an operation may be deferred, y ≤ its predecessor's y ≤ r. */
    private void placeOperation(int op, Windows windows) {
        Literal reached = shop.isFirst(op) ? routeChosen[shop.routeOf(op)] : scheduled[op - 1];
        scheduled[op] = reached;
        if (windows.mayDefer()) {
            scheduled[op] = model.newBoolVar("y" + op);
            model.addImplication(scheduled[op], reached);
        }
        long earliest = windows.earliest().applyAsLong(op);
        long latest = windows.latest().applyAsLong(op);
        start[op] = model.newIntVar(earliest, Math.max(earliest, latest), "s" + op);
        if (latest < earliest) {
            model.addBoolOr(List.of(scheduled[op].not()));
        }
    }

    /** Σ x = y over an operation's options. */
    private void chooseMachine(int op) {
        int first = shop.firstOption(op);
        if (shop.endOption(op) == first + 1) {
            optionChosen[first] = scheduled[op];
            end[op] = Expressions.plus(start[op], shop.duration(first));
            return;
        }
        List<Literal> choices = new ArrayList<>(List.of(scheduled[op].not()));
        long[] durations = IntStream.range(first, shop.endOption(op))
                .mapToLong(shop::duration)
                .toArray();
        IntVar length = model.newIntVarFromDomain(Domain.fromValues(durations), "p" + op);
        for (int option = first; option < shop.endOption(op); option++) {
            optionChosen[option] = model.newBoolVar("x" + option);
            choices.add(optionChosen[option]);
            model.addEquality(length, shop.duration(option)).onlyEnforceIf(optionChosen[option]);
        }
        model.addExactlyOne(choices);
        Domain starts = start[op].getDomain();
        end[op] = model.newIntVar(
                starts.min() + shop.shortest(op),
                starts.max() + length.getDomain().max(),
                "e" + op);
        model.newIntervalVar(start[op], length, end[op], "o" + op);
    }

    /** y → s ≥ the predecessor's e. */
    private void keepJobOrder() {
        for (int op = 0; op < shop.operations(); op++) {
            if (!shop.isFirst(op)) {
                model.addGreaterOrEqual(start[op], end[op - 1]).onlyEnforceIf(scheduled[op]);
            }
        }
    }

    private void keepMachinesExclusive() {
        List<List<IntervalVar>> intervals = Stream.<List<IntervalVar>>generate(ArrayList::new)
                .limit(shop.machines())
                .toList();
        for (int option = 0; option < shop.options(); option++) {
            // An empty interval would still be kept out of the others, but an operation of duration 0 overlaps nothing.
            if (shop.duration(option) > 0) {
                intervals
                        .get(shop.machine(option))
                        .add(model.newOptionalFixedSizeIntervalVar(
                                start[shop.operationOf(option)],
                                shop.duration(option),
                                optionChosen[option],
                                "i" + option));
            }
        }
        intervals.forEach(model::addNoOverlap);
    }
}
