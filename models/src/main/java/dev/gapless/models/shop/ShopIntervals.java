package dev.gapless.models.shop;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import dev.gapless.core.problem.Calendar;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.problem.Support;
import dev.gapless.models.cp.CpValues;
import dev.gapless.models.cp.Expressions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The interval variables of a shop and the constraints that make them a schedule, but for setups, which each of the two
 * CP models states in its own way.
 */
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

    /** e = s + Σ p·x + any pauses: the operation's end. */
    private final LinearArgument[] end;

    /** e − s, for the operations in which it can vary. */
    private final Map<Integer, IntVar> length = new HashMap<>();

    /** By option that takes time: from s to e, present if x. */
    private final IntervalVar[] interval;

    private final CpDowntime downtime;

    /** The times at which an operation may start, and whether a schedule may leave it for the very end. */
    record Windows(IntToLongFunction earliest, IntToLongFunction latest, boolean mayDefer) {}

    ShopIntervals(Shop shop, CpModel model, Windows windows) {
        Support.GENERAL.require(shop.features(), "the CP model");
        this.shop = shop;
        this.model = model;
        routeChosen = new Literal[shop.routes()];
        scheduled = new Literal[shop.operations()];
        optionChosen = new Literal[shop.options()];
        start = new IntVar[shop.operations()];
        end = new LinearArgument[shop.operations()];
        interval = new IntervalVar[shop.options()];
        chooseRoutes();
        for (int op = 0; op < shop.operations(); op++) {
            placeOperation(op, windows);
            chooseMachine(op);
        }
        keepJobOrder();
        createIntervals();
        downtime = new CpDowntime(shop, model, this);
        keepMachinesExclusive();
        CpTimeLimits.add(shop, model, this);
        CpResources.add(shop, model, this);
    }

    /** About how many variables and constraints the textbook model has, its circuits included. */
    static double size(Shop shop) {
        return 3.0 * (shop.operations() + shop.options()) + CpDowntime.size(shop) + 2 * CpCircuits.pairs(shop);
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

    /** No value of e is larger, whether or not the operation runs. */
    long latestEnd(int op) {
        IntVar varying = length.get(op);
        return start[op].getDomain().max()
                + (varying == null ? shop.shortest(op) : varying.getDomain().max());
    }

    /** The interval of an option that takes time. */
    IntervalVar interval(int option) {
        return interval[option];
    }

    /** One interval for an operation on whichever machine it runs. All its options must take time. */
    IntervalVar span(int op) {
        IntVar varying = length.get(op);
        return varying == null
                ? interval[shop.firstOption(op)]
                : model.newOptionalIntervalVar(start[op], varying, end[op], scheduled[op], "span" + op);
    }

    /** The start of an option that takes time, in its machine's up time, if it pauses or the machine has setups. */
    IntVar upStart(int option) {
        return downtime.upStart(option);
    }

    /** By machine, the options that take time on it. One of duration 0 overlaps nothing and has no setup. */
    static List<List<Integer>> occupants(Shop shop) {
        List<List<Integer>> occupants = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(shop.machines())
                .toList();
        IntStream.range(0, shop.options())
                .filter(option -> shop.duration(option) > 0)
                .forEach(option -> occupants.get(shop.machine(option)).add(option));
        return occupants;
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
        if (Support.CLASSIC.covers(shop)) {
            return ShopSolutions.earliest(shop, option, key);
        }
        // Waiting can pay or be forced, so the solver's times stand unless closing the gaps costs no more.
        ShopSolution found = new ShopSolution(option, key);
        return ShopSolutions.earliestIfAny(shop, option, key)
                .filter(closed -> shop.cost(closed) <= shop.cost(found))
                .orElse(found);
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

    /** Σ x = y over an operation's options, and x → e − s = p unless the option pauses. */
    private void chooseMachine(int op) {
        int first = shop.firstOption(op);
        boolean onlyOption = shop.endOption(op) == first + 1;
        if (onlyOption && !shop.pauses(first)) {
            optionChosen[first] = scheduled[op];
            end[op] = Expressions.plus(start[op], shop.duration(first));
            return;
        }
        List<Literal> choices = new ArrayList<>(List.of(scheduled[op].not()));
        IntVar size = model.newIntVarFromDomain(lengths(op), "p" + op);
        length.put(op, size);
        for (int option = first; option < shop.endOption(op); option++) {
            optionChosen[option] = onlyOption ? scheduled[op] : model.newBoolVar("x" + option);
            choices.add(optionChosen[option]);
            if (!shop.pauses(option)) {
                model.addEquality(size, shop.duration(option)).onlyEnforceIf(optionChosen[option]);
            }
        }
        if (!onlyOption) {
            model.addExactlyOne(choices);
        }
        end[op] = model.newIntVar(start[op].getDomain().min() + shop.shortest(op), latestEnd(op), "e" + op);
        model.newIntervalVar(start[op], size, end[op], "o" + op);
    }

    /** The durations, each up to all its machine's downtime longer if it pauses. */
    private Domain lengths(int op) {
        return Domain.fromIntervals(IntStream.range(shop.firstOption(op), shop.endOption(op))
                .mapToObj(option -> {
                    Calendar calendar = shop.calendar(shop.machine(option));
                    long down = calendar.lastDownEnd() - calendar.upTime(calendar.lastDownEnd());
                    return new long[] {shop.duration(option), shop.duration(option) + (shop.pauses(option) ? down : 0)};
                })
                .toArray(long[][]::new));
    }

    /** y → s ≥ the predecessor's e + the min-wait. */
    private void keepJobOrder() {
        for (int op = 0; op < shop.operations(); op++) {
            if (!shop.isFirst(op)) {
                model.addGreaterOrEqual(
                                start[op],
                                Expressions.plus(end[op - 1], shop.limits().minWait(op)))
                        .onlyEnforceIf(scheduled[op]);
            }
        }
    }

    private void createIntervals() {
        for (int option = 0; option < shop.options(); option++) {
            int op = shop.operationOf(option);
            if (shop.pauses(option)) {
                interval[option] = model.newOptionalIntervalVar(
                        start[op], Objects.requireNonNull(length.get(op)), end[op], optionChosen[option], "i" + option);
            } else if (shop.duration(option) > 0) {
                interval[option] = model.newOptionalFixedSizeIntervalVar(
                        start[op], shop.duration(option), optionChosen[option], "i" + option);
            }
        }
    }

    /** A machine's intervals do not overlap, and those that cannot pause do not overlap its downtime. */
    private void keepMachinesExclusive() {
        List<List<Integer>> occupants = occupants(shop);
        for (int machine = 0; machine < shop.machines(); machine++) {
            List<Integer> options = occupants.get(machine);
            List<IntervalVar> rigid = new ArrayList<>(downtime.spans(machine));
            options.stream().filter(option -> !shop.pauses(option)).forEach(option -> rigid.add(interval[option]));
            model.addNoOverlap(rigid);
            if (options.stream().anyMatch(shop::pauses)) {
                model.addNoOverlap(options.stream().map(this::interval).toList());
            }
        }
    }
}
