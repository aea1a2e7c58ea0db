package dev.gapless.instances.solution;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.Plant;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Fills in what a table of start times leaves out. */
final class StartCompletion {
    private StartCompletion() {}

    static Schedule complete(Instance instance, List<Start> starts, Consumer<String> notes) {
        Map<String, List<Start>> byJob = starts.stream()
                .sorted(Comparator.comparing(Start::time))
                .collect(Collectors.groupingBy(Start::job, LinkedHashMap::new, Collectors.toList()));
        List<Schedule.Entry> entries = new ArrayList<>();
        ShopStarts shopStarts = new ShopStarts(instance instanceof ShopInstance shop ? shop.plant() : Plant.NONE);
        for (Instance.NamedJob job : instance.jobs()) {
            List<Start> own = byJob.remove(job.name());
            if (own == null) {
                continue;
            }
            if (job instanceof ShopInstance.Job shopJob) {
                entries.addAll(shopStarts.complete(shopJob, own));
            } else if (job instanceof ParallelInstance.Job whole) {
                own.forEach(start -> entries.add(start.entry(0, 0, "", whole.duration())));
            } else {
                entries.addAll(pieces((PreemptiveInstance.Job) job, own));
            }
        }
        byJob.values().forEach(own -> own.forEach(start -> entries.add(start.stray(0, 0))));
        if (instance instanceof ParallelInstance parallel
                && starts.stream().allMatch(start -> start.machine() == null)) {
            notes.accept("no machines are given, so each job is on the one that is free first.");
            return spread(entries, parallel.machines());
        }
        return new Schedule(entries);
    }

    private static List<Schedule.Entry> pieces(PreemptiveInstance.Job job, List<Start> own) {
        BigDecimal whole = BigDecimal.valueOf(job.duration());
        // A duration column may give each piece's length, or repeat the job's.
        boolean lengths = own.stream()
                .anyMatch(start -> start.length() != null && start.length().compareTo(whole) != 0);
        if (!lengths && own.get(0).end() == null && own.size() > 1 && own.size() != job.duration()) {
            throw own.get(1).error("job " + job.name() + " has pieces of unknown length; add an end column.");
        }
        BigDecimal usual = own.size() == 1 ? whole : BigDecimal.ONE;
        return own.stream()
                .map(start -> piece(start, usual, lengths ? start.length() : null, own.size() > 1))
                .toList();
    }

    private static Schedule.Entry piece(Start start, BigDecimal usual, @Nullable BigDecimal length, boolean several) {
        if (several
                && length != null
                && start.end() != null
                && start.time().add(length).compareTo(start.end()) != 0) {
            throw start.error("the duration is neither the job's nor the time from start to end; make them agree.");
        }
        return new Start(start.place(), start.job(), 0, 0, start.machine(), start.time(), start.end(), length)
                .entry(0, 0, Names.machine(0), usual);
    }

    private static Schedule spread(List<Schedule.Entry> entries, int machines) {
        entries.sort(Comparator.comparing(Schedule.Entry::start));
        Queue<Schedule.Entry> running = new PriorityQueue<>(Comparator.comparing(Schedule.Entry::end));
        List<Schedule.Entry> placed = new ArrayList<>();
        for (Schedule.Entry entry : entries) {
            String machine = running.size() < machines
                    ? Names.machine(running.size())
                    : running.remove().machine();
            Schedule.Entry moved = new Schedule.Entry(entry.job(), 0, 0, machine, entry.start(), entry.end());
            running.add(moved);
            placed.add(moved);
        }
        return new Schedule(placed);
    }
}
