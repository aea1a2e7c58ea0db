package dev.gapless.verify;

import dev.gapless.core.ParallelInstance;
import dev.gapless.core.Schedule;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Tries every list of the jobs, each job going to the machine that is free first. */
final class ParallelEnumeration {
    private final List<ParallelInstance.Job> jobs;
    private final EnumerationState search;
    private final BigDecimal[] free;
    private final boolean[] listed;
    private final Deque<Placed> list = new ArrayDeque<>();

    private record Placed(int job, int machine, BigDecimal start, BigDecimal end) {}

    ParallelEnumeration(ParallelInstance instance, EnumerationState search) {
        this.search = search;
        jobs = instance.jobs();
        free = new BigDecimal[Math.min(instance.machines(), jobs.size())];
        Arrays.fill(free, BigDecimal.ZERO);
        listed = new boolean[jobs.size()];
    }

    static Optional<String> refusal(ParallelInstance instance) {
        return EnumerationState.refusal(
                "orders of its jobs",
                EnumerationState.logFactorial(instance.jobs().size()),
                EnumerationState.MAX_LOG_SIZE);
    }

    void run() {
        extend(BigDecimal.ZERO, BigDecimal.ZERO);
    }

    private void extend(BigDecimal earliness, BigDecimal tardiness) {
        BigDecimal cost = earliness.add(tardiness);
        if (!search.step() || !search.beatsBest(cost)) {
            return;
        }
        if (list.size() == jobs.size()) {
            search.improve(cost, list.stream().map(this::entry).toList());
            return;
        }
        int machine = firstFree();
        BigDecimal start = free[machine];
        // Jobs that start together give the same times in any order, so they are taken in file order.
        boolean together = !list.isEmpty() && list.getLast().start().compareTo(start) == 0;
        for (int job = together ? list.getLast().job() + 1 : 0; job < jobs.size(); job++) {
            if (!listed[job]) {
                BigDecimal end = start.add(jobs.get(job).duration());
                BigDecimal lateness = end.subtract(jobs.get(job).due());
                listed[job] = true;
                free[machine] = end;
                list.addLast(new Placed(job, machine, start, end));
                extend(earliness.max(lateness.negate()), tardiness.max(lateness));
                list.removeLast();
                free[machine] = start;
                listed[job] = false;
            }
        }
    }

    private int firstFree() {
        int first = 0;
        for (int machine = 1; machine < free.length; machine++) {
            if (free[machine].compareTo(free[first]) < 0) {
                first = machine;
            }
        }
        return first;
    }

    private Schedule.Entry entry(Placed placed) {
        return EnumerationState.entry(
                jobs.get(placed.job()).name(), 0, 0, Names.machine(placed.machine()), placed.start(), placed.end());
    }
}
