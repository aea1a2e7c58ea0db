package dev.gapless.verify;

import dev.gapless.core.Criterion;
import dev.gapless.core.ShopInstance;
import dev.gapless.verify.Task.Window;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;

/** The objective of chosen tasks, for enumeration. The verifier counts each new best schedule again. */
final class TaskCosts {
    private final Map<Criterion, BigDecimal> weights = new EnumMap<>(Criterion.class);
    private final List<Task> tasks;
    private final Grid grid;
    private final BigDecimal workloads;

    TaskCosts(ShopInstance shop, List<Task> tasks, Grid grid) {
        this.tasks = tasks;
        this.grid = grid;
        shop.objective().terms().forEach(term -> weights.put(term.criterion(), term.weight()));
        Map<String, Long> loads = new HashMap<>();
        tasks.forEach(task -> loads.merge(task.machine, task.duration, Long::sum));
        workloads = of(Criterion.MAX_WORKLOAD, loads.values().stream().reduce(0L, Math::max))
                .add(of(Criterion.TOTAL_WORKLOAD, loads.values().stream().reduce(0L, Long::sum)));
    }

    static boolean earlinessCounts(ShopInstance shop) {
        return shop.objective().terms().stream().anyMatch(term -> term.criterion() == Criterion.EARLINESS);
    }

    /** Whether a later start within the window lowers some term. */
    boolean gainsByWaiting(Task task, Window window) {
        return weights.containsKey(Criterion.EARLINESS)
                && task.endsJob()
                && window.first() + window.length() < task.due;
    }

    /** No starts within these limits cost less. Where the limits meet, it is their cost. */
    BigDecimal least(IntToLongFunction earliest, IntToLongFunction latest, long setups) {
        BigDecimal cost = workloads.add(of(Criterion.SETUP_TIME, setups));
        long makespan = 0;
        long maxTardiness = 0;
        for (int index = 0; index < tasks.size(); index++) {
            Task task = tasks.get(index);
            Window window = task.windowFrom(earliest.applyAsLong(index));
            long start = Math.max(earliest.applyAsLong(index), window.first());
            if (weights.containsKey(Criterion.LATE_WORK)) {
                cost = cost.add(
                        of(Criterion.LATE_WORK, task.lateWork(window, start)).multiply(task.job.weight()));
            }
            if (task.endsJob()) {
                long end = start + window.length();
                makespan = Math.max(makespan, end);
                maxTardiness = Math.max(maxTardiness, end - task.due);
                cost = cost.add(leastOfJob(task, start, end, latest.applyAsLong(index)));
            }
        }
        return cost.add(of(Criterion.MAKESPAN, makespan)).add(of(Criterion.MAX_TARDINESS, maxTardiness));
    }

    /** The cost is linear in each window, so it is least at an edge. */
    private BigDecimal leastOfJob(Task last, long start, long end, long latestStart) {
        BigDecimal least = ofJob(last, end);
        if (weights.containsKey(Criterion.EARLINESS) && start < latestStart && end < last.due) {
            for (Window window : last.windows) {
                long from = Math.max(start, window.first());
                long to = Math.min(latestStart, window.last());
                if (from <= to) {
                    least = least.min(ofJob(last, (to + window.length() > last.due ? from : to) + window.length()));
                    least = least.min(ofJob(last, from + window.length()));
                }
            }
        }
        return least;
    }

    private BigDecimal ofJob(Task last, long end) {
        BigDecimal weighted = of(Criterion.FLOW_TIME, end - grid.ticks(last.job.release()));
        if (end > last.due) {
            return weighted.add(of(Criterion.TARDINESS, end - last.due))
                    .add(weights.getOrDefault(Criterion.TARDY_JOBS, BigDecimal.ZERO))
                    .multiply(last.job.weight());
        }
        return weighted.multiply(last.job.weight())
                .add(of(Criterion.EARLINESS, last.due - end).multiply(last.job.weightOfEarliness()));
    }

    private BigDecimal of(Criterion criterion, long ticks) {
        BigDecimal weight = weights.get(criterion);
        return weight == null ? BigDecimal.ZERO : weight.multiply(grid.time(ticks));
    }
}
