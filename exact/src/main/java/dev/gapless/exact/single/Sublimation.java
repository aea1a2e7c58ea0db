package dev.gapless.exact.single;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Makes a few more jobs occur exactly once, by splitting each node by which of them are done. A state is a node and
 * such a set, which includes the node's own job.
 */
final class Sublimation {
    private static final int MOST_JOBS = 3;
    private static final int NO_SET = -1;

    private final Jobs jobs;
    private final Dominance rules;
    private final Budget budget;
    private final Network network;
    private final Graph graph;
    private final int bits;
    private final int all;
    /** By job and set before it, the set after it. */
    private final int[] following;

    /** The network has just been solved, and this word of it is no schedule. */
    Sublimation(Jobs jobs, Dominance rules, Budget budget, Network network, int[] word) {
        this.jobs = jobs;
        this.rules = rules;
        this.budget = budget;
        this.network = network;
        graph = network.graph();
        int[] chosen = choose(word);
        bits = chosen.length;
        all = (1 << bits) - 1;
        following = new int[(jobs.count + 1) << bits];
        Arrays.setAll(following, index -> setAfter(chosen, index >> bits, index & all));
    }

    /** The refined network, without words above a priced cost. */
    Network refine(long most) {
        long[] after = costsToGo();
        long[] reached = new long[after.length];
        Arrays.fill(reached, Jobs.INFINITE);
        reached[0] = 0;
        int[] renamed = new int[after.length];
        Graph refined = new Graph(budget);
        for (int state = 0; state < graph.sink() << bits; state++) {
            if (reached[state] == Jobs.INFINITE) {
                continue;
            }
            int node = state >> bits;
            renamed[state] = refined.nodes;
            refined.addNode(graph.job[node], graph.end[node]);
            for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
                int next = graph.head[arc];
                int set = following[graph.job[next] << bits | (state & all)];
                long cost = reached[state] + network.weight(next);
                int target = next << bits | set;
                if (set != NO_SET && TwoBest.plus(after[target], cost) <= most) {
                    reached[target] = Math.min(reached[target], cost);
                    refined.addArc(target);
                }
            }
            budget.spend(graph.degree(node));
        }
        renamed[graph.sink() << bits | all] = refined.nodes;
        refined.addNode(jobs.idle, jobs.horizon);
        refined.renameHeads(renamed);
        return new Network(jobs, rules, budget, refined);
    }

    private long[] costsToGo() {
        long[] after = new long[graph.nodes << bits];
        Arrays.fill(after, Jobs.INFINITE);
        after[graph.sink() << bits | all] = 0;
        for (int node = graph.sink() - 1; node >= 0; node--) {
            for (int done = 0; done <= all; done++) {
                long least = Jobs.INFINITE;
                for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
                    int next = graph.head[arc];
                    int set = following[graph.job[next] << bits | done];
                    if (set != NO_SET) {
                        least = Math.min(least, TwoBest.plus(after[next << bits | set], network.weight(next)));
                    }
                }
                after[node << bits | done] = Math.max(least, network.after(node));
            }
            budget.spend((long) graph.degree(node) << bits);
        }
        return after;
    }

    /** Of the jobs that the word misses or repeats, those with the fewest nodes split the least. */
    private int[] choose(int[] word) {
        int[] uses = Ascent.uses(jobs, word);
        int[] nodes = new int[jobs.count + 1];
        for (int node = 0; node < graph.nodes; node++) {
            nodes[graph.job[node]]++;
        }
        boolean roomy = budget.holds(2L * graph.nodes, 2L * graph.arcs);
        return IntStream.range(0, jobs.count)
                .filter(job -> uses[job] != 1)
                .boxed()
                .sorted(Comparator.comparingInt(job -> nodes[job]))
                .limit(roomy ? MOST_JOBS : 1)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private int setAfter(int[] chosen, int job, int before) {
        int set = before;
        for (int bit = 0; bit < chosen.length; bit++) {
            boolean done = (before >> bit & 1) != 0;
            if (done ? chosen[bit] == job || rules.precedes(job, chosen[bit]) : rules.precedes(chosen[bit], job)) {
                return NO_SET;
            }
            set |= chosen[bit] == job ? 1 << bit : 0;
        }
        return set;
    }
}
