package dev.gapless.core;

import dev.gapless.core.text.Decimals;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A job shop in which a job may have several routes, and an operation several machines. */
public record ShopInstance(String name, ShopObjective objective, List<Job> jobs) implements Instance {
    public ShopInstance {
        jobs = Names.distinctJobs(jobs);
        for (ShopObjective.Term term : objective.terms()) {
            for (Job job : jobs) {
                if (term.criterion().needsDueDates() && job.due() == null) {
                    throw new InputException("job \"" + job.name() + "\" has no due date, which "
                            + term.criterion().label().replace('-', ' ') + " needs."
                            + " Give every job a \"due\", or pass --due-factor.");
                }
            }
        }
    }

    @Internal
    public ShopInstance withName(String other) {
        return new ShopInstance(other, objective, jobs);
    }

    public ShopInstance withObjective(ShopObjective other) {
        return new ShopInstance(name, other, jobs);
    }

    public ShopInstance withJobs(List<Job> others) {
        return new ShopInstance(name, objective, others);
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
        Set<String> names = new HashSet<>();
        for (Job job : jobs) {
            for (Route route : job.routes()) {
                route.operations().forEach(step -> step.options().forEach(option -> names.add(option.machine())));
            }
        }
        return names.stream().sorted(Names::compareNaturally).toList();
    }

    /** A job, which follows exactly one of its routes. */
    public record Job(String name, @Nullable BigDecimal due, BigDecimal weight, List<Route> routes)
            implements NamedJob {
        public Job {
            due = due == null ? null : Decimals.any("due", due);
            weight = Decimals.nonNegative("weight", weight);
            routes = atLeastOne(routes, "a job has no routes");
        }

        public Job withName(String other) {
            return new Job(other, due, weight, routes);
        }

        public Job withDue(@Nullable BigDecimal other) {
            return new Job(name, other, weight, routes);
        }

        public Job withWeight(BigDecimal other) {
            return new Job(name, due, other, routes);
        }

        public Job withRoutes(List<Route> others) {
            return new Job(name, due, weight, others);
        }
    }

    /** Operations in the order in which they must run. */
    public record Route(List<Operation> operations) {
        public Route {
            operations = atLeastOne(operations, "a route has no operations");
        }
    }

    /** A step of a route, which runs on exactly one of its options. */
    public record Operation(List<Option> options) {
        public Operation {
            options = atLeastOne(options, "an operation has no machines");
            Names.requireDistinct(
                    "machine", options.stream().map(Option::machine).toList());
        }

        public Operation withOptions(List<Option> others) {
            return new Operation(others);
        }
    }

    /** A machine able to do an operation, and how long it takes there. */
    public record Option(String machine, BigDecimal duration) {
        public Option {
            duration = Decimals.nonNegative("duration", duration);
        }
    }

    private static <T> List<T> atLeastOne(List<T> items, String complaint) {
        if (items.isEmpty()) {
            throw new InputException(complaint + "; expected at least one.");
        }
        return List.copyOf(items);
    }
}
