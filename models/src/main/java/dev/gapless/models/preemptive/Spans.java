package dev.gapless.models.preemptive;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.models.Factors;
import dev.gapless.models.cp.Expressions;

/** Each job's first start and last end, and the objective, which depends on nothing else. */
final class Spans {
    /** S. */
    final IntVar[] start;

    /** C ≥ S + p. */
    final IntVar[] end;

    /** Σ α·E + β·T² + γ·(C − S − p). */
    final LinearExpr objective;

    Spans(PreemptiveMachine problem, CpModel model) {
        start = new IntVar[problem.jobs()];
        end = new IntVar[problem.jobs()];
        long horizon = problem.horizon();
        LinearExprBuilder cost = LinearExpr.newBuilder();
        for (int job = 0; job < start.length; job++) {
            long duration = problem.duration(job);
            long due = problem.due(job);
            start[job] = model.newIntVar(0, horizon - duration, "S" + job);
            end[job] = model.newIntVar(duration, horizon, "C" + job);

            IntVar waiting = model.newIntVar(0, horizon - duration, "W" + job);
            model.addEquality(Expressions.minus(end[job], start[job]), Expressions.plus(waiting, duration));
            cost.addTerm(waiting, problem.wipRate(job));

            IntVar early = model.newIntVar(0, Math.max(0, due - duration), "E" + job);
            LinearArgument reference = problem.earlinessFromStart() ? Expressions.plus(start[job], duration) : end[job];
            model.addGreaterOrEqual(Expressions.plus(early, reference), due);
            cost.addTerm(early, problem.earlinessRate(job));

            if (Factors.priced("tardiness", problem.tardinessRate(job))) {
                IntVar late = model.newIntVar(0, horizon - due, "T" + job);
                IntVar squared = model.newIntVar(0, (horizon - due) * (horizon - due), "Q" + job);
                model.addGreaterOrEqual(late, Expressions.plus(end[job], -due));
                model.addMultiplicationEquality(squared, late, late);
                cost.addTerm(squared, problem.tardinessRate(job));
            }
        }
        objective = cost.build();
    }
}
