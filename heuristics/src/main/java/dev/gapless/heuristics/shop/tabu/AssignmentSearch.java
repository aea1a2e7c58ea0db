package dev.gapless.heuristics.shop.tabu;

import dev.gapless.core.problem.ShopCosts;
import java.util.SplittableRandom;

/**
 * Iterated local search over routes and machines. Each round takes a {@link LoadBalancer} proposal, inserts what
 * changed at its best slots, and repairs the schedule by a short tabu search. A slightly worse result may be kept.
 */
final class AssignmentSearch {
    private static final int MOST_BALANCING_STEPS = 128;

    private final ShopGraph graph;
    private final Layout layout;
    private final TabuSearch tabu;
    private final SplittableRandom random;
    private final LoadBalancer balancer;
    private final Insertion insertion;
    private final Snapshot current;
    private final Snapshot best;

    AssignmentSearch(ShopGraph graph, TabuSearch tabu, SplittableRandom random) {
        this.graph = graph;
        this.tabu = tabu;
        this.random = random;
        layout = graph.layout;
        balancer = new LoadBalancer(graph, random, MOST_BALANCING_STEPS);
        insertion = new Insertion(graph);
        current = new Snapshot(layout);
        best = new Snapshot(layout);
    }

    /** Searches until so many steps in a row gain nothing, and leaves the graph at the best schedule met. */
    void improve(long patience, Effort effort) {
        long repair = (long) (Tune.P[7] * Math.sqrt((double) patience * layout.size) / 4) + 1;
        tabu.improve(repair, effort);
        current.take(graph);
        best.take(graph);
        long lastGain = effort.steps();
        while (effort.steps() - lastGain < patience && effort.next(best)) {
            double warmth = Tune.P[6] * (double) (layout.shop.costs().makespan() * graph.makespan);
            long acceptable = current.cost + (long) (warmth * random.nextExponential());
            int steps = propose();
            for (int step = 0; step < steps; step++) {
                effort.next(best);
            }
            if (balancer.bound() > acceptable) {
                continue;
            }
            for (int job = 0; job < balancer.route.length && effort.next(best); job++) {
                insertion.adopt(balancer.route[job], balancer.option);
            }
            tabu.improve(repair, effort);
            if (graph.cost() < best.cost) {
                best.take(graph);
                lastGain = effort.steps();
            }
            if (graph.cost() <= acceptable) {
                current.take(graph);
            } else {
                graph.restore(current);
            }
        }
        graph.restore(best);
    }

    /** Draws the balancer's terms anew each time, since no one setting suits all shops. Returns its steps. */
    private int propose() {
        ShopCosts costs = layout.shop.costs();
        double spread = layout.meanDuration * random.nextDouble();
        long ceiling = graph.maxLoad() + Math.round(spread * random.nextDouble(-1, 1));
        if (!costs.hasWorkloads()) {
            ceiling = Math.min(ceiling, graph.makespan - 1);
        } else if (costs.makespan() + costs.maxWorkload() == 0) {
            ceiling = layout.shop.horizon();
        }
        int steps = (int) Math.pow(MOST_BALANCING_STEPS, random.nextDouble()) - 1;
        double price = Tune.P[11] * random.nextDouble();
        balancer.propose(ceiling, price, price * layout.meanDuration * random.nextDouble() * (Tune.P[13] + 0.5), steps);
        return steps;
    }
}
