package dev.gapless.verify.order;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.Violation;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Support;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times orders. Every job that they name must be one of the instance's. */
public final class Orders {
    private Orders() {}

    /**
     * A job order per machine, timed as early as possible.
     *
     * @throws InputException if the orders do not settle which operation runs where
     */
    public static Timing perMachine(Instance instance, Map<String, List<String>> orders, Consumer<String> notes) {
        if (instance instanceof ShopInstance shop) {
            return MachineOrders.time(supported(shop, notes), orders, notes);
        }
        Map<String, ParallelInstance.Job> jobs = byName(((ParallelInstance) instance).jobs());
        List<Violation> faults = onceEach(
                instance, orders.values().stream().flatMap(List::stream).toList());
        List<Schedule.Entry> entries = new ArrayList<>();
        orders.forEach((machine, order) -> {
            BigDecimal free = BigDecimal.ZERO;
            for (ParallelInstance.Job job : pick(jobs, order)) {
                entries.add(Timing.entry(job.name(), 0, 0, machine, free, job.duration()));
                free = free.add(job.duration());
            }
        });
        return faults.isEmpty() ? Timing.of(entries) : Timing.failed(faults);
    }

    /** Each job once: job after job in a shop, to the first free parallel machine, or unbroken at the least cost. */
    public static Timing permutation(Instance instance, List<String> order, Consumer<String> notes) {
        List<Violation> faults = onceEach(instance, order);
        if (!faults.isEmpty()) {
            return Timing.failed(faults);
        }
        if (instance instanceof ShopInstance shop) {
            return new ShopList(supported(shop, notes), notes).jobAfterJob(order);
        }
        if (instance instanceof ParallelInstance parallel) {
            notes.accept("each job goes to the machine that is free first.");
            return dispatch(pick(byName(parallel.jobs()), order), parallel.machines());
        }
        notes.accept("jobs run unbroken, with the idle time that costs least.");
        return CheapestIdle.time(pick(byName(((PreemptiveInstance) instance).jobs()), order));
    }

    /** A job for each operation of a shop, or for each slot of the preemptive machine, where "" is idle. */
    public static Timing repetition(Instance instance, List<String> list, Consumer<String> notes) {
        if (instance instanceof ShopInstance shop) {
            return new ShopList(supported(shop, notes), notes).stepByStep(list);
        }
        List<Schedule.Entry> pieces = new ArrayList<>();
        int from = 0;
        for (int slot = 1; slot <= list.size(); slot++) {
            if (slot == list.size() || !list.get(slot).equals(list.get(from))) {
                if (!list.get(from).isEmpty()) {
                    pieces.add(Timing.entry(
                            list.get(from),
                            0,
                            0,
                            Names.machine(0),
                            BigDecimal.valueOf(from),
                            BigDecimal.valueOf((long) slot - from)));
                }
                from = slot;
            }
        }
        return Timing.of(pieces);
    }

    static <J extends Instance.NamedJob> Map<String, J> byName(List<J> jobs) {
        return jobs.stream().collect(Collectors.toMap(Instance.NamedJob::name, job -> job));
    }

    static <J> List<J> pick(Map<String, J> jobs, List<String> names) {
        return names.stream()
                .map(name -> Objects.requireNonNull(jobs.get(name), name))
                .toList();
    }

    /** Whether routes and machine orders are all that an operation waits for. */
    static boolean plain(ShopInstance shop) {
        return Support.CLASSIC
                .and(Feature.MIXED_TERMS)
                .refusal(Feature.of(shop))
                .isEmpty();
    }

    private static ShopInstance supported(ShopInstance shop, Consumer<String> notes) {
        Set<Feature> features = Feature.of(shop);
        Support.GENERAL.require(features, "a solution without start times");
        if (features.contains(Feature.EARLINESS)) {
            notes.accept("every operation starts as early as the order allows, although waiting might cost less in"
                    + " earliness. Give start times to have the waiting counted.");
        }
        return shop;
    }

    /** The numbers of operations that the job's routes have, rising. */
    static List<Integer> routeLengths(ShopInstance.Job job) {
        return job.routes().stream()
                .map(route -> route.operations().size())
                .distinct()
                .sorted()
                .toList();
    }

    static Map<String, Integer> counts(List<String> names) {
        return names.stream().collect(Collectors.toMap(name -> name, name -> 1, Integer::sum));
    }

    private static List<Violation> onceEach(Instance instance, List<String> names) {
        Map<String, Integer> counts = counts(names);
        return instance.jobs().stream()
                .filter(job -> counts.getOrDefault(job.name(), 0) != 1)
                .map(job -> Timing.miscount(job.name(), "", counts.getOrDefault(job.name(), 0), List.of(1)))
                .toList();
    }

    private static Timing dispatch(List<ParallelInstance.Job> jobs, int machines) {
        BigDecimal[] free = new BigDecimal[Math.min(machines, jobs.size())];
        Arrays.fill(free, BigDecimal.ZERO);
        Queue<Integer> next = new PriorityQueue<>(
                Comparator.<Integer, BigDecimal>comparing(at -> free[at]).thenComparing(at -> at));
        IntStream.range(0, free.length).forEach(next::add);
        List<Schedule.Entry> entries = new ArrayList<>();
        for (ParallelInstance.Job job : jobs) {
            int machine = next.remove();
            entries.add(Timing.entry(job.name(), 0, 0, Names.machine(machine), free[machine], job.duration()));
            free[machine] = free[machine].add(job.duration());
            next.add(machine);
        }
        return Timing.of(entries);
    }
}
