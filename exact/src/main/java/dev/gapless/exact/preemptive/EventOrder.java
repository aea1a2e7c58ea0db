package dev.gapless.exact.preemptive;

import dev.gapless.core.problem.PreemptiveMachine;

/**
 * A partial order on the events of a schedule, which are each job's first slot and its last. A job of one slot has one
 * event. Sets of events are bit masks.
 */
final class EventOrder {
    /** By job. */
    final int[] first;

    final int[] last;
    /** By event. */
    final int[] job;

    private final PreemptiveMachine problem;
    /** By event, those known to follow it. Closed under transitivity. */
    private final int[] later;

    private final int[] earlier;

    /** Knows only that each job starts before it ends. */
    EventOrder(PreemptiveMachine problem) {
        this.problem = problem;
        first = new int[problem.jobs()];
        last = new int[problem.jobs()];
        int events = 0;
        for (int each = 0; each < first.length; each++) {
            first[each] = events;
            events += problem.duration(each) > 1 ? 2 : 1;
            last[each] = events - 1;
        }
        job = new int[events];
        later = new int[events];
        earlier = new int[events];
        for (int each = 0; each < first.length; each++) {
            job[first[each]] = each;
            job[last[each]] = each;
            if (first[each] != last[each]) {
                add(first[each], last[each]);
            }
        }
    }

    private EventOrder(EventOrder other) {
        problem = other.problem;
        first = other.first;
        last = other.last;
        job = other.job;
        later = other.later.clone();
        earlier = other.earlier.clone();
    }

    int events() {
        return job.length;
    }

    /** This order with one more pair, which must be undecided. */
    EventOrder with(int before, int after) {
        EventOrder copy = new EventOrder(this);
        copy.add(before, after);
        return copy;
    }

    boolean precedes(int before, int after) {
        return (later[before] >> after & 1) == 1;
    }

    /** Whether both events are starts, or both are ends. */
    boolean alike(int one, int other) {
        return (first[job[one]] == one && first[job[other]] == other)
                || (last[job[one]] == one && last[job[other]] == other);
    }

    int predecessors(int event) {
        return Integer.bitCount(earlier[event]);
    }

    /** The least distance from an event to one that it precedes. */
    long distance(int before, int after) {
        return slots((later[before] & earlier[after]) | 1 << before | 1 << after) - 1;
    }

    /** The slots that the events take, with the inner work of the jobs that have both their events among them. */
    long slots(int events) {
        long slots = Integer.bitCount(events);
        for (int each = 0; each < first.length; each++) {
            if (((events >> first[each]) & (events >> last[each]) & 1) == 1) {
                slots += Math.max(0, problem.duration(each) - 2);
            }
        }
        return slots;
    }

    private void add(int before, int after) {
        int heads = earlier[before] | 1 << before;
        int tails = later[after] | 1 << after;
        for (int event = 0; event < job.length; event++) {
            later[event] |= (heads >> event & 1) == 1 ? tails : 0;
            earlier[event] |= (tails >> event & 1) == 1 ? heads : 0;
        }
    }
}
