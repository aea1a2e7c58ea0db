package dev.gapless.heuristics.shop.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.heuristics.shop.ShopConstruction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MovesTest {
    private static final int SHOPS = 60;

    private record Move(int op, int option, int slot, long estimate) {}

    /** Hears of every move, however bad. */
    private static final class Listener extends MoveChoice {
        final List<Move> moves = new ArrayList<>();

        Listener(ShopGraph graph) {
            super(graph, new SplittableRandom(1));
            open(0);
        }

        @Override
        void consider(int node, int newOption, int newSlot, long estimate, double score) {
            moves.add(new Move(node, newOption, newSlot, estimate));
        }
    }

    @Test
    void stepsAndRouteChangesKeepTheGraphEqualToARecount() {
        for (int seed = 0; seed < SHOPS; seed++) {
            ShopGraph graph = graph(seed);
            SplittableRandom random = new SplittableRandom(seed);
            CriticalPathSearch search = new CriticalPathSearch(graph, random);
            for (int step = 0; step < 40; step++) {
                if (step % 8 == 0) {
                    new Insertion(graph).adopt(random.nextInt(graph.structure.shop.routes()), graph.structure.fastest);
                } else {
                    search.step(0);
                }
                assertRecounts(graph);
            }
        }
    }

    @Test
    void blockMovesAreFeasibleAndEstimatedAsByRetimingTheirMachine() {
        int checked = 0;
        for (int seed = 0; seed < 3 * SHOPS; seed++) {
            ShopGraph graph = graph(seed);
            Snapshot before = snapshot(graph);
            Listener listener = new Listener(graph);
            if (graph.length[0] > 1) {
                new BlockMoves(graph, listener).list(graph.sequence[0], 0, graph.length[0] - 1, 0);
            }
            for (Move move : listener.moves) {
                assertThat(move.estimate())
                        .isEqualTo(graph.structure.shop.costs().makespan() * retimed(graph, move));
                graph.move(move.op(), move.option(), move.slot());
                assertRecounts(graph);
                graph.restore(before);
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(200);
    }

    @Test
    void machineMovesAreFeasibleAndSavingsCostNoMoreThanPredicted() {
        int checked = 0;
        for (int seed = 0; seed < SHOPS; seed++) {
            ShopGraph graph = graph(seed);
            Snapshot before = snapshot(graph);
            Listener listener = new Listener(graph);
            MachineMoves machineMoves = new MachineMoves(graph, listener);
            machineMoves.open();
            machineMoves.listSavings();
            int savings = listener.moves.size();
            Arrays.stream(graph.order, 0, graph.count).forEach(machineMoves::listCritical);
            for (int index = 0; index < listener.moves.size(); index++) {
                Move move = listener.moves.get(index);
                graph.move(move.op(), move.option(), move.slot());
                assertRecounts(graph);
                if (graph.structure.shop.costs().makespan() == 0) {
                    assertThat(graph.cost()).isEqualTo(move.estimate());
                } else if (index < savings) {
                    assertThat(graph.cost()).isLessThanOrEqualTo(move.estimate());
                }
                graph.restore(before);
            }
            checked += savings;
        }
        assertThat(checked).isGreaterThan(20);
    }

    @Test
    void eachRelinkingSwapComesOneCloser() {
        ShopGraph graph = graph(0);
        Snapshot guide = snapshot(graph);
        long[] lastJobFirst = IntStream.range(0, graph.structure.none)
                .mapToLong(op -> -graph.structure.shop.jobOf(op))
                .toArray();
        graph.restore(ShopSolutions.earliest(graph.structure.shop, guide.option, lastJobFirst));
        Relinking relinking = new Relinking(graph, new SplittableRandom(1));
        long distance = relinking.distance(guide);
        relinking.walk(guide, 0.5, () -> true);
        assertThat(distance).isGreaterThan(10);
        assertThat(relinking.distance(guide)).isEqualTo(distance - distance / 2);
        assertRecounts(graph);
    }

    /** The longest path through the nodes that a move reorders, with all other ends and tails as they were. */
    private static long retimed(ShopGraph graph, Move move) {
        int[] line = graph.sequence[0];
        int from = Math.min(move.slot(), graph.slot[move.op()]);
        int to = Math.max(move.slot(), graph.slot[move.op()]);
        List<Integer> nodes =
                new ArrayList<>(Arrays.stream(line, from, to + 1).boxed().toList());
        Collections.rotate(nodes, move.slot() == from ? 1 : -1);
        long end = graph.end[graph.machinePrevious[line[from]]];
        long longest = 0;
        for (int op : nodes) {
            end = Math.max(end, graph.end[graph.structure.jobPrevious[op]]) + graph.duration[op];
            longest = Math.max(longest, end + graph.tail[graph.structure.jobNext[op]]);
        }
        return Math.max(longest, end + graph.tail[graph.machineNext[line[to]]]);
    }

    private static void assertRecounts(ShopGraph graph) {
        Shop shop = graph.structure.shop;
        ShopSolution solution = snapshot(graph).solution(shop);
        assertThat(ShopSolutions.earliest(shop, solution.option(), solution.start())
                        .start())
                .isEqualTo(solution.start());
        assertThat(graph.cost()).isEqualTo(shop.cost(solution));
        ShopGraph fresh = new ShopGraph(graph.structure);
        fresh.restore(solution);
        assertThat(Arrays.stream(graph.order, 0, graph.count)
                        .filter(op -> graph.tail[op] != fresh.tail[op])
                        .toArray())
                .isEmpty();
    }

    private static Snapshot snapshot(ShopGraph graph) {
        Snapshot snapshot = new Snapshot(graph.structure);
        snapshot.take(graph);
        return snapshot;
    }

    private static ShopGraph graph(int seed) {
        Shop shop = new Shop(SeededShops.draw(seed, 9));
        ShopGraph graph = new ShopGraph(new FixedStructure(shop));
        graph.restore(ShopConstruction.of(shop));
        return graph;
    }
}
