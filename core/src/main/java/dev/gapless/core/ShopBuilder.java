package dev.gapless.core;

import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds a shop job by job. Each call adds to the job, route or operation that was begun last. Not thread-safe.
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

    private static final class Draft {
        final String name;
        final List<List<List<ShopInstance.Option>>> routes = new ArrayList<>(List.of(new ArrayList<>()));

        @Nullable
        BigDecimal due;

        BigDecimal weight = BigDecimal.ONE;

        Draft(String name) {
            this.name = name;
        }

        ShopInstance.Job job() {
            try {
                return new ShopInstance.Job(
                        name,
                        due,
                        weight,
                        routes.stream()
                                .map(route -> new ShopInstance.Route(route.stream()
                                        .map(ShopInstance.Operation::new)
                                        .toList()))
                                .toList());
            } catch (InputException complaint) {
                throw new InputException("job \"" + name + "\": " + complaint.getMessage(), complaint);
            }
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

    /** Sets the job's due date, which late work needs. */
    public ShopBuilder due(double time) {
        currentJob().due = Decimals.of("due", time);
        return this;
    }

    /** Sets the weight of the job's late work, which is otherwise 1. */
    public ShopBuilder weight(double weight) {
        currentJob().weight = Decimals.of("weight", weight);
        return this;
    }

    /** Appends an operation to the route. */
    public ShopBuilder operation(String machine, double duration) {
        ShopInstance.Option option = option(machine, duration);
        currentRoute().add(new ArrayList<>(List.of(option)));
        return this;
    }

    /** Lets the last operation run on another machine instead. */
    public ShopBuilder orOn(String machine, double duration) {
        last(currentRoute(), "operation").add(option(machine, duration));
        return this;
    }

    /** Begins another route that the job may take instead. */
    public ShopBuilder orRoute() {
        currentJob().routes.add(new ArrayList<>());
        return this;
    }

    /** The shop so far, or an {@link InputException} that says what it lacks. */
    public ShopInstance build() {
        return new ShopInstance(name, objective, jobs.stream().map(Draft::job).toList());
    }

    private static ShopInstance.Option option(String machine, double duration) {
        return new ShopInstance.Option(machine, Decimals.of("duration", duration));
    }

    private Draft currentJob() {
        return last(jobs, "job");
    }

    private List<List<ShopInstance.Option>> currentRoute() {
        return last(currentJob().routes, "route");
    }

    private static <T> T last(List<T> items, String what) {
        if (items.isEmpty()) {
            throw new InputException("there is no " + what + " to add to; call " + what + "(…) first.");
        }
        return items.get(items.size() - 1);
    }
}
