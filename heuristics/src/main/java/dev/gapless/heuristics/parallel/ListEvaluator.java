package dev.gapless.heuristics.parallel;

import dev.gapless.core.problem.ParallelMachines;
import java.util.Arrays;

/** Costs a job list in O(n log m), allocating nothing. For one thread. */
final class ListEvaluator {
    static final int NONE = -1;

    private final ParallelMachines problem;

    /** The machines' loads, as a heap with the least on top. */
    private final long[] loads;

    private int earliestPlace = NONE;
    private int tardiestPlace = NONE;

    ListEvaluator(ParallelMachines problem) {
        this.problem = problem;
        loads = new long[problem.machines()];
    }

    long cost(int[] order) {
        return costBelow(order, Long.MAX_VALUE);
    }

    /** The cost if it is below the limit, and otherwise some value that is not. */
    long costBelow(int[] order, long limit) {
        Arrays.fill(loads, 0);
        earliestPlace = NONE;
        tardiestPlace = NONE;
        long earliness = 0;
        long tardiness = 0;
        for (int place = 0; place < order.length && earliness + tardiness < limit; place++) {
            long lateness = loads[0] - problem.slack(order[place]);
            if (lateness > tardiness) {
                tardiness = lateness;
                tardiestPlace = place;
            } else if (-lateness > earliness) {
                earliness = -lateness;
                earliestPlace = place;
            }
            replaceLeast(loads[0] + problem.duration(order[place]));
        }
        return earliness + tardiness;
    }

    /** Where the list last costed has its first job of max earliness, or {@link #NONE} if no job is early. */
    int earliestPlace() {
        return earliestPlace;
    }

    /** Likewise for max tardiness. */
    int tardiestPlace() {
        return tardiestPlace;
    }

    private void replaceLeast(long load) {
        int hole = 0;
        while (2 * hole + 1 < loads.length) {
            int left = 2 * hole + 1;
            int child = left + 1 < loads.length && loads[left + 1] < loads[left] ? left + 1 : left;
            if (loads[child] >= load) {
                break;
            }
            loads[hole] = loads[child];
            hole = child;
        }
        loads[hole] = load;
    }
}
