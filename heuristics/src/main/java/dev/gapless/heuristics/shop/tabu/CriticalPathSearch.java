package dev.gapless.heuristics.shop.tabu;

import dev.gapless.core.problem.ShopCosts;
import java.util.SplittableRandom;

/** Tabu search on one graph, with the moves of one random critical path in each step. Routes stay as they are. */
final class CriticalPathSearch {
    private final ShopGraph graph;
    private final FixedStructure structure;
    private final SplittableRandom random;
    private final MoveChoice choice;
    private final BlockMoves blockMoves;
    private final MachineMoves machineMoves;
    private final Snapshot best;

    CriticalPathSearch(ShopGraph graph, SplittableRandom random) {
        this.graph = graph;
        this.random = random;
        structure = graph.structure;
        choice = new MoveChoice(graph, random);
        blockMoves = new BlockMoves(graph, choice);
        machineMoves = new MachineMoves(graph, choice);
        best = new Snapshot(structure);
    }

    /** Searches until so many steps in a row gain nothing, and leaves the graph at the best schedule met. */
    void improve(long patience, StepBudget effort) {
        choice.forget();
        effort.meet(graph);
        best.take(graph);
        for (long idle = 0; effort.next(best) && idle < patience && step(best.cost); idle++) {
            effort.meet(graph);
            if (graph.cost() < best.cost) {
                best.take(graph);
                idle = 0;
            }
        }
        effort.report(best);
        graph.restore(best);
    }

    /** Makes one move, and tells whether there was any. A move that promises less than the record may be tabu. */
    boolean step(long record) {
        ShopCosts costs = structure.shop.costs();
        boolean flexible = structure.flexible.length > 0;
        choice.open(record);
        if (flexible) {
            machineMoves.open();
        }
        if (costs.makespan() > 0 && graph.count > 0) {
            listCriticalMoves(flexible, graph.cost() - costs.makespan() * graph.makespan);
        }
        if (flexible && costs.hasWorkloads()) {
            machineMoves.listSavings();
        }
        return choice.make();
    }

    private void listCriticalMoves(boolean flexible, long workloadCost) {
        long[] end = graph.end;
        int op = anyLastToEnd();
        int blockEnd = op;
        while (op != structure.none) {
            if (flexible) {
                machineMoves.listCritical(op);
            }
            int inJob = structure.jobPrevious[op];
            int onMachine = graph.machinePrevious[op];
            if (end[onMachine] > end[inJob]
                    || (end[onMachine] == end[inJob] && onMachine != inJob && random.nextBoolean())) {
                op = onMachine;
            } else {
                if (op != blockEnd) {
                    blockMoves.list(
                            graph.sequence[graph.machine[op]], graph.slot[op], graph.slot[blockEnd], workloadCost);
                }
                op = inJob;
                blockEnd = op;
            }
        }
    }

    private int anyLastToEnd() {
        int found = structure.none;
        int ties = 0;
        for (int op : graph.last) {
            if (graph.end[op] == graph.makespan && (++ties == 1 || random.nextInt(ties) == 0)) {
                found = op;
            }
        }
        return found;
    }
}
