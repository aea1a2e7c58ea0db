package dev.gapless.models.shop;

import com.google.ortools.sat.CpModel;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.MachineEnds;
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
        boundAndCap(shop, model, terms, horizon, caps);
        TwinJobs.order(shop, model, intervals);
        return new CpFormulation.Built<>(terms.objective, intervals::decode);
    }

    /** Holds the three totals above the machines' loads and within their caps. */
    static void boundAndCap(Shop shop, CpModel model, WeightedTerms terms, long horizon, Totals caps) {
        boundByLoads(shop, model, terms);
        if (!caps.equals(Totals.UNLIMITED)) {
            model.addLessOrEqual(terms.makespan, Math.min(horizon, caps.makespan()));
            model.addLessOrEqual(terms.maxWorkload, Math.min(horizon, caps.maxWorkload()));
            model.addLessOrEqual(terms.totalWorkload, Math.min(shop.horizon(), caps.totalWorkload()));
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
