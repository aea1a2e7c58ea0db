package dev.gapless.exact.learning;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Overload checking and edge finding on one machine, in O(n²) after Nuijten, for one direction of time. A task that
 * cannot end before a set of others must follow them all, and an optional task that would overload a window is absent.
 */
final class EdgeFinder {
    private static final int NEVER = Integer.MIN_VALUE / 2;

    private final Trail trail;
    private final int[] duration;
    private final long[] present;

    // Earliest start = max(bound[early] + earlyShift, earlyFloor); latest end = min(lateShift − bound[early ^ 1],
    // lateCap).
    private final int[] early;
    private final int[] earlyShift;
    private final int[] earlyFloor;
    private final int[] lateShift;
    private final int[] lateCap;

    private final int[] order;
    private final int[] earliest;

    // The tasks that are not absent, by rising earliest start.
    private final int[] task;
    private final int[] start;
    private final int[] end;
    private final boolean[] certain;
    private final int[] completion;
    private final int[] completionFrom;
    private int count;

    EdgeFinder(List<Model.Task> tasks, boolean mirrored, Trail trail) {
        this.trail = trail;
        duration = tasks.stream().mapToInt(Model.Task::duration).toArray();
        present = tasks.stream().mapToLong(Model.Task::present).toArray();
        early = tasks.stream()
                .mapToInt(each -> mirrored ? each.start() ^ 1 : each.start())
                .toArray();
        earlyShift =
                tasks.stream().mapToInt(each -> mirrored ? -each.duration() : 0).toArray();
        earlyFloor = tasks.stream()
                .mapToInt(each -> mirrored ? -each.latest() - each.duration() : 0)
                .toArray();
        lateShift =
                tasks.stream().mapToInt(each -> mirrored ? 0 : each.duration()).toArray();
        lateCap = tasks.stream()
                .mapToInt(each -> mirrored ? 0 : each.latest() + each.duration())
                .toArray();
        order = IntStream.range(0, tasks.size()).toArray();
        earliest = new int[order.length];
        task = new int[order.length];
        start = new int[order.length];
        end = new int[order.length];
        certain = new boolean[order.length];
        completion = new int[order.length];
        completionFrom = new int[order.length];
    }

    /** Returns false on a conflict. */
    boolean propagate() {
        collect();
        for (int rank = 0; rank < count; rank++) {
            if (certain[rank] && !repeatsADeadline(rank) && !examine(end[rank])) {
                return false;
            }
        }
        return true;
    }

    private boolean repeatsADeadline(int rank) {
        for (int other = 0; other < rank; other++) {
            if (end[other] == end[rank] && certain[other]) {
                return true;
            }
        }
        return false;
    }

    private void collect() {
        int[] bound = trail.bound;
        for (int next = 0; next < order.length; next++) {
            int each = order[next];
            earliest[each] = Math.max(bound[early[each]] + earlyShift[each], earlyFloor[each]);
            int rank = next;
            for (; rank > 0 && earliest[order[rank - 1]] > earliest[each]; rank--) {
                order[rank] = order[rank - 1];
            }
            order[rank] = each;
        }
        count = 0;
        for (int each : order) {
            if (!trail.fails(present[each])) {
                task[count] = each;
                start[count] = earliest[each];
                end[count] = Math.min(lateShift[each] - bound[early[each] ^ 1], lateCap[each]);
                certain[count++] = trail.holds(present[each]);
            }
        }
    }

    /** Looks at the sets of present tasks that must end by the deadline. */
    private boolean examine(int deadline) {
        int work = 0;
        int latest = NEVER;
        int latestFrom = 0;
        for (int rank = count - 1; rank >= 0; rank--) {
            if (certain[rank] && end[rank] <= deadline) {
                work += duration[task[rank]];
                if (start[rank] + work > latest) {
                    latest = start[rank] + work;
                    latestFrom = rank;
                }
                if (latest > deadline) {
                    trail.stored.open();
                    storeSet(rank, count, deadline, latest - 1);
                    return conclude(Literals.FALSE);
                }
            }
            completion[rank] = latest;
            completionFrom[rank] = latestFrom;
        }
        int reach = NEVER;
        int reachFrom = 0;
        for (int rank = 0; rank < count; rank++) {
            int own = duration[task[rank]];
            if (certain[rank] && end[rank] <= deadline) {
                if (start[rank] + work > reach) {
                    reach = start[rank] + work;
                    reachFrom = rank;
                }
                work -= own;
            } else if (certain[rank] || end[rank] <= deadline) {
                boolean within = reach >= start[rank] + work;
                int together = (within ? reach : start[rank] + work) + own;
                if (together > deadline && !deduce(rank, within ? reachFrom : rank, deadline, together - 1)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The task of this rank and the set from rank {@code from} on cannot all end by {@code overrun}. */
    private boolean deduce(int rank, int from, int deadline, int overrun) {
        int subject = task[rank];
        int pushed = completion[from] - earlyShift[subject];
        if (certain[rank]
                ? completion[from] <= start[rank] || pushed <= trail.bound[early[subject]]
                : trail.fails(present[subject])) {
            return true;
        }
        trail.stored.open();
        storeStart(subject, start[from]);
        if (!certain[rank]) {
            storeSet(from, count, deadline, overrun);
            storeEnd(subject, overrun);
            return conclude(Literals.not(present[subject]));
        }
        storeSet(from, completionFrom[from], deadline, overrun);
        trail.stored.add(present[subject]);
        return conclude(Literals.atLeast(early[subject], pushed));
    }

    /**
     * The set's tasks are present, end by {@code overrun}, and start no earlier than rank {@code from} or {@code
     * later}.
     */
    private void storeSet(int from, int later, int deadline, int overrun) {
        for (int rank = from; rank < count; rank++) {
            if (certain[rank] && end[rank] <= deadline) {
                trail.stored.add(present[task[rank]]);
                storeStart(task[rank], start[rank < later ? from : later]);
                storeEnd(task[rank], overrun);
            }
        }
    }

    private void storeStart(int each, int atLeast) {
        if (atLeast > earlyFloor[each]) {
            trail.stored.add(Literals.atLeast(early[each], atLeast - earlyShift[each]));
        }
    }

    private void storeEnd(int each, int atMost) {
        if (atMost < lateCap[each]) {
            trail.stored.add(Literals.atMost(early[each], atMost - lateShift[each]));
        }
    }

    private boolean conclude(long literal) {
        return trail.set(literal, trail.stored.close());
    }
}
