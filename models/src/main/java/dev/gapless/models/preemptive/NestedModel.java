package dev.gapless.models.preemptive;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.models.cp.CpFormulation;
import dev.gapless.models.cp.CpValues;
import dev.gapless.models.cp.Expressions;
import java.util.List;
import java.util.stream.Stream;

/**
 * Nested schedules, among which is an optimal one when earliness counts from the start: two jobs' spans are disjoint or
 * one lies inside the other, and no span holds idle time. Its size does not depend on the horizon.
 */
final class NestedModel {
    private final PreemptiveMachine problem;
    private final CpModel model;
    private final Spans spans;

    /** inside[i][j]: job i's span lies within job j's. */
    private final BoolVar[][] inside;

    NestedModel(PreemptiveMachine problem, CpModel model) {
        this.problem = problem;
        this.model = model;
        spans = new Spans(problem, model);
        inside = new BoolVar[problem.jobs()][problem.jobs()];
        for (int first = 0; first < inside.length; first++) {
            for (int second = first + 1; second < inside.length; second++) {
                model.addExactlyOne(List.<Literal>of(
                        before(first, second), before(second, first), within(first, second), within(second, first)));
            }
        }
        fillSpans();
    }

    static double size(PreemptiveMachine problem) {
        return 6.0 * problem.jobs() * problem.jobs();
    }

    CpFormulation.Built<Pieces> built() {
        return new CpFormulation.Built<>(spans.objective, this::decode);
    }

    /** C_i ≤ S_j. */
    private BoolVar before(int first, int second) {
        BoolVar chosen = model.newBoolVar("before" + first + "_" + second);
        model.addLessOrEqual(spans.end[first], spans.start[second]).onlyEnforceIf(chosen);
        return chosen;
    }

    /** S_j &lt; S_i and C_i &lt; C_j. */
    private BoolVar within(int inner, int outer) {
        BoolVar chosen = model.newBoolVar("inside" + inner + "_" + outer);
        model.addLessThan(spans.start[outer], spans.start[inner]).onlyEnforceIf(chosen);
        model.addLessThan(spans.end[inner], spans.end[outer]).onlyEnforceIf(chosen);
        inside[inner][outer] = chosen;
        return chosen;
    }

    /** C_j − S_j = p_j + Σ p_i over the jobs inside j. */
    private void fillSpans() {
        for (int outer = 0; outer < inside.length; outer++) {
            LinearExprBuilder work = LinearExpr.newBuilder().add(problem.duration(outer));
            for (int inner = 0; inner < inside.length; inner++) {
                if (inner != outer) {
                    work.addTerm(inside[inner][outer], problem.duration(inner));
                }
            }
            model.addEquality(Expressions.minus(spans.end[outer], spans.start[outer]), work);
        }
    }

    private Pieces decode(CpValues values) {
        return Pieces.ofNestedSpans(
                Stream.of(spans.start).mapToLong(values::of).toArray(),
                Stream.of(spans.end).mapToLong(values::of).toArray());
    }
}
