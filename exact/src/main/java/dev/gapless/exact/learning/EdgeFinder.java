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
    private final int[] byEnd;
    private final int[] earliest;
    private final int[] latestEnd;
    private final int[] rankOf;

    // The tasks that are not absent, by rising earliest start.
    private final int[] task;
    private final int[] start;
    private final int[] end;
    private final boolean[] certain;
    private final int[] completion;
    private final int[] completionFrom;

    /** The start plus the work of the set's tasks from this rank on. */
    private final int[] finish;

    /** The next rank that is not in the set. The first is at {@link #count}. */
    private final int[] outside;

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
        byEnd = order.clone();
        earliest = new int[order.length];
        latestEnd = new int[order.length];
        rankOf = new int[order.length];
        finish = new int[order.length];
        outside = new int[order.length + 1];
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
        int latest = NEVER;
        for (int rank = 0; rank < count; rank++) {
            finish[rank] = start[rank];
            outside[rank] = rank + 1;
        }
        outside[count] = 0;
        for (int each : byEnd) {
            int rank = rankOf[each];
            if (rank != Trail.NONE && certain[rank]) {
                latest = Math.max(latest, include(rank));
                if (mayDeduce(rank, latest) && !examine(end[rank])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Adds a task to the set, and returns the latest {@link #finish} that this has changed. */
    private int include(int member) {
        int latest = NEVER;
        int own = duration[task[member]];
        for (int rank = 0; rank <= member; rank++) {
            finish[rank] += own;
            latest = Math.max(latest, finish[rank]);
        }
        return latest;
    }

    /** A quick test that spares nearly all calls of {@link #examine}. It takes the newest member off the outside. */
    private boolean mayDeduce(int member, int latest) {
        int deadline = end[member];
        boolean may = latest > deadline;
        for (int last = count, rank = outside[last]; rank < count && start[rank] < latest; rank = outside[last]) {
            if (rank == member) {
                outside[last] = outside[rank];
                continue;
            }
            int room = deadline - duration[task[rank]];
            if (latest > room && (certain[rank] || end[rank] <= deadline)) {
                for (int from = rank; from >= 0 && !may; from--) {
                    may = finish[from] > room;
                }
            }
            last = rank;
        }
        return may;
    }

    private void collect() {
        int[] bound = trail.bound;
        for (int each = 0; each < order.length; each++) {
            earliest[each] = Math.max(bound[early[each]] + earlyShift[each], earlyFloor[each]);
            latestEnd[each] = Math.min(lateShift[each] - bound[early[each] ^ 1], lateCap[each]);
        }
        sort(order, earliest);
        sort(byEnd, latestEnd);
        count = 0;
        for (int each : order) {
            rankOf[each] = Trail.NONE;
            if (!trail.fails(present[each])) {
                rankOf[each] = count;
                task[count] = each;
                start[count] = earliest[each];
                end[count] = latestEnd[each];
                certain[count++] = trail.holds(present[each]);
            }
        }
    }

    /** By insertion, since the order changes little between calls. */
    private static void sort(int[] tasks, int[] key) {
        for (int next = 1; next < tasks.length; next++) {
            int each = tasks[next];
            int rank = next;
            for (; rank > 0 && key[tasks[rank - 1]] > key[each]; rank--) {
                tasks[rank] = tasks[rank - 1];
            }
            tasks[rank] = each;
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
