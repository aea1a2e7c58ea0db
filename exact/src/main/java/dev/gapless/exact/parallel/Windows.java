package dev.gapless.exact.parallel;

import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.search.Indices;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * The jobs in due-date order, each with the window that limits on earliness and tardiness leave for its start. Searches
 * name a job by its rank in that order.
 */
final class Windows {
    final int jobs;
    final int machines;
    final long totalWork;
    final long horizon;
    final long longest;
    final long[] duration;
    final long[] slack;

    /** The ranks by rising slack. */
    final int[] bySlack;

    /** Every slack and due date, rising. */
    final long[] eventTime;

    /** The job of each event. */
    final int[] eventJob;

    /** Whether an event is a due date. */
    final boolean[] eventEnds;

    long earliness;
    long tardiness;

    /** No machine may finish sooner. Only {@link BackwardSearch} heeds it. */
    long busyUntil;

    /** A limit on earliness plus tardiness, which may be below the sum of their own. Likewise only heeded there. */
    long cost;

    private final int[] original;

    Windows(ParallelMachines problem) {
        this(problem.machines(), Indices.sortedBy(problem.jobs(), problem::due), problem::duration, problem::slack);
    }

    private Windows(int machines, int[] original, IntToLongFunction durationOf, IntToLongFunction slackOf) {
        this.machines = machines;
        this.original = original;
        jobs = original.length;
        duration = Arrays.stream(original).mapToLong(durationOf).toArray();
        slack = Arrays.stream(original).mapToLong(slackOf).toArray();
        totalWork = Arrays.stream(duration).sum();
        longest = Arrays.stream(duration).max().orElseThrow();
        horizon = (totalWork - longest) / machines + longest;
        bySlack = Indices.sortedBy(jobs, job -> slack[job]);
        IntToLongFunction time = event -> slack[event / 2] + (event % 2) * duration[event / 2];
        int[] events = Indices.sortedBy(2 * jobs, time);
        eventTime = Arrays.stream(events).mapToLong(time).toArray();
        eventJob = Arrays.stream(events).map(event -> event / 2).toArray();
        eventEnds = new boolean[events.length];
        for (int place = 0; place < events.length; place++) {
            eventEnds[place] = events[place] % 2 == 1;
        }
    }

    /** So many jobs of least slack, no fewer than the machines. Their lists name them by their ranks here. */
    Windows firstReleased(int count) {
        int[] ranks = Arrays.stream(bySlack, 0, count).sorted().toArray();
        return new Windows(machines, ranks, job -> duration[job], job -> slack[job]);
    }

    void limit(long maxEarliness, long maxTardiness) {
        earliness = maxEarliness;
        tardiness = maxTardiness;
        cost = maxEarliness + maxTardiness;
    }

    long release(int job) {
        return Math.max(0, slack[job] - earliness);
    }

    /** From then on, a job's earliness is within the limit on the cost whatever the tardiness. */
    long safeRelease(int job) {
        return Math.max(0, slack[job] - (cost - tardiness));
    }

    long lastStart(int job) {
        return slack[job] + tardiness;
    }

    long deadline(int job) {
        return lastStart(job) + duration[job];
    }

    /** The list of a schedule whose starts are given by rank. */
    JobList list(long[] start) {
        return new JobList(Arrays.stream(Indices.sortedBy(jobs, job -> start[job]))
                .map(job -> original[job])
                .toArray());
    }
}
