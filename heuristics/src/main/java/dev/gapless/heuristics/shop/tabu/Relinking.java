package dev.gapless.heuristics.shop.tabu;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** Path relinking: walks a graph towards a guide by taking over its choices and swapping neighbours into its order. */
final class Relinking {
    private final ShopGraph graph;
    private final Shop shop;
    private final SplittableRandom random;
    private final Insertion insertion;

    Relinking(ShopGraph graph, SplittableRandom random) {
        this.graph = graph;
        this.random = random;
        shop = graph.structure.shop;
        insertion = new Insertion(graph);
    }

    /** How many nodes run otherwise in the other schedule, plus how many pairs on a machine it has the other way. */
    long distance(Snapshot other) {
        long distance = reversedPairs(other);
        for (int index = 0; index < graph.count; index++) {
            distance += agrees(graph.order[index], other) ? 0 : 1;
        }
        return distance;
    }

    /** Goes about the given share of the way. */
    void walk(Snapshot guide, double share, BooleanSupplier going) {
        long swaps = (long) (share * (double) reversedPairs(guide));
        for (int each = 0; each < shop.routes(); each++) {
            if (guide.option[shop.firstOperation(each)] != ShopSolution.SKIPPED
                    && graph.route[shop.jobOfRoute(each)] != each
                    && random.nextDouble() < share
                    && going.getAsBoolean()) {
                insertion.adopt(each, guide.option);
            }
        }
        for (int op : graph.structure.flexible) {
            if (graph.option[op] != ShopSolution.SKIPPED
                    && guide.option[op] != ShopSolution.SKIPPED
                    && !agrees(op, guide)
                    && random.nextDouble() < share
                    && going.getAsBoolean()) {
                insertion.place(op, guide.option[op]);
            }
        }
        for (int misses = 0; swaps > 0 && misses < 4 * graph.count; misses++) {
            int op = graph.order[random.nextInt(graph.count)];
            int next = graph.machineNext[op];
            if (next != graph.structure.none
                    && guide.option[op] != ShopSolution.SKIPPED
                    && guide.option[next] != ShopSolution.SKIPPED
                    && guide.end[next] < guide.end[op]
                    && !graph.mayReach(graph.structure.jobNext[op], next)) {
                graph.move(op, graph.option[op], graph.slot[next]);
                swaps = going.getAsBoolean() ? swaps - 1 : 0;
                misses = 0;
            }
        }
    }

    private boolean agrees(int op, Snapshot other) {
        return graph.option[op] == other.option[op];
    }

    /** Counted by a Fenwick tree over each machine's slots, filled in the other schedule's order. */
    private long reversedPairs(Snapshot other) {
        int[][] seen = Arrays.stream(graph.length).mapToObj(int[]::new).toArray(int[][]::new);
        long pairs = 0;
        for (int index = other.count - 1; index >= 0; index--) {
            int op = other.order[index];
            if (agrees(op, other)) {
                int[] tree = seen[graph.machine[op]];
                for (int at = graph.slot[op] - 1; at >= 0; at = (at & (at + 1)) - 1) {
                    pairs += tree[at];
                }
                for (int at = graph.slot[op]; at < tree.length; at |= at + 1) {
                    tree[at]++;
                }
            }
        }
        return pairs;
    }
}
