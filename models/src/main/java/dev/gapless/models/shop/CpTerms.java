package dev.gapless.models.shop;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.gapless.core.problem.Objective;
import dev.gapless.core.problem.Shop;
import dev.gapless.models.cp.Expressions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The terms of a CP model's objective other than the makespan and the workloads. C is a job's end and d its due date.
 */
final class CpTerms {
    private final Shop shop;
    private final CpModel model;
    private final ShopIntervals intervals;
    private final long horizon;
    private final Map<Integer, IntVar> completion = new HashMap<>();
    private final LinearExprBuilder sum = LinearExpr.newBuilder();

    private CpTerms(Shop shop, CpModel model, ShopIntervals intervals, long horizon) {
        this.shop = shop;
        this.model = model;
        this.intervals = intervals;
        this.horizon = horizon;
    }

    /** Their weighted sum, for schedules that end by the horizon. */
    static LinearExpr sum(Shop shop, CpModel model, ShopIntervals intervals, long horizon, LinearExpr setupTime) {
        CpTerms terms = new CpTerms(shop, model, intervals, horizon);
        for (Objective.Term term : shop.objective().terms()) {
            long[] rates = shop.objective().rates(term.criterion());
            switch (term.criterion()) {
                case LATE_WORK -> terms.chargeLateWork(rates);
                case TARDINESS -> terms.chargeJobs(rates, terms::tardiness);
                case TARDY_JOBS -> terms.chargeJobs(rates, terms::tardy);
                case FLOW_TIME -> terms.chargeJobs(rates, terms::flowTime);
                case EARLINESS -> terms.chargeJobs(rates, terms::earliness);
                case MAX_TARDINESS -> terms.sum.addTerm(terms.maxTardiness(), term.weight());
                case SETUP_TIME -> terms.sum.addTerm(terms.total(setupTime), term.weight());
                case MAKESPAN, MAX_WORKLOAD, TOTAL_WORKLOAD -> {}
            }
        }
        return terms.sum.build();
    }

    private void chargeJobs(long[] rates, IntFunction<LinearArgument> amount) {
        for (int job = 0; job < shop.jobs(); job++) {
            if (rates[job] != 0) {
                sum.addTerm(amount.apply(job), rates[job]);
            }
        }
    }

    /** r → C = the route's last e. */
    private IntVar completion(int job) {
        return completion.computeIfAbsent(job, unseen -> {
            IntVar end = model.newIntVar(0, horizon, "C" + job);
            for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
                model.addEquality(end, intervals.end(shop.endOperation(route) - 1))
                        .onlyEnforceIf(intervals.routeChosen(route));
            }
            return end;
        });
    }

    /** T ≥ 0 and T ≥ C − d. */
    private IntVar tardiness(int job) {
        IntVar tardiness = model.newIntVar(0, Math.max(0, horizon - shop.due(job)), "T" + job);
        model.addGreaterOrEqual(tardiness, Expressions.plus(completion(job), -shop.due(job)));
        return tardiness;
    }

    /** ¬U → C ≤ d. */
    private Literal tardy(int job) {
        Literal tardy = model.newBoolVar("U" + job);
        model.addLessOrEqual(completion(job), shop.due(job)).onlyEnforceIf(tardy.not());
        return tardy;
    }

    /**
     * F = C − the release. As a variable it keeps a large constant out of the objective, which holds it as a double.
     */
    private IntVar flowTime(int job) {
        IntVar flow = model.newIntVar(0, horizon, "F" + job);
        model.addEquality(Expressions.plus(flow, shop.limits().release(job)), completion(job));
        return flow;
    }

    /** E ≥ 0 and E ≥ d − C. */
    private IntVar earliness(int job) {
        IntVar earliness = model.newIntVar(0, Math.max(0, shop.due(job)), "E" + job);
        model.addGreaterOrEqual(Expressions.plus(earliness, completion(job)), shop.due(job));
        return earliness;
    }

    /** Tmax ≥ 0 and Tmax ≥ every C − d. */
    private IntVar maxTardiness() {
        long firstDue =
                IntStream.range(0, shop.jobs()).mapToLong(shop::due).min().orElse(0);
        IntVar most = model.newIntVar(0, Math.max(0, horizon - firstDue), "max_tardiness");
        for (int job = 0; job < shop.jobs(); job++) {
            model.addGreaterOrEqual(most, Expressions.plus(completion(job), -shop.due(job)));
        }
        return most;
    }

    /** S = Σ setup·z, which fits in the shop's horizon. Weighing every z instead could overflow. */
    private IntVar total(LinearExpr setupTime) {
        IntVar total = model.newIntVar(0, shop.horizon(), "setup_time");
        model.addEquality(total, setupTime);
        return total;
    }

    /** Σ w·Y. An option that pauses has its own Y, with its end and d in its machine's up time. */
    private void chargeLateWork(long[] rates) {
        for (int op = 0; op < shop.operations(); op++) {
            long due = shop.due(shop.jobOf(op));
            long latest = intervals.latestEnd(op);
            List<Integer> rigid = new ArrayList<>();
            for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                if (shop.pauses(option)) {
                    LinearExpr upEnd = Expressions.plus(intervals.upStart(option), shop.duration(option));
                    long upDue = shop.calendar(shop.machine(option)).upTime(due);
                    sum.addTerm(lateWork(op, List.of(option), upEnd, latest, upDue), rates[shop.jobOf(op)]);
                } else {
                    rigid.add(option);
                }
            }
            if (!rigid.isEmpty()) {
                sum.addTerm(lateWork(op, rigid, intervals.end(op), latest, due), rates[shop.jobOf(op)]);
            }
        }
    }

    /** Y = min(Σ p·x, T), with T = max(0, e − d). */
    private IntVar lateWork(int op, List<Integer> options, LinearArgument end, long latest, long due) {
        LinearExprBuilder duration = LinearExpr.newBuilder();
        options.forEach(option -> duration.addTerm(intervals.optionChosen(option), shop.duration(option)));
        IntVar tardiness = model.newIntVar(0, Math.max(0, latest - due), "t" + op);
        model.addMaxEquality(tardiness, List.of(LinearExpr.constant(0), Expressions.plus(end, -due)));
        IntVar late = model.newIntVar(
                0, options.stream().mapToLong(shop::duration).max().orElseThrow(), "late" + op);
        model.addMinEquality(late, List.<LinearArgument>of(duration, tardiness));
        return late;
    }
}
