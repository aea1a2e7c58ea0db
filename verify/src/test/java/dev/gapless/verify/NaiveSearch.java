package dev.gapless.verify;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.Schedule;
import dev.gapless.core.Schedule.Entry;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Builds schedules with no pruning and no costing of its own, and leaves all judgement to the verifier. */
final class NaiveSearch {
    private final Instance instance;
    private final List<Entry> entries = new ArrayList<>();
    private final NavigableSet<BigDecimal> objectives = new TreeSet<>();

    private NaiveSearch(Instance instance) {
        this.instance = instance;
    }

    static boolean affords(Instance instance) {
        if (instance instanceof ShopInstance shop) {
            return ShopEnumeration.logSize(shop) < 3.3;
        }
        if (instance instanceof ParallelInstance parallel) {
            return parallel.jobs().size() <= 5
                    && parallel.machines() + parallel.jobs().size() <= 8;
        }
        PreemptiveInstance preemptive = (PreemptiveInstance) instance;
        return work(preemptive) <= 6 && slots(preemptive) <= 11;
    }

    static BigDecimal optimum(Instance instance) {
        NaiveSearch search = new NaiveSearch(instance);
        if (instance instanceof ShopInstance shop) {
            search.appendOperations(shop);
        } else if (instance instanceof ParallelInstance parallel) {
            search.appendJobs(parallel, 0);
        } else {
            search.fillSlots((PreemptiveInstance) instance, 0);
        }
        return search.objectives.first();
    }

    private void appendOperations(ShopInstance shop) {
        boolean complete = true;
        for (ShopInstance.Job job : shop.jobs()) {
            List<Entry> own = entriesOf(job);
            for (int route = 1; route <= job.routes().size(); route++) {
                List<ShopInstance.Operation> steps = job.routes().get(route - 1).operations();
                if (own.isEmpty() || (own.get(0).route() == route && own.size() < steps.size())) {
                    complete = false;
                    for (ShopInstance.Option option : steps.get(own.size()).options()) {
                        BigDecimal start = lastEnd(entry -> entry.job().equals(job.name())
                                || (entry.machine().equals(option.machine())
                                        && option.duration().signum() > 0
                                        && entry.end().compareTo(entry.start()) > 0));
                        with(
                                new Entry(
                                        job.name(),
                                        route,
                                        own.size() + 1,
                                        option.machine(),
                                        start,
                                        start.add(option.duration())),
                                () -> appendOperations(shop));
                    }
                }
            }
        }
        if (complete) {
            judge();
        }
    }

    /** Every sequence on every machine, so that the no-idle rule comes from the verifier and not from job lists. */
    private void appendJobs(ParallelInstance parallel, int machine) {
        if (entries.size() == parallel.jobs().size()) {
            judge();
        } else if (machine < parallel.machines()) {
            appendJobs(parallel, machine + 1);
            String name = Names.machine(machine);
            BigDecimal start = lastEnd(entry -> entry.machine().equals(name));
            for (ParallelInstance.Job job : parallel.jobs()) {
                if (entriesOf(job).isEmpty()) {
                    with(
                            new Entry(job.name(), 0, 0, name, start, start.add(job.duration())),
                            () -> appendJobs(parallel, machine));
                }
            }
        }
    }

    private void fillSlots(PreemptiveInstance preemptive, long slot) {
        long left = work(preemptive) - entries.size();
        if (left == 0) {
            judge();
        } else if (slot + left <= slots(preemptive)) {
            fillSlots(preemptive, slot + 1);
            for (PreemptiveInstance.Job job : preemptive.jobs()) {
                if (entriesOf(job).size() < job.duration()) {
                    with(
                            new Entry(job.name(), 0, 0, "M1", BigDecimal.valueOf(slot), BigDecimal.valueOf(slot + 1)),
                            () -> fillSlots(preemptive, slot + 1));
                }
            }
        }
    }

    private static long work(PreemptiveInstance instance) {
        return instance.jobs().stream()
                .mapToLong(PreemptiveInstance.Job::duration)
                .sum();
    }

    /** One slot more than the enumerator's horizon. */
    private static long slots(PreemptiveInstance instance) {
        return instance.jobs().stream().mapToLong(PreemptiveInstance.Job::due).reduce(0, Math::max)
                + work(instance)
                + 1;
    }

    private List<Entry> entriesOf(Instance.NamedJob job) {
        return entries.stream().filter(entry -> entry.job().equals(job.name())).toList();
    }

    private BigDecimal lastEnd(Predicate<Entry> among) {
        return entries.stream().filter(among).map(Entry::end).reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    private void with(Entry entry, Runnable rest) {
        entries.add(entry);
        rest.run();
        entries.remove(entries.size() - 1);
    }

    private void judge() {
        BigDecimal objective = Verifier.check(instance, new Schedule(entries)).objective();
        if (objective != null) {
            objectives.add(objective);
        }
    }
}
