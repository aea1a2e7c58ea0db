package dev.gapless.models.shop;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.Literal;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.TimeLimits;
import dev.gapless.models.cp.Expressions;

/** Releases, deadlines, precedences between jobs, max-waits and fixed starts in a CP model. */
final class CpTimeLimits {
    private final Shop shop;
    private final TimeLimits limits;
    private final CpModel model;
    private final ShopIntervals intervals;

    private CpTimeLimits(Shop shop, CpModel model, ShopIntervals intervals) {
        this.shop = shop;
        this.limits = shop.limits();
        this.model = model;
        this.intervals = intervals;
    }

    static void add(Shop shop, CpModel model, ShopIntervals intervals) {
        CpTimeLimits rules = new CpTimeLimits(shop, model, intervals);
        rules.awaitReleases();
        rules.meetDeadlines();
        rules.awaitEarlierJobs();
        rules.limitWaits();
        rules.fixStarts();
    }

    /** r → the route's first s ≥ the release. */
    private void awaitReleases() {
        for (int route = 0; route < shop.routes(); route++) {
            long release = limits.release(shop.jobOfRoute(route));
            if (release > 0) {
                model.addGreaterOrEqual(startOf(route), release).onlyEnforceIf(intervals.routeChosen(route));
            }
        }
    }

    /** r → the route's last e ≤ the deadline. */
    private void meetDeadlines() {
        for (int route = 0; route < shop.routes(); route++) {
            long deadline = limits.deadline(shop.jobOfRoute(route));
            if (deadline != TimeLimits.NONE) {
                model.addLessOrEqual(endOf(route), deadline).onlyEnforceIf(intervals.routeChosen(route));
            }
        }
    }

    /** r ∧ r′ → the route's first s ≥ the last e of the earlier job's route. */
    private void awaitEarlierJobs() {
        for (int route = 0; route < shop.routes(); route++) {
            for (int job : limits.predecessors(shop.jobOfRoute(route))) {
                for (int earlier = shop.firstRoute(job); earlier < shop.endRoute(job); earlier++) {
                    model.addGreaterOrEqual(startOf(route), endOf(earlier))
                            .onlyEnforceIf(
                                    new Literal[] {intervals.routeChosen(route), intervals.routeChosen(earlier)});
                }
            }
        }
    }

    /** y → s ≤ the predecessor's e + the max-wait. */
    private void limitWaits() {
        for (int op = 0; op < shop.operations(); op++) {
            if (!shop.isFirst(op) && limits.maxWait(op) != TimeLimits.NONE) {
                model.addLessOrEqual(intervals.start(op), Expressions.plus(intervals.end(op - 1), limits.maxWait(op)))
                        .onlyEnforceIf(intervals.scheduled(op));
            }
        }
    }

    /** y → s = the fixed start. */
    private void fixStarts() {
        for (int op = 0; op < shop.operations(); op++) {
            if (limits.fixedStart(op) != TimeLimits.NONE) {
                model.addEquality(intervals.start(op), limits.fixedStart(op)).onlyEnforceIf(intervals.scheduled(op));
            }
        }
    }

    private IntVar startOf(int route) {
        return intervals.start(shop.firstOperation(route));
    }

    private LinearArgument endOf(int route) {
        return intervals.end(shop.endOperation(route) - 1);
    }
}
