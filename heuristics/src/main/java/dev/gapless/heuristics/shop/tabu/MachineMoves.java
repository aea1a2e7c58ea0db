package dev.gapless.heuristics.shop.tabu;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopCosts;
import dev.gapless.core.problem.ShopSolution;

/** Moves to another machine: of critical nodes, and of any node whose move lowers the cost of the workloads. */
final class MachineMoves {
    /** The share of added work that is charged as makespan: it crowds the machines, which one path does not show. */
    private static final double CROWDING = 0.4;

    /** So many nodes off the critical path are looked at in a step. */
    private static final int SAMPLE = 32;

    private final ShopGraph graph;
    private final MoveChoice choice;
    private final Shop shop;
    private final ShopCosts costs;
    private final Insertion insertion;
    private long busiest;
    private long runnerUp;
    private int cursor;

    MachineMoves(ShopGraph graph, MoveChoice choice) {
        this.graph = graph;
        this.choice = choice;
        shop = graph.structure.shop;
        costs = shop.costs();
        insertion = new Insertion(graph);
    }

    /** Begins a step. */
    void open() {
        busiest = 0;
        runnerUp = 0;
        for (long load : graph.load) {
            runnerUp = Math.max(runnerUp, Math.min(busiest, load));
            busiest = Math.max(busiest, load);
        }
    }

    void listCritical(int op) {
        long bypass = graph.end[graph.machinePrevious[op]] + graph.tail[graph.machineNext[op]];
        // Estimates promise too much, so real work is traded only for a cautious one.
        long cautious = costs.hasWorkloads() ? graph.makespan - (graph.duration[op] + 2) / 4 : 0;
        long floor = Math.max(bypass, cautious);
        list(op, floor, Long.MAX_VALUE);
    }

    void listSavings() {
        int[] flexible = graph.structure.flexible;
        long present = costs.weigh(0, busiest, graph.totalLoad);
        for (int left = Math.min(SAMPLE, flexible.length); left > 0; left--) {
            cursor = cursor + 1 == flexible.length ? 0 : cursor + 1;
            if (graph.option[flexible[cursor]] != ShopSolution.SKIPPED) {
                list(flexible[cursor], graph.makespan, present);
            }
        }
    }

    /** Lists moves that leave the workloads' cost below a limit, expecting a makespan of at least {@code floor}. */
    private void list(int op, long floor, long workloadLimit) {
        long own = graph.load[graph.machine[op]];
        long others = Math.max(own == busiest ? runnerUp : busiest, own - graph.duration[op]);
        long inJob = graph.end[graph.structure.jobPrevious[op]] + graph.tail[graph.structure.jobNext[op]];
        for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
            if (option == graph.option[op]) {
                continue;
            }
            long duration = shop.duration(option);
            long target = graph.load[shop.machine(option)] + duration;
            long growth = duration - graph.duration[op];
            long workloads = costs.weigh(0, Math.max(others, target), graph.totalLoad + growth);
            double guidance = CROWDING * (double) (costs.makespan() * growth);
            long least = costs.makespan() * Math.max(floor, Math.max(target, inJob + duration)) + workloads;
            if (workloads < workloadLimit && choice.wants((double) least + guidance)) {
                long estimate = costs.makespan() * Math.max(floor, insertion.find(op, option)) + workloads;
                if (choice.wants((double) estimate + guidance)) {
                    choice.consider(op, option, insertion.slot, estimate, (double) estimate + guidance);
                }
            }
        }
    }
}
