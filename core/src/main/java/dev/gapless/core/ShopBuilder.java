package dev.gapless.core;

import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Builds a shop job by job. Each call adds to the job, route or operation that was begun last; downtime,
 * setups and resources may be given at any point. Not thread-safe.
 *
 * <pre>{@code
 * ShopInstance shop = new ShopBuilder("demo", ShopObjective.LATE_WORK)
 *         .job("gear").due(9).weight(2).operation("lathe", 3).operation("mill", 4).orOn("drill", 6)
 *         .job("shaft").due(7).operation("mill", 2).operation("lathe", 2).orRoute().operation("drill", 5)
 *         .build();
 * }</pre>
 */
public final class ShopBuilder {
    private final String name;
    private final ShopObjective objective;
    private final List<Draft> jobs = new ArrayList<>();
    private final PlantDraft plant = new PlantDraft();

    private static final class Draft {
        final String name;
        final List<List<ShopInstance.Operation>> routes = new ArrayList<>(List.of(new ArrayList<>()));
        final List<String> after = new ArrayList<>();
        /** A job cannot exist without its routes, so its other fields wait until it is built. */
        final List<UnaryOperator<ShopInstance.Job>> changes = new ArrayList<>();

        Draft(String name) {
            this.name = name;
        }

        ShopInstance.Job job() {
            try {
                ShopInstance.Job job = new ShopInstance.Job(
                        name,
                        null,
                        BigDecimal.ONE,
                        routes.stream().map(ShopInstance.Route::new).toList());
                for (UnaryOperator<ShopInstance.Job> change : changes) {
                    job = change.apply(job);
                }
                return job.withAfter(after);
            } catch (InputException complaint) {
                throw named(complaint);
            }
        }

        InputException named(InputException complaint) {
            return new InputException("job \"" + name + "\": " + complaint.getMessage(), complaint);
        }
    }

    /** Begins a shop without jobs. */
    public ShopBuilder(String name, ShopObjective objective) {
        this.name = name;
        this.objective = objective;
    }

    /** Begins a job and its first route. */
    public ShopBuilder job(String jobName) {
        jobs.add(new Draft(jobName));
        return this;
    }

    /** Sets the job's due date, which late work, tardiness and earliness need. */
    public ShopBuilder due(double time) {
        BigDecimal value = Decimals.of("due", time);
        return changeJob(job -> job.withDue(value));
    }

    /** Sets the job's weight in the objective, which is otherwise 1. */
    public ShopBuilder weight(double weight) {
        BigDecimal value = Decimals.of("weight", weight);
        return changeJob(job -> job.withWeight(value));
    }

    /** Sets the weight of the job's earliness, which is otherwise the job's weight. */
    public ShopBuilder earlinessWeight(double weight) {
        BigDecimal value = Decimals.of("earliness-weight", weight);
        return changeJob(job -> job.withEarlinessWeight(value));
    }

    /** Lets the job start no sooner than this. */
    public ShopBuilder release(double time) {
        BigDecimal value = Decimals.of("release", time);
        return changeJob(job -> job.withRelease(value));
    }

    /** Makes the job end by this time, whatever it costs. */
    public ShopBuilder deadline(double time) {
        BigDecimal value = Decimals.of("deadline", time);
        return changeJob(job -> job.withDeadline(value));
    }

    /** Lets the job start only when these jobs have ended. They may be begun later. */
    public ShopBuilder after(String... jobNames) {
        Collections.addAll(currentJob().after, jobNames);
        return this;
    }

    /** Sets the job's setup family. */
    public ShopBuilder family(String family) {
        return changeJob(job -> job.withFamily(family));
    }

    /** Appends an operation to the route. */
    public ShopBuilder operation(String machine, double duration) {
        ShopInstance.Operation operation = new ShopInstance.Operation(List.of(option(machine, duration)));
        currentRoute().add(operation);
        return this;
    }

    /** Lets the last operation run on another machine instead. */
    public ShopBuilder orOn(String machine, double duration) {
        ShopInstance.Option option = option(machine, duration);
        return changeOperation(operation -> operation.withOptions(
                Stream.concat(operation.options().stream(), Stream.of(option)).toList()));
    }

    /** Gives the last operation a setup family other than its job's. */
    public ShopBuilder operationFamily(String family) {
        return changeOperation(operation -> operation.withFamily(family));
    }

    /** Sets the least time from the end of the route's previous operation to the start of the last one. */
    public ShopBuilder minWait(double time) {
        return changeOperation(operation -> operation.withMinWait(Decimals.of("min-wait", time)));
    }

    /** Sets the most such time. 0 is no-wait. */
    public ShopBuilder maxWait(double time) {
        return changeOperation(operation -> operation.withMaxWait(Decimals.of("max-wait", time)));
    }

    /** Makes the last operation start exactly then, if its route is chosen. */
    public ShopBuilder fixedStart(double time) {
        return changeOperation(operation -> operation.withFixedStart(Decimals.of("fixed-start", time)));
    }

    /** Lets the last operation pause while its machine is down. */
    public ShopBuilder resumable() {
        return changeOperation(operation -> operation.withResumable(true));
    }

    /** Makes the last operation hold an amount of a {@linkplain #resource resource} from its start to its end. */
    public ShopBuilder uses(String resource, int amount) {
        return changeOperation(operation -> {
            Map<String, Integer> uses = new HashMap<>(operation.uses());
            uses.put(resource, amount);
            return operation.withUses(uses);
        });
    }

    /** Begins another route that the job may take instead. */
    public ShopBuilder orRoute() {
        currentJob().routes.add(new ArrayList<>());
        return this;
    }

    /** Stops a machine from one time up to another. */
    public ShopBuilder down(String machine, double from, double to) {
        plant.down(machine, new Plant.Span(Decimals.of("down", from), Decimals.of("down", to)));
        return this;
    }

    /** Sets the shop's setup between two families. A pair that is not set takes no time. */
    public ShopBuilder setup(String fromFamily, String toFamily, double time) {
        plant.setup(null, fromFamily, toFamily, Decimals.of("setup", time));
        return this;
    }

    /** Sets a setup in a machine's own table, which replaces the whole of the shop's. */
    public ShopBuilder setupOn(String machine, String fromFamily, String toFamily, double time) {
        plant.setup(machine, fromFamily, toFamily, Decimals.of("setup", time));
        return this;
    }

    /** Sets the shop's setup before a machine's first operation, if that is of this family. */
    public ShopBuilder firstSetup(String family, double time) {
        plant.firstSetup(null, family, Decimals.of("first setup", time));
        return this;
    }

    /** Sets one of a machine's own first setups, which replace all of the shop's. */
    public ShopBuilder firstSetupOn(String machine, String family, double time) {
        plant.firstSetup(machine, family, Decimals.of("first setup", time));
        return this;
    }

    /** Frees a machine from all setups, first ones included. */
    public ShopBuilder noSetupsOn(String machine) {
        plant.noSetups(machine);
        return this;
    }

    /** Adds a resource that operations share. */
    public ShopBuilder resource(String resource, int capacity) {
        plant.resource(resource, capacity);
        return this;
    }

    /** The shop so far, or an {@link InputException} that says what it lacks. */
    public ShopInstance build() {
        return new ShopInstance(name, objective, jobs.stream().map(Draft::job).toList(), plant.plant());
    }

    private ShopBuilder changeJob(UnaryOperator<ShopInstance.Job> change) {
        currentJob().changes.add(change);
        return this;
    }

    private ShopBuilder changeOperation(UnaryOperator<ShopInstance.Operation> change) {
        List<ShopInstance.Operation> route = currentRoute();
        ShopInstance.Operation operation = last(route, "operation");
        try {
            route.set(route.size() - 1, change.apply(operation));
        } catch (InputException complaint) {
            throw currentJob().named(complaint);
        }
        return this;
    }

    private static ShopInstance.Option option(String machine, double duration) {
        return new ShopInstance.Option(machine, Decimals.of("duration", duration));
    }

    private Draft currentJob() {
        return last(jobs, "job");
    }

    private List<ShopInstance.Operation> currentRoute() {
        return last(currentJob().routes, "route");
    }

    private static <T> T last(List<T> items, String what) {
        if (items.isEmpty()) {
            throw new InputException("there is no " + what + " to add to; call " + what + "(…) first.");
        }
        return items.get(items.size() - 1);
    }
}
