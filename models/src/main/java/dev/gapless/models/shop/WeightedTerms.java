package dev.gapless.models.shop;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Objective;
import dev.gapless.core.problem.Shop;
import dev.gapless.models.Factors;
import java.util.List;

/** The objective a·Cmax + b·Wmax + c·ΣW of a CP model, of which the makespan alone is a case. */
final class WeightedTerms {
    /** Cmax ≥ every end. */
    final IntVar makespan;

    /** W: each machine's work. */
    final List<LinearExpr> loads;

    /** Wmax ≥ every W, where the objective holds it. */
    final IntVar maxWorkload;

    final LinearExpr totalWorkload;
    final LinearExpr objective;

    WeightedTerms(Shop shop, CpModel model, ShopIntervals intervals, long horizon) {
        makespan = model.newIntVar(0, horizon, "makespan");
        for (int route = 0; route < shop.routes(); route++) {
            model.addGreaterOrEqual(makespan, intervals.end(shop.endOperation(route) - 1))
                    .onlyEnforceIf(intervals.routeChosen(route));
        }
        loads = intervals.loads();
        totalWorkload = LinearExpr.sum(loads.toArray(LinearArgument[]::new));
        Objective costs = shop.objective();
        boolean busiestCounts = Factors.priced("the max workload", costs.weight(Criterion.MAX_WORKLOAD));
        maxWorkload = busiestCounts ? model.newIntVar(0, horizon, "max_workload") : makespan;
        LinearExprBuilder sum = LinearExpr.newBuilder();
        if (Factors.priced("the makespan", costs.weight(Criterion.MAKESPAN))) {
            sum.addTerm(makespan, costs.weight(Criterion.MAKESPAN));
        }
        if (busiestCounts) {
            loads.forEach(load -> model.addLessOrEqual(load, maxWorkload));
            sum.addTerm(maxWorkload, costs.weight(Criterion.MAX_WORKLOAD));
        }
        if (costs.weight(Criterion.TOTAL_WORKLOAD) != 0) {
            sum.addTerm(totalWorkload, costs.weight(Criterion.TOTAL_WORKLOAD));
        }
        objective = sum.build();
    }
}
