package dev.gapless.heuristics.shop.tabu;

import dev.gapless.core.problem.Shop;

/** Finds a node's best slot on a machine that it is not on: the k-insertion of Mastrolilli and Gambardella (2000). */
final class Insertion {
    /** The slot found last. */
    int slot;

    private final ShopGraph graph;
    private final FixedStructure structure;

    Insertion(ShopGraph graph) {
        this.graph = graph;
        structure = graph.structure;
    }

    /**
     * Finds the slot, and returns a bound from above on the longest path through the node there. No cycle can result:
     * what follows the slot ends too late to be an ancestor, and what precedes it ends too early or has too long a tail
     * to be a descendant.
     */
    long find(int op, int option) {
        int machine = structure.shop.machine(option);
        int[] line = graph.sequence[machine];
        int length = graph.length[machine];
        long ready = graph.end[structure.jobPrevious[op]];
        long rest = graph.tail[structure.jobNext[op]];
        int index = 0;
        for (int high = length; index < high; ) {
            int middle = (index + high) >>> 1;
            if (graph.end[line[middle]] <= ready) {
                index = middle + 1;
            } else {
                high = middle;
            }
        }
        long shortest = Long.MAX_VALUE;
        for (long start = ready; ; start = graph.end[line[index++]]) {
            long after = index < length ? graph.tail[line[index]] : 0;
            long through = start + Math.max(rest, after);
            if (through < shortest) {
                shortest = through;
                slot = index;
            }
            if (after <= rest) {
                return shortest + structure.shop.duration(option);
            }
        }
    }

    void place(int op, int option) {
        find(op, option);
        graph.move(op, option, slot);
    }

    /** Gives a job a route with the options listed for it, and tells whether that changed anything. */
    boolean adopt(int route, int[] options) {
        Shop shop = structure.shop;
        boolean fresh = graph.route[shop.jobOfRoute(route)] != route;
        boolean changed = fresh;
        if (fresh) {
            graph.reroute(route, options);
        }
        for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
            if (structure.isNode(op) && (fresh || graph.option[op] != options[op])) {
                place(op, options[op]);
                changed = true;
            }
        }
        return changed;
    }
}
