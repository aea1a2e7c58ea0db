package dev.gapless.verify.order;

import dev.gapless.core.InputException;
import dev.gapless.core.Rule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.Violation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** A job's route, counted from 1, and the option that each of its operations takes. */
record Placement(int route, List<ShopInstance.Option> options) {
    private static final int MOST_RETREATS = 1_000_000;

    /** The only placement that visits each machine as often as given; empty if there is none. */
    static Optional<Placement> of(ShopInstance.Job job, Map<String, Integer> visits) {
        int total = visits.values().stream().mapToInt(count -> count).sum();
        List<Placement> found = new ArrayList<>();
        for (int route = 1; route <= job.routes().size(); route++) {
            if (job.routes().get(route - 1).operations().size() == total) {
                search(job, route, new HashMap<>(visits), found);
            }
        }
        return found.stream().findFirst();
    }

    /** Why there is no placement. */
    static List<Violation> faults(ShopInstance.Job job, Map<String, Integer> visits) {
        List<ShopInstance.Operation> steps = job.routes().get(0).operations();
        if (job.routes().size() == 1
                && steps.stream().allMatch(step -> step.options().size() == 1)) {
            Map<String, Integer> needed = Orders.counts(
                    steps.stream().map(step -> step.options().get(0).machine()).toList());
            Set<String> machines = new TreeSet<>(needed.keySet());
            machines.addAll(visits.keySet());
            List<Violation> faults = new ArrayList<>();
            for (String machine : machines) {
                int found = visits.getOrDefault(machine, 0);
                int expected = needed.getOrDefault(machine, 0);
                if (expected == 0) {
                    faults.add(new Violation(
                            Rule.WRONG_MACHINE, "job " + job.name() + " has no operation on " + machine + "."));
                } else if (found != expected) {
                    faults.add(Timing.miscount(job.name(), " on " + machine, found, List.of(expected)));
                }
            }
            return faults;
        }
        int total = visits.values().stream().mapToInt(count -> count).sum();
        List<Integer> lengths = Orders.routeLengths(job);
        return List.of(
                lengths.contains(total)
                        ? new Violation(
                                Rule.WRONG_MACHINE,
                                "job " + job.name() + " is listed on " + new TreeSet<>(visits.keySet())
                                        + ", which fits none of its routes.")
                        : Timing.miscount(job.name(), "", total, lengths));
    }

    /** Backtracks without recursion, since routes may be long. */
    private static void search(ShopInstance.Job job, int route, Map<String, Integer> left, List<Placement> found) {
        List<ShopInstance.Operation> steps = job.routes().get(route - 1).operations();
        int[] tried = new int[steps.size() + 1];
        List<ShopInstance.Option> taken = new ArrayList<>();
        int retreats = 0;
        while (true) {
            int depth = taken.size();
            if (depth == steps.size()
                    && found.stream().noneMatch(other -> other.options().equals(taken))) {
                found.add(new Placement(route, List.copyOf(taken)));
            }
            if (found.size() > 1 || retreats > MOST_RETREATS + steps.size()) {
                throw new InputException("the machine orders do not settle which operation of job " + job.name()
                        + " runs where. Give a table with the columns job, route, operation, machine and start.");
            }
            if (depth < steps.size()
                    && tried[depth] < steps.get(depth).options().size()) {
                ShopInstance.Option option = steps.get(depth).options().get(tried[depth]++);
                if (left.getOrDefault(option.machine(), 0) > 0) {
                    left.merge(option.machine(), -1, Integer::sum);
                    taken.add(option);
                    tried[depth + 1] = 0;
                }
            } else if (depth == 0) {
                return;
            } else {
                left.merge(taken.remove(depth - 1).machine(), 1, Integer::sum);
                retreats++;
            }
        }
    }
}
