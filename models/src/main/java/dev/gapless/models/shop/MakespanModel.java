package dev.gapless.models.shop;

import com.google.ortools.sat.CpModel;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.models.cp.CpFormulation;
import dev.gapless.models.cp.Expressions;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The makespan and the weighted sum, with windows from heads and tails and a load bound per machine. */
final class MakespanModel {
    private MakespanModel() {}

    static CpFormulation.Built<ShopSolution> build(Shop shop, CpModel model, long ceiling) {
        long weight = shop.costs().makespan();
        long horizon = weight == 0 ? shop.horizon() : Math.max(0, Math.min(shop.horizon(), ceiling / weight));
        ShopIntervals intervals = new ShopIntervals(shop, model, new ShopIntervals.Windows() {
            @Override
            public long earliest(int operation) {
                return shop.head(operation);
            }

            @Override
            public long latest(int operation) {
                return horizon - shop.tail(operation) - shop.shortest(operation);
            }
        });
        WeightedTerms terms = new WeightedTerms(shop, model, intervals, horizon);
        boundByLoads(shop, model, terms);
        return new CpFormulation.Built<>(terms.objective, intervals::decode);
    }

    /** Cmax ≥ the machine's shortest head + W + its shortest tail. */
    private static void boundByLoads(Shop shop, CpModel model, WeightedTerms terms) {
        long[] head = new long[shop.machines()];
        long[] tail = new long[shop.machines()];
        Arrays.fill(head, shop.horizon());
        Arrays.fill(tail, shop.horizon());
        for (int option = 0; option < shop.options(); option++) {
            int machine = shop.machine(option);
            head[machine] = Math.min(head[machine], shop.head(shop.operationOf(option)));
            tail[machine] = Math.min(tail[machine], shop.tail(shop.operationOf(option)));
        }
        // A machine may get no work at all, and then only a known bound on the makespan is safe.
        long longestJob = IntStream.range(0, shop.jobs())
                .mapToLong(job -> IntStream.range(shop.firstRoute(job), shop.endRoute(job))
                        .mapToLong(shop::length)
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
        for (int machine = 0; machine < shop.machines(); machine++) {
            long idle = Math.min(longestJob, head[machine] + tail[machine]);
            model.addLessOrEqual(Expressions.plus(terms.loads.get(machine), idle), terms.makespan);
        }
    }
}
