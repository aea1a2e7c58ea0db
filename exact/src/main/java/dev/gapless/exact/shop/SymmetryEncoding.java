package dev.gapless.exact.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.search.Symmetry;
import dev.gapless.exact.learning.Literals;
import dev.gapless.exact.learning.Model;

/** Symmetry breaking for a {@link ShopEncoding}. */
final class SymmetryEncoding {
    private SymmetryEncoding() {}

    static void orderAlikeJobsAndMachines(ShopEncoding encoding) {
        Symmetry.jobs(encoding.shop).forEach(pair -> orderJobs(pair, encoding));
        Symmetry.machines(encoding.shop).forEach(pair -> orderMachines(pair, encoding));
    }

    /** The first of two alike jobs takes a route that comes no later. On the same route, it does not start later. */
    private static void orderJobs(Symmetry.Pair alike, ShopEncoding encoding) {
        Shop shop = encoding.shop;
        Model model = encoding.model;
        int[] start = encoding.times.start;
        int first = shop.firstRoute(alike.first());
        int second = shop.firstRoute(alike.second());
        for (int rank = 0; rank < shop.endRoute(alike.first()) - first; rank++) {
            long notFirst = Literals.not(encoding.routeChosen[first + rank]);
            for (int lower = 0; lower < rank; lower++) {
                model.clause(notFirst, Literals.not(encoding.routeChosen[second + lower]));
            }
            long both = model.decision();
            model.clause(both, notFirst, Literals.not(encoding.routeChosen[second + rank]));
            model.edge(start[shop.firstOperation(first + rank)], start[shop.firstOperation(second + rank)], 0, both);
        }
    }

    /** In file order, the first of two alike machines is used before the second is. */
    private static void orderMachines(Symmetry.Pair alike, ShopEncoding encoding) {
        Shop shop = encoding.shop;
        Model model = encoding.model;
        int used = model.integer(0, 0);
        for (int op = 0; op < shop.operations(); op++) {
            int onFirst = shop.optionOn(op, alike.first());
            if (onFirst >= 0) {
                model.clause(
                        Literals.not(encoding.optionChosen[shop.optionOn(op, alike.second())]),
                        Literals.atLeast(used, 1));
                int usedBefore = used;
                used = model.integer(0, 1);
                model.clause(Literals.atMost(used, 0), Literals.atLeast(usedBefore, 1), encoding.optionChosen[onFirst]);
            }
        }
    }
}
