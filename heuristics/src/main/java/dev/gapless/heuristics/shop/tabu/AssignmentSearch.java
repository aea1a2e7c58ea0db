package dev.gapless.heuristics.shop.tabu;

import dev.gapless.core.problem.ShopCosts;
import java.util.SplittableRandom;

/**
 * Iterated local search over routes and machines. Each round takes a {@link LoadBalancer} proposal, inserts what
 * changed at its best slots, and repairs the schedule by a short tabu search. A slightly worse result may be kept.
 */
final class AssignmentSearch {
    private static final int MOST_BALANCING_STEPS = 24;
    private static final int HUNTING_STEPS = 60;
    private static final int HUNTING_TENURE = 4;
    private static final double HIGHEST_WORK_PRICE = 0.3;

    /** The mean loss that is accepted, as a share of the makespan's cost. */
    private static final double WARMTH = 0.003;

    /** A repair that comes within this share of being accepted earns a longer one. */
    private static final double NEAR_MISS = 0.02;

    private static final int MOST_REPEATS_COUNTED = 16;
    private static final int HASH_BITS = 14;

    private final ShopGraph graph;
    private final FixedStructure structure;
    private final CriticalPathSearch tabu;
    private final SplittableRandom random;
    private final LoadBalancer balancer;
    private final Insertion insertion;
    private final Snapshot current;
    private final Snapshot best;

    /** How often each proposal came up, by its hash. */
    private final int[] proposed = new int[1 << HASH_BITS];

    AssignmentSearch(ShopGraph graph, CriticalPathSearch tabu, SplittableRandom random) {
        this.graph = graph;
        this.tabu = tabu;
        this.random = random;
        structure = graph.structure;
        balancer = new LoadBalancer(graph, random, MOST_BALANCING_STEPS);
        insertion = new Insertion(graph);
        current = new Snapshot(structure);
        best = new Snapshot(structure);
    }

    /** Searches until so many steps in a row gain nothing, and leaves the graph at the best schedule met. */
    void improve(long patience, StepBudget effort) {
        long repair = (long) Math.sqrt((double) patience * structure.size) / 12 + 1;
        double huntingShare = structure.shop.costs().hasWorkloads() ? 0.25 : 0.8;
        tabu.improve(repair, effort);
        current.take(graph);
        best.take(graph);
        long lastGain = effort.steps();
        while (effort.steps() - lastGain < patience && effort.next(best)) {
            double scale = (double) (structure.shop.costs().makespan() * graph.makespan);
            long acceptable = current.cost + (long) (WARMTH * scale * random.nextExponential());
            if (!(random.nextDouble() < huntingShare ? hunt(effort) : nudge(acceptable, effort))) {
                continue;
            }
            for (int job = 0; job < balancer.route.length && !effort.interrupted(); job++) {
                if (insertion.adopt(balancer.route[job], balancer.option)) {
                    effort.next(best);
                }
            }
            tabu.improve(repair, effort);
            if ((double) (graph.cost() - acceptable) <= NEAR_MISS * scale) {
                tabu.improve(4 * repair, effort);
            }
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
        tabu.improve(patience / 4, effort);
    }

    /** The n-th time that a proposal comes up, it is tried with a chance of one in n. */
    private boolean isStale() {
        int index = (balancer.fingerprint() * 0x9E3779B1) >>> (Integer.SIZE - HASH_BITS);
        proposed[index] = Math.min(proposed[index] + 1, MOST_REPEATS_COUNTED);
        return random.nextInt(proposed[index]) > 0;
    }

    /** Looks for well-balanced choices nearby, and tells whether they are worth a try. */
    private boolean nudge(long acceptable, StepBudget effort) {
        long ceiling = ceiling();
        if (!structure.shop.costs().hasWorkloads()) {
            ceiling = random.nextBoolean() ? graph.makespan - 1 : Math.min(ceiling, graph.makespan - 1);
        }
        int steps = (int) Math.pow(MOST_BALANCING_STEPS, random.nextDouble()) - 1;
        double price = HIGHEST_WORK_PRICE * random.nextDouble();
        balancer.reset(ceiling, price, price * structure.meanDuration * random.nextDouble() / 2);
        balancer.kick(steps);
        balancer.descend(steps);
        for (int step = 0; step < steps; step++) {
            effort.next(best);
        }
        return balancer.mayCostAtMost(acceptable) && !isStale();
    }

    /** Walks on to the first choices that could set a record. Where machines are full, those are few and far apart. */
    private boolean hunt(StepBudget effort) {
        ShopCosts costs = structure.shop.costs();
        long limit = effort.record() - 1;
        long ceiling = costs.hasWorkloads() ? ceiling() : limit / Math.max(1, costs.makespan());
        balancer.reset(ceiling, HIGHEST_WORK_PRICE * random.nextDouble(), 0);
        balancer.kick(HUNTING_TENURE);
        for (int step = 0; step < HUNTING_STEPS && effort.next(best); step++) {
            if (balancer.mayCostAtMost(limit) && !isStale()) {
                return true;
            }
            if (!balancer.step()) {
                return false;
            }
        }
        return false;
    }

    /**
     * A load near that of the busiest machine. Terms are drawn anew each time, since no one setting suits all shops.
     */
    private long ceiling() {
        ShopCosts costs = structure.shop.costs();
        double spread = Math.pow(structure.meanDuration + 1, random.nextDouble());
        return costs.makespan() + costs.maxWorkload() == 0
                ? structure.shop.horizon()
                : graph.maxLoad() + Math.round(spread * random.nextDouble(-1, 1));
    }
}
