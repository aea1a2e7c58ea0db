package dev.gapless.heuristics.shop.tabu;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;

/** A saved schedule. Searches overwrite their own; one that has entered the pool no longer changes. */
final class Snapshot {
    final int[] option;
    final long[] end;

    /** The first {@link #count} entries are the running nodes, in topological order. */
    final int[] order;

    int count;
    long cost = Long.MAX_VALUE;

    Snapshot(FixedStructure structure) {
        option = new int[structure.none];
        end = new long[structure.none];
        order = new int[structure.none];
    }

    void take(ShopGraph graph) {
        count = graph.count;
        cost = graph.cost();
        System.arraycopy(graph.option, 0, option, 0, option.length);
        System.arraycopy(graph.end, 0, end, 0, end.length);
        System.arraycopy(graph.order, 0, order, 0, count);
    }

    ShopSolution solution(Shop shop) {
        long[] start = new long[option.length];
        long ready = 0;
        for (int op = 0; op < option.length; op++) {
            if (option[op] != ShopSolution.SKIPPED) {
                long duration = shop.duration(option[op]);
                ready = shop.isFirst(op) ? 0 : ready;
                start[op] = duration > 0 ? end[op] - duration : ready;
                ready = start[op] + duration;
            }
        }
        return new ShopSolution(option.clone(), start);
    }
}
