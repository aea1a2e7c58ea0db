package dev.gapless.models.shop;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.Totals;
import dev.gapless.models.cp.CpFormulation;
import dev.gapless.models.cp.Expressions;
import java.util.List;
import java.util.stream.IntStream;

/** Our CP model of a general shop: tight windows, ordered pairs, load bounds and ordered twins. */
final class GeneralModel {
    /** With earliness, pairs show the LP a machine's order. Beyond this many options they cost more than they give. */
    private static final int MAX_PAIRED_OPTIONS = 50;

    private GeneralModel() {}

    static CpFormulation.Built<ShopSolution> build(Shop shop, CpModel model, long ceiling, Totals caps) {
        ShopIntervals intervals = new ShopIntervals(shop, model, StartWindows.of(shop, ceiling));
        CpCircuits circuits = new CpCircuits(shop, model, intervals);
        List<List<Integer>> occupants = ShopIntervals.occupants(shop);
        for (int machine = 0; machine < shop.machines(); machine++) {
            if (paired(shop, machine, occupants.get(machine))) {
                new CpPairs(shop, model, intervals, machine, occupants.get(machine)).sequence(circuits);
            }
        }
        WeightedTerms totals = new WeightedTerms(shop, model, intervals, shop.horizon());
        MakespanModel.boundAndCap(shop, model, totals, shop.horizon(), caps);
        TwinJobs.order(shop, model, intervals);
        LinearExpr others = CpTerms.sum(shop, model, intervals, shop.horizon(), circuits.setupTime());
        return new CpFormulation.Built<>(
                Expressions.plus(totals.objective, others),
                intervals::decode,
                (start, copy) -> intervals.encode(TwinJobs.ordered(shop, start), copy));
    }

    /** About how many variables and constraints the pairs add to the textbook model. */
    static double sizeOfPairs(Shop shop) {
        List<List<Integer>> occupants = ShopIntervals.occupants(shop);
        return IntStream.range(0, shop.machines())
                .filter(machine -> paired(shop, machine, occupants.get(machine)))
                .mapToDouble(machine -> 2 * Math.pow(occupants.get(machine).size(), 2))
                .sum();
    }

    private static boolean paired(Shop shop, int machine, List<Integer> options) {
        return shop.setups().on(machine)
                || (shop.features().contains(Feature.EARLINESS) && options.size() <= MAX_PAIRED_OPTIONS);
    }
}
