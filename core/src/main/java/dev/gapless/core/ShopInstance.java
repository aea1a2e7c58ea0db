package dev.gapless.core;

import dev.gapless.core.text.Decimals;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A job shop in which a job may have several routes, and an operation several machines. The constructors take what
 * every shop has; each {@code with} method returns a copy with one thing changed.
 */
public record ShopInstance(String name, ShopObjective objective, List<Job> jobs, Plant plant) implements Instance {
    public ShopInstance {
        jobs = Names.distinctJobs(jobs);
        ShopConsistency.require(objective, jobs, plant);
    }

    /** A shop without downtime, setups or resources. */
    public ShopInstance(String name, ShopObjective objective, List<Job> jobs) {
        this(name, objective, jobs, Plant.NONE);
    }

    @Internal
    public ShopInstance withName(String other) {
        return new ShopInstance(other, objective, jobs, plant);
    }

    public ShopInstance withObjective(ShopObjective other) {
        return new ShopInstance(name, other, jobs, plant);
    }

    public ShopInstance withJobs(List<Job> others) {
        return new ShopInstance(name, objective, others, plant);
    }

    /** The shop with these jobs, and without what refers to a job or a machine that is then gone. */
    @Internal
    public ShopInstance withOnly(List<Job> kept) {
        Set<String> names = kept.stream().map(Job::name).collect(Collectors.toSet());
        Map<String, Plant.Machine> machines = new HashMap<>(plant.machines());
        machines.keySet().retainAll(ShopConsistency.machines(kept));
        return new ShopInstance(
                name,
                objective,
                kept.stream()
                        .map(job -> job.withAfter(
                                job.after.stream().filter(names::contains).toList()))
                        .toList(),
                plant.withMachines(machines));
    }

    public ShopInstance withPlant(Plant other) {
        return new ShopInstance(name, objective, jobs, other);
    }

    /** Whether some term of the objective depends on due dates. */
    @Internal
    public boolean usesDueDates() {
        return objective.terms().stream().anyMatch(term -> term.criterion().needsDueDates());
    }

    @Override
    public int machineCount() {
        return machines().size();
    }

    @Override
    public ProblemKind kind() {
        return ProblemKind.SHOP;
    }

    /** The machines that some operation can use, M2 before M10. Computed on each call. */
    public List<String> machines() {
        return ShopConsistency.machines(jobs).stream()
                .sorted(Names::compareNaturally)
                .toList();
    }

    /**
     * A job, which follows exactly one of its routes.
     *
     * @param release it starts no sooner
     * @param deadline it must end by then, whereas missing the due date only costs
     * @param after the jobs that must end before it starts
     * @param family the setup family of those of its operations that name none
     * @param earlinessWeight null where it is the same as the weight
     */
    public record Job(
            String name,
            @Nullable BigDecimal due,
            BigDecimal weight,
            List<Route> routes,
            BigDecimal release,
            @Nullable BigDecimal deadline,
            List<String> after,
            @Nullable String family,
            @Nullable BigDecimal earlinessWeight)
            implements NamedJob {
        @Internal
        public Job {
            due = due == null ? null : Decimals.any("due", due);
            weight = Decimals.nonNegative("weight", weight);
            routes = atLeastOne(routes, "a job has no routes");
            release = Decimals.nonNegative("release", release);
            deadline = deadline == null ? null : Decimals.any("deadline", deadline);
            after = after.isEmpty() ? List.of() : after.stream().distinct().toList();
            earlinessWeight = optional("earliness-weight", earlinessWeight);
        }

        public Job(String name, @Nullable BigDecimal due, BigDecimal weight, List<Route> routes) {
            this(name, due, weight, routes, BigDecimal.ZERO, null, List.of(), null, null);
        }

        public Job withName(String other) {
            return new Job(other, due, weight, routes, release, deadline, after, family, earlinessWeight);
        }

        public Job withDue(@Nullable BigDecimal other) {
            return new Job(name, other, weight, routes, release, deadline, after, family, earlinessWeight);
        }

        public Job withWeight(BigDecimal other) {
            return new Job(name, due, other, routes, release, deadline, after, family, earlinessWeight);
        }

        public Job withRoutes(List<Route> others) {
            return new Job(name, due, weight, others, release, deadline, after, family, earlinessWeight);
        }

        public Job withRelease(BigDecimal other) {
            return new Job(name, due, weight, routes, other, deadline, after, family, earlinessWeight);
        }

        public Job withDeadline(@Nullable BigDecimal other) {
            return new Job(name, due, weight, routes, release, other, after, family, earlinessWeight);
        }

        public Job withAfter(List<String> others) {
            return new Job(name, due, weight, routes, release, deadline, others, family, earlinessWeight);
        }

        public Job withFamily(@Nullable String other) {
            return new Job(name, due, weight, routes, release, deadline, after, other, earlinessWeight);
        }

        public Job withEarlinessWeight(@Nullable BigDecimal other) {
            return new Job(name, due, weight, routes, release, deadline, after, family, other);
        }

        /** This job with every operation of every route changed. */
        @Internal
        public Job withEachOperation(UnaryOperator<Operation> change) {
            return withRoutes(routes.stream()
                    .map(route ->
                            new Route(route.operations.stream().map(change).toList()))
                    .toList());
        }

        /** The operations of all its routes. */
        @Internal
        public Stream<Operation> allOperations() {
            return routes.stream().flatMap(route -> route.operations.stream());
        }

        /** The setup family of one of its operations: that operation's own, or else the job's. */
        public @Nullable String familyOf(Operation operation) {
            return operation.family == null ? family : operation.family;
        }

        /** What a unit of earliness weighs: its earliness weight, or else its weight. */
        public BigDecimal weightOfEarliness() {
            return Objects.requireNonNullElse(earlinessWeight, weight);
        }
    }

    /** Operations in the order in which they must run. */
    public record Route(List<Operation> operations) {
        public Route {
            operations = atLeastOne(operations, "a route has no operations");
        }
    }

    /**
     * A step of a route, which runs on exactly one of its options.
     *
     * @param minWait the least clock time from the end of the route's previous operation to this start
     * @param maxWait the most, where there is a limit
     * @param fixedStart it starts exactly then, if its route is chosen
     * @param resumable whether it pauses while its machine is down
     * @param uses resource → the amount that it holds from its start to its end, pauses included
     */
    public record Operation(
            List<Option> options,
            @Nullable String family,
            BigDecimal minWait,
            @Nullable BigDecimal maxWait,
            @Nullable BigDecimal fixedStart,
            boolean resumable,
            Map<String, Integer> uses) {
        @Internal
        public Operation {
            options = atLeastOne(options, "an operation has no machines");
            Names.requireDistinct(
                    "machine", options.stream().map(Option::machine).toList());
            minWait = Decimals.nonNegative("min-wait", minWait);
            maxWait = optional("max-wait", maxWait);
            fixedStart = optional("fixed-start", fixedStart);
            uses = Plant.sorted(uses, (resource, amount) -> Plant.whole("the use of \"" + resource + "\"", amount));
        }

        public Operation(List<Option> options) {
            this(options, null, BigDecimal.ZERO, null, null, false, Map.of());
        }

        public Operation withOptions(List<Option> others) {
            return new Operation(others, family, minWait, maxWait, fixedStart, resumable, uses);
        }

        public Operation withFamily(@Nullable String other) {
            return new Operation(options, other, minWait, maxWait, fixedStart, resumable, uses);
        }

        public Operation withMinWait(BigDecimal other) {
            return new Operation(options, family, other, maxWait, fixedStart, resumable, uses);
        }

        public Operation withMaxWait(@Nullable BigDecimal other) {
            return new Operation(options, family, minWait, other, fixedStart, resumable, uses);
        }

        public Operation withFixedStart(@Nullable BigDecimal other) {
            return new Operation(options, family, minWait, maxWait, other, resumable, uses);
        }

        public Operation withResumable(boolean other) {
            return new Operation(options, family, minWait, maxWait, fixedStart, other, uses);
        }

        public Operation withUses(Map<String, Integer> others) {
            return new Operation(options, family, minWait, maxWait, fixedStart, resumable, others);
        }
    }

    /** A machine able to do an operation, and how long it takes there. */
    public record Option(String machine, BigDecimal duration) {
        public Option {
            duration = Decimals.nonNegative("duration", duration);
        }
    }

    private static @Nullable BigDecimal optional(String what, @Nullable BigDecimal value) {
        return value == null ? null : Decimals.nonNegative(what, value);
    }

    private static <T> List<T> atLeastOne(List<T> items, String complaint) {
        if (items.isEmpty()) {
            throw new InputException(complaint + "; expected at least one.");
        }
        return List.copyOf(items);
    }
}
