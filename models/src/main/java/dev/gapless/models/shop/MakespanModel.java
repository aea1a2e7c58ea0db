package dev.gapless.models.shop;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.Literal;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.MachineEnds;
import dev.gapless.core.search.Symmetry;
import dev.gapless.core.search.Totals;
import dev.gapless.models.cp.CpFormulation;
import dev.gapless.models.cp.Expressions;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The makespan and the weighted sum, with windows from heads and tails and a load bound per machine. */
final class MakespanModel {
    private MakespanModel() {}

    static CpFormulation.Built<ShopSolution> build(Shop shop, CpModel model, long ceiling, Totals caps) {
        long weight = shop.costs().makespan();
        long horizon = weight == 0 ? shop.horizon() : Math.max(0, Math.min(shop.horizon(), ceiling / weight));
        IntToLongFunction latest = op -> horizon - shop.tail(op) - shop.shortest(op);
        ShopIntervals intervals = new ShopIntervals(shop, model, new ShopIntervals.Windows(shop::head, latest, false));
        WeightedTerms terms = new WeightedTerms(shop, model, intervals, horizon);
        boundByLoads(shop, model, terms);
        if (!caps.equals(Totals.UNLIMITED)) {
            model.addLessOrEqual(terms.makespan, Math.min(horizon, caps.makespan()));
            model.addLessOrEqual(terms.maxWorkload, Math.min(horizon, caps.maxWorkload()));
            model.addLessOrEqual(terms.totalWorkload, Math.min(shop.horizon(), caps.totalWorkload()));
        }
        orderTwinJobs(shop, model, intervals);
        return new CpFormulation.Built<>(terms.objective, intervals::decode);
    }

    /**
     * Of two jobs that are alike, the first may take a route that comes no later, and on the same one may start first.
     */
    private static void orderTwinJobs(Shop shop, CpModel model, ShopIntervals intervals) {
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

    /** Cmax ≥ the machine's shortest head + W + its shortest tail. */
    private static void boundByLoads(Shop shop, CpModel model, WeightedTerms terms) {

        long longestJob = IntStream.range(0, shop.jobs())
                .mapToLong(job -> IntStream.range(shop.firstRoute(job), shop.endRoute(job))
                        .mapToLong(shop::length)
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
        MachineEnds ends = new MachineEnds(shop, longestJob);
        for (int machine = 0; machine < shop.machines(); machine++) {
            model.addLessOrEqual(Expressions.plus(terms.loads.get(machine), ends.leastIdle(machine)), terms.makespan);
        }
    }
}
