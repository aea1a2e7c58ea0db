package dev.gapless.exact.preemptive;

import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.search.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The values still allowed for each job's start and end. Event 2j is job j's start, and 2j + 1 its end. */
final class EventWindows {
    private final PreemptiveMachine problem;
    private final long[] earliest;
    private final long[] latest;

    /** Anywhere within the horizon. */
    EventWindows(PreemptiveMachine problem) {
        this(problem, new long[2 * problem.jobs()], new long[2 * problem.jobs()]);
        for (int job = 0; job < problem.jobs(); job++) {
            earliest[endOf(job)] = problem.duration(job);
            latest[startOf(job)] = problem.horizon() - problem.duration(job);
            latest[endOf(job)] = problem.horizon();
        }
    }

    private EventWindows(PreemptiveMachine problem, long[] earliest, long[] latest) {
        this.problem = problem;
        this.earliest = earliest;
        this.latest = latest;
    }

    /** Without the ends whose tardiness alone costs more than this. */
    static EventWindows costingAtMost(PreemptiveMachine problem, long most) {
        EventWindows windows = new EventWindows(problem);
        for (int job = 0; job < problem.jobs(); job++) {
            if (problem.tardinessRate(job) > 0) {
                long late = 1 + (long) Math.sqrt((double) most / (double) problem.tardinessRate(job));
                windows.narrow(endOf(job), 0, Math.max(problem.duration(job), problem.due(job) + late));
            }
        }
        return windows;
    }

    static int startOf(int job) {
        return 2 * job;
    }

    static int endOf(int job) {
        return 2 * job + 1;
    }

    EventWindows copy() {
        return new EventWindows(problem, earliest.clone(), latest.clone());
    }

    long earliest(int event) {
        return earliest[event];
    }

    long latest(int event) {
        return latest[event];
    }

    /** Narrows an event and, to match, its job's other one. False when nothing is left. */
    boolean narrow(int event, long from, long to) {
        earliest[event] = Math.max(earliest[event], from);
        latest[event] = Math.min(latest[event], to);
        int start = startOf(event / 2);
        int end = endOf(event / 2);
        long duration = problem.duration(event / 2);
        earliest[end] = Math.max(earliest[end], earliest[start] + duration);
        latest[start] = Math.min(latest[start], latest[end] - duration);
        if (duration == 1) {
            earliest[start] = earliest[end] - 1;
            latest[end] = latest[start] + 1;
        }
        return earliest[start] <= latest[start] && earliest[end] <= latest[end];
    }

    /** The event with most values left, or -1 when each has one. */
    int widest() {
        int widest = -1;
        long width = 0;
        for (int event = 0; event < earliest.length; event++) {
            if (latest[event] - earliest[event] > width) {
                width = latest[event] - earliest[event];
                widest = event;
            }
        }
        return widest;
    }

    /**
     * A schedule with each event at its earliest value, if there is one. First and last slots are then given, and
     * earliest deadline first fits the rest if anything does.
     */
    Optional<Pieces> schedule() {
        int[] byEnd = Indices.sortedBy(problem.jobs(), job -> earliest[endOf(job)]);
        long[] inner = new long[problem.jobs()];
        Arrays.setAll(inner, job -> Math.max(0, problem.duration(job) - 2));
        List<Pieces.Piece> pieces = new ArrayList<>();
        long now = 0;
        for (int event : Indices.sortedBy(earliest.length, this::slot)) {
            int owner = event / 2;
            if (event == endOf(owner) && problem.duration(owner) == 1) {
                continue;
            }
            for (int job : byEnd) {
                long work = Math.min(inner[job], slot(event) - now);
                if (work > 0 && earliest[startOf(job)] < now) {
                    pieces.add(new Pieces.Piece(job, now, now + work));
                    inner[job] -= work;
                    now += work;
                }
            }
            if (slot(event) < now || (event == endOf(owner) && inner[owner] > 0)) {
                return Optional.empty();
            }
            now = slot(event) + 1;
            pieces.add(new Pieces.Piece(owner, now - 1, now));
        }
        return Optional.of(new Pieces(pieces));
    }

    private long slot(int event) {
        return earliest[event] - event % 2;
    }
}
