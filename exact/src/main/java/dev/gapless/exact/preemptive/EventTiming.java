package dev.gapless.exact.preemptive;

import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.search.Indices;

/**
 * The cheapest slots for the events under an {@link EventOrder}'s least distances. The cost is a sum of convex
 * functions of one event each, and the constraints bound differences. So slots are optimal once no set of events
 * gains by moving one slot together. Steps halve from the horizon down, so the time is logarithmic in the numbers.
 */
final class EventTiming {
    final EventOrder order;
    final long[] slot;

    private final PreemptiveMachine problem;
    private final long[][] distance;
    /** The events in an order that agrees with the partial one. */
    private final int[] sequence;
    /** For the step being tried, by event: what moving it costs, and all that must move with it. */
    private final long[] change;

    private final int[] pushes;
    private long bestChange;
    private int bestSet;

    /** Starts from any slots within the horizon. */
    EventTiming(PreemptiveMachine problem, EventOrder order, long[] near) {
        this.problem = problem;
        this.order = order;
        int events = order.events();
        slot = near.clone();
        change = new long[events];
        pushes = new int[events];
        sequence = Indices.sortedBy(events, order::predecessors);
        distance = new long[events][events];
        for (int before = 0; before < events; before++) {
            for (int after = 0; after < events; after++) {
                distance[before][after] = order.precedes(before, after) ? order.distance(before, after) : 0;
            }
        }
        spreadOut();
        for (long step = Long.highestOneBit(problem.horizon()); step > 0; ) {
            if (!move(step) && !move(-step)) {
                step /= 2;
            }
        }
    }

    long cost() {
        long cost = 0;
        for (int job = 0; job < problem.jobs(); job++) {
            cost += problem.cost(job, slot[order.first[job]], slot[order.last[job]] + 1);
        }
        return cost;
    }

    /** Pushes events later, and then back within the horizon. No chain of distances is longer than all the work. */
    private void spreadOut() {
        for (int after : sequence) {
            for (int before : sequence) {
                if (distance[before][after] > 0) {
                    slot[after] = Math.max(slot[after], slot[before] + distance[before][after]);
                }
            }
        }
        for (int place = sequence.length - 1; place >= 0; place--) {
            int before = sequence[place];
            slot[before] = Math.min(slot[before], problem.horizon() - 1);
            for (int after : sequence) {
                if (distance[before][after] > 0) {
                    slot[before] = Math.min(slot[before], slot[after] - distance[before][after]);
                }
            }
        }
    }

    /** Moves the set of events that gains most by this step, and tells whether any gains. */
    private boolean move(long step) {
        int stuck = 0;
        int gaining = 0;
        for (int place = 0; place < sequence.length; place++) {
            int event = sequence[step > 0 ? sequence.length - 1 - place : place];
            pushes[event] = pushedBy(event, step);
            if (slot[event] + step < 0 || slot[event] + step >= problem.horizon() || (pushes[event] & stuck) != 0) {
                stuck |= 1 << event;
            } else {
                change[event] = costOfMoving(event, step);
                gaining |= change[event] < 0 ? 1 << event : 0;
            }
        }
        bestChange = 0;
        bestSet = 0;
        choose(0, 0, gaining);
        for (int left = bestSet; left != 0; left &= left - 1) {
            slot[Integer.numberOfTrailingZeros(left)] += step;
        }
        return bestSet != 0;
    }

    private int pushedBy(int event, long step) {
        int pushed = 1 << event;
        for (int other = 0; other < slot.length; other++) {
            long least = step > 0 ? distance[event][other] : distance[other][event];
            if (least > 0 && Math.abs(slot[other] - slot[event]) - Math.abs(step) < least) {
                pushed |= pushes[other];
            }
        }
        return pushed;
    }

    private long costOfMoving(int event, long step) {
        int job = order.job[event];
        long start = slot[order.first[job]];
        long end = slot[order.last[job]] + 1;
        return problem.cost(
                        job,
                        start + (event == order.first[job] ? step : 0),
                        end + (event == order.last[job] ? step : 0))
                - problem.cost(job, start, end);
    }

    /** Tries to add each subset of the open events, all of which gain, with what they push. */
    private void choose(int set, long total, int open) {
        if (total < bestChange) {
            bestChange = total;
            bestSet = set;
        }
        for (int left = open; left != 0 && total + changeOf(left) < bestChange; left &= left - 1) {
            int added = pushes[Integer.numberOfTrailingZeros(left)] & ~set;
            // An event that was passed over has had its turn.
            if ((added & open & ~left) == 0) {
                choose(set | added, total + changeOf(added), left & ~added);
            }
        }
    }

    private long changeOf(int events) {
        long sum = 0;
        for (int left = events; left != 0; left &= left - 1) {
            sum += change[Integer.numberOfTrailingZeros(left)];
        }
        return sum;
    }
}
