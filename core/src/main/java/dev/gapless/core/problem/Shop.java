package dev.gapless.core.problem;

import dev.gapless.core.Criterion;
import dev.gapless.core.Internal;
import dev.gapless.core.RefusedException;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.search.Indices;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A shop with its routes, operations and options numbered consecutively in file order. A job owns the routes from
 * {@code firstRoute} up to but excluding {@code endRoute}; routes own operations and operations own options likewise.
 */
public final class Shop implements Problem<ShopSolution> {
    private final ShopInstance instance;
    private final List<String> machineNames;
    private final Unit timeUnit;
    private final Set<Feature> features;
    private final Objective objective;
    private final @Nullable ShopCosts costs;
    private final int[] firstRoute;
    private final int[] firstOperation;
    private final int[] firstOption;
    private final int[] jobOfRoute;
    private final int[] routeOf;
    private final int[] operationOf;
    private final int[] machine;
    private final long[] duration;
    private final long[] shortest;
    private final long[] head;
    private final long[] tail;
    private final long[] due;
    private final long[] weight;
    private final long horizon;
    private final TimeLimits limits;
    private final Calendar[] calendars;
    private final boolean[] pauses;
    private final Setups setups;
    private final Resources resources;

    @Internal
    public Shop(ShopInstance instance) {
        this.instance = instance;
        List<ShopInstance.Job> jobs = instance.jobs();
        Numbering<ShopInstance.Route> routes = Numbering.of(jobs, ShopInstance.Job::routes);
        Numbering<ShopInstance.Operation> steps = Numbering.of(routes.members(), ShopInstance.Route::operations);
        List<ShopInstance.Operation> operations = steps.members();
        Numbering<ShopInstance.Option> choices = Numbering.of(operations, ShopInstance.Operation::options);
        List<ShopInstance.Option> options = choices.members();
        firstRoute = routes.first();
        firstOperation = steps.first();
        firstOption = choices.first();
        jobOfRoute = routes.owner();
        routeOf = steps.owner();
        operationOf = choices.owner();
        features = Collections.unmodifiableSet(Feature.of(instance));
        machineNames = instance.machines();
        machine = options.stream()
                .map(ShopInstance.Option::machine)
                .mapToInt(Indices.byName(machineNames))
                .toArray();

        boolean dated = instance.usesDueDates();
        timeUnit = Ticks.unit(instance, operations, features);
        duration = options.stream()
                .map(ShopInstance.Option::duration)
                .mapToLong(timeUnit::ticks)
                .toArray();
        due = jobs.stream()
                .mapToLong(job -> dated ? timeUnit.ticks(Objects.requireNonNull(job.due())) : 0)
                .toArray();
        limits = new TimeLimits(instance, operations, timeUnit);
        calendars = machineNames.stream()
                .map(name -> new Calendar(instance.plant().machine(name).down(), timeUnit))
                .toArray(Calendar[]::new);
        pauses = new boolean[options.size()];
        for (int option = 0; option < pauses.length; option++) {
            pauses[option] = operations.get(operationOf[option]).resumable()
                    && duration[option] > 0
                    && !calendars[machine[option]].alwaysUp();
        }
        setups = new Setups(instance, machineNames, timeUnit);
        resources = new Resources(instance.plant().resources(), operations);
        horizon = Ticks.horizon(this);
        objective = new Objective(this, instance, timeUnit);
        Magnitudes.requireCostFits(objective.largestCost());
        weight = objective.rates(Criterion.LATE_WORK);
        costs = ShopCosts.of(objective);
        shortest = IntStream.range(0, operations.size())
                .mapToLong(op -> durations(op).min().orElseThrow())
                .toArray();
        head = new long[operations.size()];
        tail = new long[operations.size()];
        sumHeadsAndTails();
    }

    @Override
    public ShopInstance instance() {
        return instance;
    }

    @Override
    public Set<Feature> features() {
        return features;
    }

    @Override
    public Unit timeUnit() {
        return timeUnit;
    }

    @Override
    public Unit costUnit() {
        return objective.unit();
    }

    /** If there is any schedule, an optimal one ends by this time, whatever routes, machines and orders it has. */
    @Override
    public long horizon() {
        return horizon;
    }

    @Internal
    public Objective objective() {
        return objective;
    }

    /** The objective, if it is late work or a sum of the makespan and the workloads. Any other is refused. */
    public ShopCosts costs() {
        if (costs == null) {
            throw new RefusedException("it knows only late work, or a sum of the makespan and the workloads.");
        }
        return costs;
    }

    @Internal
    public TimeLimits limits() {
        return limits;
    }

    @Internal
    public Calendar calendar(int onMachine) {
        return calendars[onMachine];
    }

    @Internal
    public Setups setups() {
        return setups;
    }

    @Internal
    public Resources resources() {
        return resources;
    }

    /**
     * Whether an optimum holds only for times that are whole ticks. Where waiting can pay or be forced, a resumable
     * operation may gain by starting ever closer to a downtime, so that over all real times there is no least cost.
     */
    @Internal
    public boolean dependsOnTimeUnit() {
        return Ticks.waitingMeetsPauses(features);
    }

    public int machines() {
        return machineNames.size();
    }

    public int routes() {
        return jobOfRoute.length;
    }

    public int operations() {
        return routeOf.length;
    }

    public int options() {
        return operationOf.length;
    }

    public int firstRoute(int job) {
        return firstRoute[job];
    }

    public int endRoute(int job) {
        return firstRoute[job + 1];
    }

    public int firstOperation(int route) {
        return firstOperation[route];
    }

    public int endOperation(int route) {
        return firstOperation[route + 1];
    }

    public int firstOption(int operation) {
        return firstOption[operation];
    }

    public int endOption(int operation) {
        return firstOption[operation + 1];
    }

    public int jobOfRoute(int route) {
        return jobOfRoute[route];
    }

    public int routeOf(int operation) {
        return routeOf[operation];
    }

    public int jobOf(int operation) {
        return jobOfRoute[routeOf[operation]];
    }

    public int operationOf(int option) {
        return operationOf[option];
    }

    /** Whether an operation is its route's first. Otherwise it follows {@code operation - 1}. */
    public boolean isFirst(int operation) {
        return operation == firstOperation[routeOf[operation]];
    }

    public boolean isLast(int operation) {
        return operation + 1 == firstOperation[routeOf[operation] + 1];
    }

    public int machine(int option) {
        return machine[option];
    }

    public String machineName(int index) {
        return machineNames.get(index);
    }

    public long duration(int option) {
        return duration[option];
    }

    /** Whether an option is resumable, takes time, and is on a machine that has downtime. */
    @Internal
    public boolean pauses(int option) {
        return pauses[option];
    }

    /** When an option ends, pauses included, if it starts at a time that the machine's downtime allows. */
    public long end(int option, long start) {
        Calendar calendar = calendars[machine[option]];
        return pauses[option] ? calendar.endAt(calendar.upTime(start) + duration[option]) : start + duration[option];
    }

    /** An option's first start from a time on that its machine's downtime allows. */
    @Internal
    public long firstStart(int option, long from) {
        return duration[option] == 0
                ? from
                : calendars[machine[option]].firstFit(from, pauses[option] ? 1 : duration[option]);
    }

    /** The first such start from which it ends no sooner than the given time. It may be negative. */
    @Internal
    public long firstStartEndingFrom(int option, long end) {
        Calendar calendar = calendars[machine[option]];
        return pauses[option]
                ? calendar.startAt(calendar.upTime(end - 1) + 1 - duration[option])
                : firstStart(option, end - duration[option]);
    }

    /** An operation's shortest duration. */
    public long shortest(int operation) {
        return shortest[operation];
    }

    /** An operation's option on a machine, or -1. */
    public int optionOn(int operation, int onMachine) {
        return IntStream.range(firstOption[operation], firstOption[operation + 1])
                .filter(option -> machine[option] == onMachine)
                .findFirst()
                .orElse(-1);
    }

    /** An operation's first option of the shortest duration. */
    public int fastest(int operation) {
        int option = firstOption[operation];
        while (duration[option] != shortest[operation]) {
            option++;
        }
        return option;
    }

    /** The least work before an operation on its route. */
    public long head(int operation) {
        return head[operation];
    }

    /** The least work after an operation on its route. */
    public long tail(int operation) {
        return tail[operation];
    }

    /** The least work on a route. */
    public long length(int route) {
        return shortest[firstOperation[route]] + tail[firstOperation[route]];
    }

    /** A job's due date, or 0 if the objective does not use it. It may be negative or beyond the horizon. */
    public long due(int job) {
        return due[job];
    }

    /** A job's weight under late work, otherwise 0. */
    public long weight(int job) {
        return weight[job];
    }

    /** The weighted late work of an option that ends at the given time. */
    public long lateCost(int option, long end) {
        return weight[jobOf(operationOf[option])] * lateWork(option, end);
    }

    /** The work that an option which ends at the given time does after its due date. A pause is not work. */
    @Internal
    public long lateWork(int option, long end) {
        long date = due[jobOf(operationOf[option])];
        Calendar calendar = calendars[machine[option]];
        long late = pauses[option] ? calendar.upTime(end) - calendar.upTime(date) : end - date;
        return Math.min(duration[option], Math.max(0, late));
    }

    @Override
    public long cost(ShopSolution solution) {
        return objective.cost(solution);
    }

    @Override
    public Schedule schedule(ShopSolution solution) {
        return ShopSolutions.schedule(this, solution);
    }

    @Override
    @Internal
    public ShopSolution copy(ShopSolution solution) {
        return new ShopSolution(solution.option().clone(), solution.start().clone());
    }

    @Override
    public ShopSolution solution(Schedule valid) {
        return ShopSolutions.read(this, valid);
    }

    private LongStream durations(int operation) {
        return Arrays.stream(duration, firstOption[operation], firstOption[operation + 1]);
    }

    private void sumHeadsAndTails() {
        for (int op = 0; op < head.length; op++) {
            head[op] = isFirst(op) ? 0 : head[op - 1] + shortest[op - 1];
        }
        for (int op = tail.length - 1; op >= 0; op--) {
            tail[op] = isLast(op) ? 0 : tail[op + 1] + shortest[op + 1];
        }
    }
}
