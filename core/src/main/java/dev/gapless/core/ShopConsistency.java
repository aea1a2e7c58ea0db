package dev.gapless.core;

import dev.gapless.core.ShopInstance.Job;
import dev.gapless.core.ShopInstance.Operation;
import dev.gapless.core.text.Spelling;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Refuses a shop whose parts do not fit together, and names the job, operation and key. */
final class ShopConsistency {
    private static final int MOST_NAMES_SHOWN = 8;

    private ShopConsistency() {}

    static void require(ShopObjective objective, List<Job> jobs, Plant plant) {
        ShopSizes.require(jobs, plant);
        for (ShopObjective.Term term : objective.terms()) {
            jobs.forEach(job -> requireDue(term.criterion(), job));
        }
        if (!plant.machines().isEmpty()) {
            Set<String> used = machines(jobs);
            for (String machine : plant.machines().keySet()) {
                if (!used.contains(machine)) {
                    throw new InputException("\"machines\" names \"" + machine + "\", which no operation uses. "
                            + advice(machine, used));
                }
            }
        }
        jobs.forEach(job -> requireOperations(job, plant));
        if (jobs.stream().anyMatch(job -> !job.after().isEmpty())) {
            requireOrderable(jobs);
        }
    }

    static Set<String> machines(List<Job> jobs) {
        Set<String> names = new HashSet<>();
        for (Job job : jobs) {
            for (ShopInstance.Route route : job.routes()) {
                route.operations().forEach(step -> step.options().forEach(option -> names.add(option.machine())));
            }
        }
        return names;
    }

    private static void requireDue(Criterion criterion, Job job) {
        if (criterion.needsDueDates() && job.due() == null) {
            throw new InputException("job \"" + job.name() + "\" has no due date, which "
                    + (criterion == Criterion.LATE_WORK ? "late work" : "the objective " + criterion.label())
                    + " needs. Give every job a \"due\", or pass --due-factor.");
        }
    }

    private static void requireOperations(Job job, Plant plant) {
        for (int route = 0; route < job.routes().size(); route++) {
            List<Operation> operations = job.routes().get(route).operations();
            for (int rank = 0; rank < operations.size(); rank++) {
                Operation operation = operations.get(rank);
                Optional<String> fault = waitFault(operation, rank == 0)
                        .or(() -> useFault(operation, plant))
                        .or(() -> familyFault(job, operation, plant));
                if (fault.isPresent()) {
                    throw new InputException("job \"" + job.name() + "\""
                            + (job.routes().size() > 1 ? ", route " + (route + 1) : "") + ", operation " + (rank + 1)
                            + ": " + fault.get());
                }
            }
        }
    }

    private static Optional<String> waitFault(Operation operation, boolean first) {
        BigDecimal most = operation.maxWait();
        if (first && (most != null || operation.minWait().signum() > 0)) {
            return Optional.of("\"" + (most == null ? "min-wait" : "max-wait") + "\" counts from the previous"
                    + " operation, and a route's first has none. Remove it, or give the job a \"release\".");
        }
        return most != null && most.compareTo(operation.minWait()) < 0
                ? Optional.of("\"min-wait\" is " + operation.minWait() + " and \"max-wait\" is " + most
                        + "; expected a min-wait that is no larger.")
                : Optional.empty();
    }

    private static Optional<String> useFault(Operation operation, Plant plant) {
        for (Map.Entry<String, Integer> use : operation.uses().entrySet()) {
            Integer capacity = plant.resources().get(use.getKey());
            if (capacity == null) {
                return Optional.of("\"uses\" names the unknown resource \"" + use.getKey() + "\". "
                        + (plant.resources().isEmpty()
                                ? "Give its capacity under \"resources\"."
                                : advice(use.getKey(), plant.resources().keySet())));
            }
            if (use.getValue() > capacity) {
                return Optional.of("\"uses\" takes " + use.getValue() + " of \"" + use.getKey()
                        + "\", whose capacity is " + capacity + ". Lower the use, or raise the capacity.");
            }
        }
        return Optional.empty();
    }

    private static Optional<String> familyFault(Job job, Operation operation, Plant plant) {
        for (ShopInstance.Option option : operation.options()) {
            if (job.familyOf(operation) == null
                    && option.duration().signum() > 0
                    && plant.hasSetups(option.machine())) {
                return Optional.of("it has no \"family\", and machine \"" + option.machine()
                        + "\" has setups. Give the operation or its job a family.");
            }
        }
        return Optional.empty();
    }

    /** A depth-first search through {@code after}, without recursion, since a chain may be as long as the shop. */
    private static void requireOrderable(List<Job> jobs) {
        Map<String, Job> byName = new HashMap<>();
        jobs.forEach(job -> byName.put(job.name(), job));
        Set<String> cleared = new HashSet<>();
        Set<String> onPath = new LinkedHashSet<>();
        Deque<Map.Entry<String, Iterator<String>>> path = new ArrayDeque<>();
        path.push(Map.entry("", jobs.stream().map(Job::name).iterator()));
        while (!path.isEmpty()) {
            String current = path.element().getKey();
            if (!path.element().getValue().hasNext()) {
                path.pop();
                onPath.remove(current);
                cleared.add(current);
                continue;
            }
            String next = path.element().getValue().next();
            if (!byName.containsKey(next)) {
                throw new InputException("job \"" + current + "\": \"after\" names the unknown job \"" + next + "\". "
                        + advice(next, byName.keySet()));
            }
            if (!cleared.contains(next)) {
                if (!onPath.add(next)) {
                    throw cycle(new ArrayList<>(onPath), next);
                }
                path.push(Map.entry(
                        next, Objects.requireNonNull(byName.get(next)).after().iterator()));
            }
        }
    }

    private static InputException cycle(List<String> path, String repeated) {
        List<String> loop = path.subList(path.indexOf(repeated), path.size());
        return new InputException("job \"" + repeated + "\": \"after\" forms a cycle: "
                + String.join(" after ", loop.subList(0, Math.min(loop.size(), MOST_NAMES_SHOWN)))
                + (loop.size() > MOST_NAMES_SHOWN ? " after …" : "") + " after " + repeated
                + ". Remove one of these links.");
    }

    private static String advice(String name, Collection<String> known) {
        List<String> sorted = known.stream().sorted().toList();
        return known.size() <= MOST_NAMES_SHOWN
                ? Spelling.advice(name, sorted)
                : Spelling.nearest(name, sorted)
                        .map(near -> "Did you mean \"" + near + "\"?")
                        .orElse("Check its spelling.");
    }
}
