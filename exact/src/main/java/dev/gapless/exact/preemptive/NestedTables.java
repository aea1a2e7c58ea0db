package dev.gapless.exact.preemptive;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import java.util.Arrays;

/**
 * Least costs of sets of jobs in nested schedules. A <em>block</em> is a job's span, filled by its own work and by the
 * jobs inside it. A <em>row</em> is a series of blocks with gaps between them: the outer job's work, or idle time at
 * the top level. Costs are capped at a ceiling, and a block is tried only at the times where it stays below.
 */
final class NestedTables {
    private final PreemptiveMachine problem;
    private final long ceiling;
    private final int horizon;
    private final int all;

    /** A row inside a job has at most duration − 2 slots of gaps, so this many totals of gaps occur. */
    private final int gaps;

    private final int[] work;
    private final int[] firstUseful;
    private final int[] lastUseful;

    /** By set and start. */
    private final long[][] block;

    /** By set, then by gaps · (horizon + 1) + start: a row that begins no earlier and has at most those gaps. */
    private final long[][] inner;

    /** By set and idle time: a row that ends by the time that its work and that idle time take. */
    private final long[][] top;

    private final long[] start;
    private final long[] end;

    NestedTables(PreemptiveMachine problem, long ceiling) {
        this.problem = problem;
        this.ceiling = ceiling;
        horizon = (int) problem.horizon();
        all = (1 << problem.jobs()) - 1;
        gaps = (int) gaps(problem);
        work = new int[all + 1];
        firstUseful = new int[all + 1];
        lastUseful = new int[all + 1];
        block = new long[all + 1][];
        inner = new long[all + 1][];
        top = new long[all + 1][];
        inner[0] = new long[gaps * (horizon + 1)];
        top[0] = new long[(int) (horizon - problem.totalWork()) + 1];
        start = new long[problem.jobs()];
        end = new long[problem.jobs()];
    }

    static long gaps(PreemptiveMachine problem) {
        return Math.max(1, LagrangianRelaxation.longest(problem) - 1);
    }

    /** False when the run stopped first. */
    boolean fill(Run<Pieces> run) {
        for (int set = 1; set <= all; set++) {
            if (run.stopped()) {
                return false;
            }
            work[set] = work[set & (set - 1)] + (int) problem.duration(Integer.numberOfTrailingZeros(set));
            fillBlock(set);
            inner[set] = capped(inner[0].length);
            top[set] = capped(top[0].length);
            for (int part = set; part > 0; part = (part - 1) & set) {
                if (firstUseful[part] <= lastUseful[part]) {
                    beginInnerWith(set, part);
                    endTopWith(set, part);
                }
            }
            allowGaps(set);
        }
        return true;
    }

    /** The optimum, or the ceiling if that is less. */
    long least() {
        return top[all][top[all].length - 1];
    }

    /** A schedule that costs {@link #least}, which must be below the ceiling. */
    Pieces schedule() {
        int set = all;
        int idle = top[all].length - 1;
        while (set != 0) {
            int part = set;
            while (part > 0 && block[part][work[set ^ part] + idle] + top[set ^ part][idle] != top[set][idle]) {
                part = (part - 1) & set;
            }
            if (part == 0) {
                idle--;
            } else {
                set ^= part;
                traceBlock(part, work[set] + idle);
            }
        }
        return Pieces.ofNestedSpans(start, end);
    }

    private void fillBlock(int set) {
        long[] costs = capped(horizon - work[set] + 1);
        block[set] = costs;
        firstUseful[set] = costs.length;
        lastUseful[set] = -1;
        for (int time = 0; time < costs.length; time++) {
            for (int left = set; left != 0; left &= left - 1) {
                costs[time] = Math.min(costs[time], around(Integer.numberOfTrailingZeros(left), set, time));
            }
            if (costs[time] < ceiling) {
                firstUseful[set] = Math.min(firstUseful[set], time);
                lastUseful[set] = time;
            }
        }
    }

    /** The cost of a block whose outer job is given. That job takes the first slot and the last. */
    private long around(int job, int set, int time) {
        int inside = set ^ (1 << job);
        int spare = (int) problem.duration(job) - 2;
        long others = inside == 0 ? 0 : spare < 0 ? ceiling : inner[inside][spare * (horizon + 1) + time + 1];
        return others >= ceiling ? ceiling : others + problem.cost(job, time, time + work[set]);
    }

    private void beginInnerWith(int set, int part) {
        long[] row = inner[set];
        long[] rest = inner[set ^ part];
        long[] first = block[part];
        int length = work[part];
        for (int gap = 0; gap < gaps; gap++) {
            int base = gap * (horizon + 1);
            int last = Math.min(lastUseful[part], horizon - work[set] - gap);
            for (int time = firstUseful[part]; time <= last; time++) {
                row[base + time] = Math.min(row[base + time], first[time] + rest[base + time + length]);
            }
        }
    }

    private void endTopWith(int set, int part) {
        long[] row = top[set];
        long[] rest = top[set ^ part];
        int before = work[set ^ part];
        int last = Math.min(row.length - 1, lastUseful[part] - before);
        for (int idle = Math.max(0, firstUseful[part] - before); idle <= last; idle++) {
            row[idle] = Math.min(row[idle], rest[idle] + block[part][before + idle]);
        }
    }

    private void allowGaps(int set) {
        for (int gap = 1; gap < gaps; gap++) {
            for (int time = 0; time < horizon; time++) {
                int cell = gap * (horizon + 1) + time;
                inner[set][cell] = Math.min(inner[set][cell], inner[set][cell - horizon]);
            }
        }
        for (int idle = 1; idle < top[set].length; idle++) {
            top[set][idle] = Math.min(top[set][idle], top[set][idle - 1]);
        }
    }

    private void traceBlock(int set, int from) {
        int job = 0;
        while ((set >> job & 1) == 0 || around(job, set, from) != block[set][from]) {
            job++;
        }
        start[job] = from;
        end[job] = start[job] + work[set];
        int left = set ^ (1 << job);
        int base = ((int) problem.duration(job) - 2) * (horizon + 1);
        int time = from + 1;
        while (left != 0) {
            int part = left;
            long wanted = inner[left][base + time];
            while (part > 0 && block[part][time] + inner[left ^ part][base + time + work[part]] != wanted) {
                part = (part - 1) & left;
            }
            if (part == 0) {
                base -= horizon + 1;
                time++;
            } else {
                traceBlock(part, time);
                left ^= part;
                time += work[part];
            }
        }
    }

    private long[] capped(int length) {
        long[] costs = new long[length];
        Arrays.fill(costs, ceiling);
        return costs;
    }
}
