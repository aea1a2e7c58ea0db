package dev.gapless.exact.single;

import java.util.BitSet;
import java.util.stream.IntStream;

/** The words along a graph's paths in which no job occurs twice among three neighbours. */
final class Network implements Relaxation {
    /** With more arcs a node, looking at all pairs of arcs takes longer than it saves. */
    private static final int MAX_DEGREE_FOR_TRIPLES = 16;

    private final Jobs jobs;
    private final Dominance rules;
    private final Budget budget;
    /** By node, the paths from it to the sink, without its own weight. */
    private TwoBest after;

    private long[] weight;
    private Graph graph;

    Network(Jobs jobs, Dominance rules, Budget budget, Graph graph) {
        this.jobs = jobs;
        this.rules = rules;
        this.budget = budget;
        this.graph = graph;
        after = new TwoBest(0, jobs.idle);
        weight = new long[0];
    }

    /** A network that can be pruned without changing this one. */
    Network copy() {
        return new Network(jobs, rules, budget, graph);
    }

    Graph graph() {
        return graph;
    }

    @Override
    public long solve(long[] prices) {
        if (weight.length != graph.nodes) {
            after = new TwoBest(graph.nodes, jobs.idle);
            weight = new long[graph.nodes];
        }
        int[] job = graph.job;
        int[] head = graph.head;
        int[] firstArc = graph.firstArc;
        after.reset(graph.nodes, graph.sink());
        for (int node = graph.sink() - 1; node >= 0; node--) {
            int own = job[node];
            weight[node] = jobs.scale * jobs.cost(own, graph.end[node]) - prices[own];
            for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
                after.offer(node, from(head[arc], own), job[head[arc]]);
            }
            budget.spend(graph.degree(node) + 1L);
        }
        return after.best(0);
    }

    @Override
    public int[] word() {
        IntStream.Builder word = IntStream.builder();
        int previous = jobs.idle;
        int node = 0;
        while (node != graph.sink()) {
            long wanted = after.without(node, previous);
            int arc = graph.firstArc[node];
            while ((graph.job[graph.head[arc]] == previous && previous != jobs.idle)
                    || from(graph.head[arc], graph.job[node]) != wanted) {
                arc++;
            }
            previous = graph.job[node];
            node = graph.head[arc];
            if (node != graph.sink()) {
                word.add(graph.job[node]);
            }
        }
        return word.build().toArray();
    }

    @Override
    public void prune(long most) {
        TwoBest before = new TwoBest(graph.nodes, jobs.idle);
        before.reset(graph.nodes, 0);
        BitSet kept = new BitSet(graph.arcs);
        for (int node = 0; node < graph.sink(); node++) {
            for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
                int next = graph.head[arc];
                long reached = TwoBest.plus(before.without(node, graph.job[next]), weight[node]);
                if (reached + from(next, graph.job[node]) <= most) {
                    kept.set(arc);
                    before.offer(next, reached, graph.job[node]);
                }
            }
            budget.spend(graph.degree(node));
        }
        boolean sparse = kept.cardinality() <= (long) MAX_DEGREE_FOR_TRIPLES * graph.nodes;
        graph = graph.keeping(sparse ? inAllowedTriples(kept, before, most) : kept);
    }

    /** A node's priced cost at the last solve. */
    long weight(int node) {
        return weight[node];
    }

    /** The least priced cost of what follows a node, at the last solve. */
    long after(int node) {
        return after.best(node);
    }

    /** The arcs that form a cheap and allowed triple both with some arc before them and with some arc after them. */
    private BitSet inAllowedTriples(BitSet kept, TwoBest before, long most) {
        BitSet entered = new BitSet(graph.arcs);
        BitSet left = new BitSet(graph.arcs);
        entered.set(0, graph.firstArc[1]);
        for (int node = 0; node < graph.sink(); node++) {
            int first = graph.job[node];
            int start = graph.end[node] - jobs.duration[first];
            for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
                if (!kept.get(arc) || !entered.get(arc)) {
                    continue;
                }
                int middle = graph.head[arc];
                int second = graph.job[middle];
                long reached = TwoBest.plus(before.without(node, second), weight[node] + weight[middle]);
                boolean continues = middle == graph.sink();
                for (int out = graph.firstArc[middle]; out < graph.firstArc[middle + 1]; out++) {
                    int last = graph.head[out];
                    if (!(continues && entered.get(out))
                            && kept.get(out)
                            && reached + from(last, second) <= most
                            && (node == 0
                                    || last == graph.sink()
                                    || rules.allows(start, first, second, graph.job[last]))) {
                        continues = true;
                        entered.set(out);
                    }
                }
                if (continues) {
                    left.set(arc);
                }
                budget.spend(graph.degree(middle));
            }
        }
        return left;
    }

    private long from(int node, int previousJob) {
        return TwoBest.plus(after.without(node, previousJob), weight[node]);
    }
}
