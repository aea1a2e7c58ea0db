package dev.gapless.report.chart;

import dev.gapless.core.Schedule;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The entries of a valid schedule that set its length or its cost. */
final class CriticalEntries {
    private CriticalEntries() {}

    /** A longest chain of operations, each after the last in its job or on its machine. */
    static Set<Schedule.Entry> path(Schedule shop) {
        List<Schedule.Entry> inOrder = shop.entries().stream()
                .sorted(Comparator.comparing(Schedule.Entry::start)
                        .thenComparing(Schedule.Entry::end)
                        .thenComparing(Schedule.Entry::operation))
                .toList();
        Map<String, Chain> byJob = new HashMap<>();
        Map<String, Chain> byMachine = new HashMap<>();
        Chain longest = null;
        for (Schedule.Entry entry : inOrder) {
            BigDecimal duration = entry.end().subtract(entry.start());
            // An operation of duration 0 does not hold its machine.
            boolean occupies = duration.signum() > 0;
            Chain before = longer(byJob.get(entry.job()), occupies ? byMachine.get(entry.machine()) : null);
            Chain chain = new Chain(entry, before, before == null ? duration : before.length.add(duration));
            byJob.put(entry.job(), chain);
            if (occupies) {
                byMachine.put(entry.machine(), chain);
            }
            longest = longer(longest, chain);
        }
        Set<Schedule.Entry> path = new HashSet<>();
        for (Chain chain = longest; chain != null; chain = chain.before) {
            path.add(chain.last);
        }
        return path;
    }

    /** On parallel machines, the jobs with the largest earliness and with the largest tardiness. */
    static Set<Schedule.Entry> extremes(Schedule schedule, Function<String, BigDecimal> due) {
        NavigableMap<BigDecimal, List<Schedule.Entry>> byLateness = schedule.entries().stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.end().subtract(due.apply(entry.job())), TreeMap::new, Collectors.toList()));
        Set<Schedule.Entry> extremes = new HashSet<>();
        if (byLateness.firstKey().signum() < 0) {
            extremes.addAll(byLateness.firstEntry().getValue());
        }
        if (byLateness.lastKey().signum() > 0) {
            extremes.addAll(byLateness.lastEntry().getValue());
        }
        return extremes;
    }

    private static @Nullable Chain longer(@Nullable Chain one, @Nullable Chain other) {
        return one == null || (other != null && other.length.compareTo(one.length) >= 0) ? other : one;
    }

    private record Chain(Schedule.Entry last, @Nullable Chain before, BigDecimal length) {}
}
