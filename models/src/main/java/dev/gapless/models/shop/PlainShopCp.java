package dev.gapless.models.shop;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.SatParameters;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.models.cp.CpFormulation;
import dev.gapless.models.cp.Expressions;
import dev.gapless.models.cp.SearchSettings;
import java.util.List;

/** The textbook model: an interval per operation and machine, precedences and a no-overlap per machine. */
public final class PlainShopCp implements CpFormulation<Shop, ShopSolution> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("cp-plain", "The textbook CP-SAT model on default settings: the baseline.")
                .taking(SearchSettings.LP)
                .supporting(Support.CLASSIC);
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public double size(Shop shop) {
        return 3.0 * (shop.operations() + shop.options());
    }

    @Override
    public void tune(Shop problem, Settings settings, SatParameters.Builder parameters) {
        SearchSettings.plain(settings, parameters);
    }

    @Override
    public Built<ShopSolution> build(Shop shop, CpModel model, long ceiling) {
        ShopIntervals intervals = intervals(shop, model, shop.horizon());
        return new Built<>(objective(shop, model, intervals, shop.horizon()), intervals::decode, intervals::encode);
    }

    public static ShopIntervals intervals(Shop shop, CpModel model, long horizon) {
        return new ShopIntervals(shop, model, new ShopIntervals.Windows(op -> 0, op -> horizon, false));
    }

    public static LinearExpr objective(Shop shop, CpModel model, ShopIntervals intervals, long horizon) {
        return shop.costs().lateWork()
                ? lateWork(shop, model, intervals, horizon)
                : new WeightedTerms(shop, model, intervals, horizon).objective;
    }

    /** Σ w·Y, with T = max(0, e − d) and Y = min(Σ p·x, T). */
    private static LinearExpr lateWork(Shop shop, CpModel model, ShopIntervals intervals, long horizon) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (int op = 0; op < shop.operations(); op++) {
            LinearExprBuilder duration = LinearExpr.newBuilder();
            long longest = 0;
            for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                duration.addTerm(intervals.optionChosen(option), shop.duration(option));
                longest = Math.max(longest, shop.duration(option));
            }
            long due = shop.due(shop.jobOf(op));
            IntVar tardiness = model.newIntVar(0, Math.max(0, horizon + longest - due), "t" + op);
            model.addMaxEquality(tardiness, List.of(LinearExpr.constant(0), Expressions.plus(intervals.end(op), -due)));
            IntVar late = model.newIntVar(0, longest, "late" + op);
            model.addMinEquality(late, List.<LinearArgument>of(duration, tardiness));
            sum.addTerm(late, shop.weight(shop.jobOf(op)));
        }
        return sum.build();
    }
}
