package dev.gapless.exact.single;

import java.util.Arrays;
import java.util.BitSet;

/**
 * An acyclic graph whose nodes are a job and its end, and whose arcs lead to higher nodes. The first node is the source
 * and the last the sink. Both are labelled idle, but take no time.
 */
final class Graph {
    private static final int FIRST_CAPACITY = 64;

    int nodes;
    int arcs;
    int[] job = new int[FIRST_CAPACITY];
    int[] end = new int[FIRST_CAPACITY];
    /** A node's arcs run from its entry to the next node's. */
    int[] firstArc = new int[FIRST_CAPACITY + 1];

    int[] head = new int[FIRST_CAPACITY];

    private final Budget budget;

    Graph(Budget budget) {
        this.budget = budget;
    }

    void addNode(int ofJob, int atEnd) {
        budget.require(nodes, arcs);
        if (nodes == job.length) {
            job = Arrays.copyOf(job, nodes + nodes / 2);
            end = Arrays.copyOf(end, job.length);
            firstArc = Arrays.copyOf(firstArc, job.length + 1);
        }
        job[nodes] = ofJob;
        end[nodes] = atEnd;
        nodes++;
        firstArc[nodes] = arcs;
    }

    /** Adds an arc from the newest node. */
    void addArc(int to) {
        if (arcs == head.length) {
            head = Arrays.copyOf(head, arcs + arcs / 2);
        }
        head[arcs++] = to;
        firstArc[nodes] = arcs;
    }

    int sink() {
        return nodes - 1;
    }

    /** The part in which these arcs lead from the source to the sink. */
    Graph keeping(BitSet kept) {
        boolean[] leadsOn = new boolean[nodes];
        leadsOn[sink()] = true;
        for (int node = sink() - 1; node >= 0; node--) {
            for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
                leadsOn[node] |= kept.get(arc) && leadsOn[head[arc]];
            }
            budget.spend(degree(node));
        }
        boolean[] reached = new boolean[nodes];
        reached[0] = true;
        reached[sink()] = true;
        int[] renamed = new int[nodes];
        Graph part = new Graph(budget);
        for (int node = 0; node < nodes; node++) {
            if (reached[node]) {
                renamed[node] = part.nodes;
                part.addNode(job[node], end[node]);
                for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
                    if (kept.get(arc) && leadsOn[head[arc]]) {
                        reached[head[arc]] = true;
                        part.addArc(head[arc]);
                    }
                }
                budget.spend(degree(node));
            }
        }
        part.renameHeads(renamed);
        return part;
    }

    void renameHeads(int[] renamed) {
        for (int arc = 0; arc < arcs; arc++) {
            head[arc] = renamed[head[arc]];
        }
    }

    int degree(int node) {
        return firstArc[node + 1] - firstArc[node];
    }
}
