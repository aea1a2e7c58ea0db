package dev.gapless.models.shop;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.SatParameters;
import dev.gapless.core.Criterion;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.models.cp.CpFormulation;
import dev.gapless.models.cp.Expressions;
import dev.gapless.models.cp.SearchSettings;
import java.util.List;

/**
 * The textbook model: an interval per operation and machine, precedences, a no-overlap per machine, a circuit per
 * machine with setups and a cumulative per resource.
 */
public final class PlainShopCp implements CpFormulation<Shop, ShopSolution> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("cp-plain", "The textbook CP-SAT model on default settings: the baseline.")
                .taking(SearchSettings.LP)
                .supporting(Support.GENERAL);
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public double size(Shop shop) {
        return ShopIntervals.size(shop);
    }

    @Override
    public void tune(Shop problem, Settings settings, SatParameters.Builder parameters) {
        SearchSettings.plain(settings, parameters);
    }

    @Override
    public Built<ShopSolution> build(Shop shop, CpModel model, long ceiling) {
        ShopIntervals intervals = intervals(shop, model, shop.horizon());
        return new Built<>(complete(shop, model, intervals, shop.horizon()), intervals::decode, intervals::encode);
    }

    public static ShopIntervals intervals(Shop shop, CpModel model, long horizon) {
        return new ShopIntervals(shop, model, new ShopIntervals.Windows(op -> 0, op -> horizon, false));
    }

    /** Adds the setups and the objective's variables, and returns the objective. */
    public static LinearExpr complete(Shop shop, CpModel model, ShopIntervals intervals, long horizon) {
        CpCircuits circuits = new CpCircuits(shop, model, intervals);
        List<List<Integer>> occupants = ShopIntervals.occupants(shop);
        for (int machine = 0; machine < shop.machines(); machine++) {
            if (shop.setups().on(machine)) {
                circuits.sequence(machine, occupants.get(machine));
            }
        }
        LinearExpr others = CpTerms.sum(shop, model, intervals, horizon, circuits.setupTime());
        return shop.objective().is(Criterion.LATE_WORK)
                ? others
                : Expressions.plus(new WeightedTerms(shop, model, intervals, horizon).objective, others);
    }
}
