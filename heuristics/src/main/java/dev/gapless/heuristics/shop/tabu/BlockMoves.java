package dev.gapless.heuristics.shop.tabu;

import dev.gapless.core.search.Branchless;

/**
 * The N7 moves of Zhang, Li, Guan and Rao (2007): a critical block's inner node goes to an end, or an end node goes
 * inside. The estimate is that of Balas and Vazacopoulos (1998), the longest path through the reordered nodes. Here it
 * takes constant time, because the stretch that a node jumps is summed up in four numbers as it grows.
 */
final class BlockMoves {
    private final ShopGraph graph;
    private final MoveChoice choice;
    private final int[] jobPrevious;
    private final int[] jobNext;
    private final long[] end;
    private final long[] tail;
    private final long[] duration;
    private final long weight;
    private long workloadCost;

    // The stretch's longest paths: entered and left by its machine; entered by a job; left by a job; both by jobs.
    private long work;
    private long fromJob;
    private long toJob;
    private long jobToJob;

    BlockMoves(ShopGraph graph, MoveChoice choice) {
        this.graph = graph;
        this.choice = choice;
        jobPrevious = graph.structure.jobPrevious;
        jobNext = graph.structure.jobNext;
        end = graph.end;
        tail = graph.tail;
        duration = graph.duration;
        weight = graph.structure.shop.costs().makespan();
    }

    /** Lists the moves of the block between two slots of a machine's line. They leave the workloads' cost as it is. */
    void list(int[] line, int first, int last, long costOfWorkloads) {
        workloadCost = costOfWorkloads;
        // Nothing is gained at the front of a block that starts at 0, nor at the back of one that ends last.
        boolean front = end[line[first]] > duration[line[first]];
        if (front) {
            clear();
            for (int index = first + 1; index <= last; index++) {
                append(line[index]);
                later(line[first], line[index]);
            }
            clear();
            append(line[first]);
            for (int index = first + 2; index <= last; index++) {
                append(line[index - 1]);
                earlier(line[index], line[first]);
            }
        }
        if (end[line[last]] < graph.makespan) {
            int stop = front ? first + 1 : first;
            clear();
            for (int index = last - 1; index >= stop; index--) {
                prepend(line[index]);
                earlier(line[last], line[index]);
            }
            clear();
            prepend(line[last]);
            for (int index = last - 2; index >= stop; index--) {
                prepend(line[index + 1]);
                later(line[index], line[last]);
            }
        }
    }

    private void clear() {
        work = 0;
        fromJob = 0;
        toJob = 0;
        jobToJob = 0;
    }

    private void append(int op) {
        long after = tail[jobNext[op]];
        work += duration[op];
        fromJob = Branchless.max(fromJob, end[jobPrevious[op]]) + duration[op];
        toJob = Branchless.max(toJob, work + after);
        jobToJob = Branchless.max(jobToJob, fromJob + after);
    }

    private void prepend(int op) {
        long before = end[jobPrevious[op]];
        work += duration[op];
        toJob = Branchless.max(toJob, tail[jobNext[op]]) + duration[op];
        fromJob = Branchless.max(fromJob, before + work);
        jobToJob = Branchless.max(jobToJob, before + toJob);
    }

    private void later(int op, int target) {
        long free = end[graph.machinePrevious[op]];
        long start = Branchless.max(Branchless.max(free + work, fromJob), end[jobPrevious[op]]);
        long through = start + duration[op] + Branchless.max(tail[graph.machineNext[target]], tail[jobNext[op]]);
        long estimate = weight * Branchless.max(through, Branchless.max(jobToJob, free + toJob)) + workloadCost;
        if (choice.wants((double) estimate) && !graph.mayReach(jobNext[op], target)) {
            choice.consider(op, graph.option[op], graph.slot[target], estimate, (double) estimate);
        }
    }

    private void earlier(int op, int target) {
        long rest = tail[graph.machineNext[op]];
        long start = Branchless.max(end[graph.machinePrevious[target]], end[jobPrevious[op]]);
        long through = start + duration[op] + Branchless.max(Branchless.max(rest + work, toJob), tail[jobNext[op]]);
        long estimate = weight * Branchless.max(through, Branchless.max(jobToJob, fromJob + rest)) + workloadCost;
        if (choice.wants((double) estimate) && !graph.mayReach(target, jobPrevious[op])) {
            choice.consider(op, graph.option[op], graph.slot[target], estimate, (double) estimate);
        }
    }
}
