package dev.gapless.models.shop;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.Literal;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.Symmetry;
import java.util.List;
import java.util.stream.IntStream;

/** Of two jobs that are alike, the first may take a route that comes no later, and on the same one may start first. */
final class TwinJobs {
    private TwinJobs() {}

    /** r(k) → ¬r′(l) for l &lt; k, and r(k) ∧ r′(k) → s ≤ s′. */
    static void order(Shop shop, CpModel model, ShopIntervals intervals) {
        for (Symmetry.Pair twins : Symmetry.jobs(shop)) {
            int first = shop.firstRoute(twins.first());
            int second = shop.firstRoute(twins.second());
            for (int rank = 0; rank < shop.endRoute(twins.first()) - first; rank++) {
                Literal chosen = intervals.routeChosen(first + rank);
                for (int lower = 0; lower < rank; lower++) {
                    model.addImplication(
                            chosen, intervals.routeChosen(second + lower).not());
                }
                model.addLessOrEqual(
                                intervals.start(shop.firstOperation(first + rank)),
                                intervals.start(shop.firstOperation(second + rank)))
                        .onlyEnforceIf(new Literal[] {chosen, intervals.routeChosen(second + rank)});
            }
        }
    }

    /** The same schedule, with twins exchanged until they are in that order. */
    static ShopSolution ordered(Shop shop, ShopSolution solution) {
        ShopSolution sorted = shop.copy(solution);
        List<Symmetry.Pair> pairs = Symmetry.jobs(shop);
        boolean exchanged = true;
        while (exchanged) {
            exchanged = false;
            for (Symmetry.Pair twins : pairs) {
                int first = shop.firstOperation(shop.firstRoute(twins.first()));
                int second = shop.firstOperation(shop.firstRoute(twins.second()));
                if (!inOrder(sorted, first, second)) {
                    int count = shop.endOperation(shop.endRoute(twins.first()) - 1) - first;
                    IntStream.range(0, count).forEach(rank -> exchange(shop, sorted, first + rank, second + rank));
                    exchanged = true;
                }
            }
        }
        return sorted;
    }

    /** The twins are given by the first operations of their first routes. */
    private static boolean inOrder(ShopSolution solution, int first, int second) {
        int rank = 0;
        while (!solution.runs(first + rank) && !solution.runs(second + rank)) {
            rank++;
        }
        return solution.runs(first + rank)
                && (!solution.runs(second + rank) || solution.start()[first + rank] <= solution.start()[second + rank]);
    }

    private static void exchange(Shop shop, ShopSolution solution, int first, int second) {
        int option = sameMachine(shop, solution, first, second);
        solution.option()[first] = sameMachine(shop, solution, second, first);
        solution.option()[second] = option;
        long start = solution.start()[first];
        solution.start()[first] = solution.start()[second];
        solution.start()[second] = start;
    }

    private static int sameMachine(Shop shop, ShopSolution solution, int op, int twin) {
        return solution.runs(op) ? shop.optionOn(twin, shop.machine(solution.option()[op])) : ShopSolution.SKIPPED;
    }
}
