package dev.gapless.exact.parallel;

import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.search.Indices;

/** The head of a job list, which grows and shrinks at its end, with the paper's bounds on what can follow it. */
final class PartialList {
    private final ParallelMachines problem;
    private final int[] bySlack;
    private final int[] longestFirst;
    private final boolean[] placed;
    private final long[] load;
    private final int[] order;
    private final Node[] nodes;
    private int length;

    /**
     * What is known of a head.
     *
     * @param machine the one that is free first
     * @param start t: the least load, at which the next job starts
     * @param secondLoad the least load of the other machines
     * @param busyUntil C − max p over the remaining jobs: no machine finishes for good before it
     * @param bound no list with this head costs less; a full list's own cost
     */
    record Node(int machine, long start, long secondLoad, long earliness, long tardiness, long busyUntil, long bound) {}

    PartialList(ParallelMachines problem) {
        this.problem = problem;
        bySlack = Indices.sortedBy(problem.jobs(), problem::slack);
        longestFirst = Indices.sortedBy(problem.jobs(), job -> -problem.duration(job));
        placed = new boolean[problem.jobs()];
        load = new long[problem.machines()];
        order = new int[problem.jobs()];
        nodes = new Node[problem.jobs() + 1];
        nodes[0] = assess(0, 0);
    }

    int length() {
        return length;
    }

    boolean has(int job) {
        return placed[job];
    }

    int jobOfSlackRank(int rank) {
        return bySlack[rank];
    }

    int lastJob() {
        return order[length - 1];
    }

    Node node() {
        return nodes[length];
    }

    Node parent() {
        return nodes[length - 1];
    }

    JobList toList() {
        return new JobList(order.clone());
    }

    /** Takes O(n). */
    void append(int job) {
        Node parent = node();
        long lateness = parent.start() - problem.slack(job);
        placed[job] = true;
        load[parent.machine()] += problem.duration(job);
        order[length++] = job;
        nodes[length] = assess(Math.max(parent.earliness(), -lateness), Math.max(parent.tardiness(), lateness));
    }

    void removeLast() {
        int job = order[--length];
        placed[job] = false;
        load[node().machine()] -= problem.duration(job);
    }

    private Node assess(long earliness, long tardiness) {
        int first = 0;
        long secondLoad = Long.MAX_VALUE;
        for (int machine = 1; machine < load.length; machine++) {
            secondLoad = Math.min(secondLoad, Math.max(load[machine], load[first]));
            first = load[machine] < load[first] ? machine : first;
        }
        long start = load[first];
        if (length == order.length) {
            return new Node(first, start, secondLoad, earliness, tardiness, 0, earliness + tardiness);
        }
        long work = 0;
        long longest = 0;
        long lastDue = Long.MIN_VALUE;
        long leastEarliness = earliness;
        for (int job : bySlack) {
            if (!placed[job]) {
                // The remaining jobs in minimum-slack order, all on one machine from t.
                leastEarliness = Math.max(leastEarliness, problem.slack(job) - start - work);
                work += problem.duration(job);
                longest = Math.max(longest, problem.duration(job));
                lastDue = Math.max(lastDue, problem.due(job));
            }
        }
        // C = max(⌈Σp / m⌉, max p, p(m) + p(m+1))
        long span = Math.max((work + load.length - 1) / load.length, Math.max(longest, sharedMachineWork()));
        long leastTardiness = Math.max(tardiness, start + span - lastDue);
        return new Node(
                first, start, secondLoad, earliness, tardiness, span - longest, leastEarliness + leastTardiness);
    }

    /** Two of the m + 1 longest remaining jobs share a machine. */
    private long sharedMachineWork() {
        int seen = 0;
        long previous = 0;
        for (int job : longestFirst) {
            if (!placed[job]) {
                if (seen++ == load.length) {
                    return previous + problem.duration(job);
                }
                previous = problem.duration(job);
            }
        }
        return 0;
    }
}
