package dev.gapless.core.problem;

import dev.gapless.core.Criterion;
import dev.gapless.core.Internal;
import dev.gapless.core.RefusedException;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.search.Indices;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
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

    @Internal
    public Shop(ShopInstance instance) {
        this.instance = instance;
        List<ShopInstance.Job> jobs = instance.jobs();
        List<ShopInstance.Route> routes = flatten(jobs, ShopInstance.Job::routes);
        List<ShopInstance.Operation> operations = flatten(routes, ShopInstance.Route::operations);
        List<ShopInstance.Option> options = flatten(operations, ShopInstance.Operation::options);
        firstRoute = offsets(jobs, ShopInstance.Job::routes);
        firstOperation = offsets(routes, ShopInstance.Route::operations);
        firstOption = offsets(operations, ShopInstance.Operation::options);
        jobOfRoute = owners(firstRoute);
        routeOf = owners(firstOperation);
        operationOf = owners(firstOption);
        machineNames = instance.machines();
        machine = options.stream()
                .map(ShopInstance.Option::machine)
                .mapToInt(Indices.byName(machineNames))
                .toArray();

        boolean dated = instance.usesDueDates();
        List<BigDecimal> dues = jobs.stream()
                .map(job -> dated ? Objects.requireNonNull(job.due()) : BigDecimal.ZERO)
                .toList();
        timeUnit = Unit.dividing(Stream.concat(options.stream().map(ShopInstance.Option::duration), dues.stream()));
        duration = options.stream()
                .map(ShopInstance.Option::duration)
                .mapToLong(timeUnit::ticks)
                .toArray();
        due = dues.stream().mapToLong(timeUnit::ticks).toArray();

        horizon = Magnitudes.horizon(
                IntStream.range(0, jobs.size()).mapToDouble(this::mostWork).sum());
        features = Collections.unmodifiableSet(Feature.of(instance));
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

    /** No schedule that starts each operation as early as its order allows ends later, whatever it chooses. */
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

    long lateWork(int option, long end) {
        return Math.min(duration[option], Math.max(0, end - due[jobOf(operationOf[option])]));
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

    /** The work of a job's longest route on the slowest machines. */
    double mostWork(int job) {
        double most = 0;
        for (int route = firstRoute(job); route < endRoute(job); route++) {
            double length = 0;
            for (int op = firstOperation(route); op < endOperation(route); op++) {
                length += (double) durations(op).max().orElseThrow();
            }
            most = Math.max(most, length);
        }
        return most;
    }

    private void sumHeadsAndTails() {
        for (int op = 0; op < head.length; op++) {
            head[op] = isFirst(op) ? 0 : head[op - 1] + shortest[op - 1];
        }
        for (int op = tail.length - 1; op >= 0; op--) {
            tail[op] = isLast(op) ? 0 : tail[op + 1] + shortest[op + 1];
        }
    }

    private static <A, B> List<B> flatten(List<A> owners, Function<A, List<B>> members) {
        return owners.stream().flatMap(owner -> members.apply(owner).stream()).toList();
    }

    private static <A> int[] offsets(List<A> owners, Function<A, List<?>> members) {
        int[] first = new int[owners.size() + 1];
        for (int owner = 0; owner < owners.size(); owner++) {
            first[owner + 1] = first[owner] + members.apply(owners.get(owner)).size();
        }
        return first;
    }

    private static int[] owners(int[] first) {
        int[] owners = new int[first[first.length - 1]];
        for (int owner = 0; owner + 1 < first.length; owner++) {
            Arrays.fill(owners, first[owner], first[owner + 1], owner);
        }
        return owners;
    }
}
