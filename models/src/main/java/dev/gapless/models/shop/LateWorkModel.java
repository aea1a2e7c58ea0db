package dev.gapless.models.shop;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.models.cp.CpFormulation;
import dev.gapless.models.cp.Expressions;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Late work with optional operations. One that starts at or after its due date costs the same whenever it runs, so it
 * and the rest of its job are deferred to the end, out of everyone's way. The model's horizon is then the last due
 * date.
 */
final class LateWorkModel {
    private LateWorkModel() {}

    static CpFormulation.Built<ShopSolution> build(Shop shop, CpModel model) {
        IntToLongFunction latest = op -> Math.min(shop.horizon(), shop.due(shop.jobOf(op)) - 1);
        ShopIntervals intervals = new ShopIntervals(shop, model, new ShopIntervals.Windows(shop::head, latest, true));
        LinearExprBuilder cost = LinearExpr.newBuilder();
        for (int route = 0; route < shop.routes(); route++) {
            cost.addTerm(lateWorkOf(route, shop, model, intervals), shop.weight(shop.jobOfRoute(route)));
        }
        return new CpFormulation.Built<>(cost.build(), intervals::decode);
    }

    /** L ≥ 0, and L ≥ e − d + tail for a scheduled operation, and L ≥ p + tail for a deferred one. */
    private static IntVar lateWorkOf(int route, Shop shop, CpModel model, ShopIntervals intervals) {
        long due = shop.due(shop.jobOfRoute(route));
        long most = 0;
        for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
            most += IntStream.range(shop.firstOption(op), shop.endOption(op))
                    .mapToLong(shop::duration)
                    .max()
                    .orElseThrow();
        }
        IntVar late = model.newIntVar(0, most, "late" + route);
        for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
            model.addGreaterOrEqual(late, Expressions.plus(intervals.end(op), shop.tail(op) - due))
                    .onlyEnforceIf(intervals.scheduled(op));
            model.addGreaterOrEqual(late, shop.shortest(op) + shop.tail(op)).onlyEnforceIf(new Literal[] {
                intervals.routeChosen(route), intervals.scheduled(op).not()
            });
        }
        return late;
    }
}
