package dev.gapless.exact.preemptive;

import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.search.Indices;
import java.util.Arrays;
import java.util.Optional;

/** The values still allowed for each job's start and end. Event 2j is job j's start, and 2j + 1 its end. */
final class EventWindows {
    private final PreemptiveMachine problem;
    private final int[] earliest;
    private final int[] latest;

    /** Anywhere within the horizon. */
    EventWindows(PreemptiveMachine problem) {
        this(problem, new int[2 * problem.jobs()], new int[2 * problem.jobs()]);
        for (int job = 0; job < problem.jobs(); job++) {
            earliest[endOf(job)] = (int) problem.duration(job);
            latest[startOf(job)] = (int) (problem.horizon() - problem.duration(job));
            latest[endOf(job)] = (int) problem.horizon();
        }
    }

    private EventWindows(PreemptiveMachine problem, int[] earliest, int[] latest) {
        this.problem = problem;
        this.earliest = earliest;
        this.latest = latest;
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

    int earliest(int event) {
        return earliest[event];
    }

    int latest(int event) {
        return latest[event];
    }

    /** Narrows an event and, to match, its job's other one. False when nothing is left. */
    boolean narrow(int event, int from, int to) {
        earliest[event] = Math.max(earliest[event], from);
        latest[event] = Math.min(latest[event], to);
        int start = startOf(event / 2);
        int end = endOf(event / 2);
        int duration = (int) problem.duration(event / 2);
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
        int width = 0;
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
        int[] slots = new int[(int) problem.horizon()];
        Arrays.fill(slots, Pieces.IDLE);
        for (int event = 0; event < earliest.length; event++) {
            int slot = earliest[event] - event % 2;
            if (slots[slot] != Pieces.IDLE && slots[slot] != event / 2) {
                return Optional.empty();
            }
            slots[slot] = event / 2;
        }
        for (int job : Indices.sortedBy(problem.jobs(), each -> earliest[endOf(each)])) {
            long left = problem.duration(job) - 2;
            for (int slot = earliest[startOf(job)]; left > 0 && slot < earliest[endOf(job)]; slot++) {
                if (slots[slot] == Pieces.IDLE) {
                    slots[slot] = job;
                    left--;
                }
            }
            if (left > 0) {
                return Optional.empty();
            }
        }
        return Optional.of(Pieces.ofSlots(slots));
    }
}
