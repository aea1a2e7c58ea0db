package dev.gapless.heuristics.shop.tabu;

import java.util.SplittableRandom;

/**
 * Picks one step's move: the best that is not tabu or promises a record, with ties drawn at random, or any move when
 * all are tabu. It is tabu to restore the order of a pair that a recent move reversed, or to return to a machine just
 * left.
 */
class MoveChoice {
    private static final int SHORTEST_TENURE = 5;
    private static final int LONGEST_TENURE = 11;
    private static final int PAIR_SLOTS_PER_NODE = 32;
    private static final int MOST_PAIR_SLOTS = 1 << 17;
    private static final int LONGER_THAN_ANY_TENURE = 1 << 20;

    private final ShopGraph graph;
    private final SplittableRandom random;

    /** Indexed by a pair's hash. A collision only forbids a move for a few steps. */
    private final long[] pairTabuUntil;

    private final long[] optionTabuUntil;
    private long clock;
    private long record;
    private double bestScore;
    private int ties;
    private int forbidden;
    private int op;
    private int option;
    private int slot;

    MoveChoice(ShopGraph graph, SplittableRandom random) {
        this.graph = graph;
        this.random = random;
        long wanted = Math.min(MOST_PAIR_SLOTS, (long) PAIR_SLOTS_PER_NODE * graph.structure.size);
        pairTabuUntil = new long[2 * (int) Long.highestOneBit(wanted)];
        optionTabuUntil = new long[graph.structure.shop.options()];
    }

    void forget() {
        clock += LONGER_THAN_ANY_TENURE;
    }

    /** Begins a step, in which a move that promises less than {@code costToBeat} is never tabu. */
    void open(long costToBeat) {
        record = costToBeat;
        bestScore = Double.POSITIVE_INFINITY;
        ties = 0;
        forbidden = 0;
        clock++;
    }

    /** Whether a move with this score could still be picked. */
    boolean wants(double score) {
        return score <= bestScore;
    }

    /** Considers a feasible move that is {@link #wants wanted}. Its score is its estimated cost plus any guidance. */
    void consider(int node, int newOption, int newSlot, long estimate, double score) {
        boolean taken;
        if (estimate >= record && isTabu(node, newOption, newSlot)) {
            taken = ties == 0 && random.nextInt(++forbidden) == 0;
        } else {
            ties = score < bestScore ? 1 : ties + 1;
            bestScore = score;
            taken = ties == 1 || random.nextInt(ties) == 0;
        }
        if (taken) {
            op = node;
            option = newOption;
            slot = newSlot;
        }
    }

    /** Makes the picked move, and tells whether there was one. */
    boolean make() {
        if (ties + forbidden == 0) {
            return false;
        }
        long until = clock + random.nextInt(SHORTEST_TENURE, LONGEST_TENURE + 1);
        if (option == graph.option[op]) {
            int[] line = graph.sequence[graph.machine[op]];
            for (int index = graph.slot[op] + 1; index <= slot; index++) {
                pairTabuUntil[pair(op, line[index])] = until;
            }
            for (int index = slot; index < graph.slot[op]; index++) {
                pairTabuUntil[pair(line[index], op)] = until;
            }
        } else {
            optionTabuUntil[graph.option[op]] = until;
        }
        graph.move(op, option, slot);
        return true;
    }

    private boolean isTabu(int node, int newOption, int newSlot) {
        if (newOption != graph.option[node]) {
            return optionTabuUntil[newOption] > clock;
        }
        int[] line = graph.sequence[graph.machine[node]];
        for (int index = graph.slot[node] + 1; index <= newSlot; index++) {
            if (pairTabuUntil[pair(line[index], node)] > clock) {
                return true;
            }
        }
        for (int index = graph.slot[node] - 1; index >= newSlot; index--) {
            if (pairTabuUntil[pair(node, line[index])] > clock) {
                return true;
            }
        }
        return false;
    }

    private int pair(int before, int after) {
        return (((before * 0x9E3779B1) >>> 12) + after) & (pairTabuUntil.length - 1);
    }
}
