package dev.gapless.models.shop;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.SatParameters;
import dev.gapless.core.Criterion;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.Totals;
import dev.gapless.models.cp.CpFormulation;
import dev.gapless.models.cp.SearchSettings;

/**
 * Our CP model of the shop: tight windows, redundant load bounds, and optional late operations.
 *
 * @param caps on the three loads; bounds hold only within them, and the objective must then weigh the max workload
 */
public record ShopCp(Totals caps) implements CpFormulation<Shop, ShopSolution> {
    public ShopCp() {
        this(Totals.UNLIMITED);
    }

    @Override
    public MethodInfo info() {
        return MethodInfo.exact("cp", "CP-SAT with load bounds, optional late operations and tuned search.")
                .supporting(Support.GENERAL);
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public double size(Shop shop) {
        return ShopIntervals.size(shop) + GeneralModel.sizeOfPairs(shop);
    }

    @Override
    public boolean usesCeiling() {
        return true;
    }

    @Override
    public boolean keepsStart(Shop shop) {
        return !Support.CLASSIC.covers(shop);
    }

    @Override
    public Built<ShopSolution> build(Shop shop, CpModel model, long ceiling) {
        if (!Support.CLASSIC.covers(shop)) {
            return GeneralModel.build(shop, model, ceiling, caps);
        }
        return shop.costs().lateWork()
                ? LateWorkModel.build(shop, model)
                : MakespanModel.build(shop, model, ceiling, caps);
    }

    @Override
    public void tune(Shop shop, Settings settings, SatParameters.Builder parameters) {
        if (shop.features().contains(Feature.PAUSES)) {
            // The LP ties up time to the clock; without it the search stalls on schedules far from the optimum.
            SearchSettings.withFullLp(parameters);
            return;
        }
        // The LP pays where it has choices to price; about sequencing it says next to nothing.
        boolean noChoices = shop.options() == shop.operations()
                && shop.routes() == shop.jobs()
                && !shop.features().contains(Feature.SETUP_TIME);
        boolean onlySequencing =
                shop.objective().is(Criterion.LATE_WORK) || (noChoices && caps.equals(Totals.UNLIMITED));
        if (shop.features().contains(Feature.EARLINESS)) {
            // Once the order is fixed, only the LP can weigh waiting against lateness without trying tick after tick.
            SearchSettings.withFullLp(parameters);
        } else if (onlySequencing) {
            SearchSettings.withoutLp(parameters);
        }
        if (onlySequencing || !Support.CLASSIC.covers(shop)) {
            // Branching on the order of two operations proves several times sooner than branching on start times,
            // which with large numbers can also creep towards the optimum a tick at a time.
            parameters.setUseDynamicPrecedenceInDisjunctive(true);
        }
    }
}
