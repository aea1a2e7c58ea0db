package dev.gapless.models.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.TimeLimits;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipSize;
import dev.gapless.models.mip.Sum;

/** The rows of a big-M model that hold whatever the machines do: the order within and between jobs, and time limits. */
final class EndTimeJobs {
    private final Shop shop;
    private final TimeLimits limits;
    private final MipModel model;
    private final EndTimes ends;

    EndTimeJobs(Shop shop, MipModel model, EndTimes ends) {
        this.shop = shop;
        this.model = model;
        this.ends = ends;
        limits = shop.limits();
    }

    /** What the time limits add to the job order. */
    static MipSize size(Shop shop) {
        double rows = 4.0 * shop.operations();
        double coefficients = 3 * rows + 4.0 * shop.options();
        for (int job = 0; job < shop.jobs(); job++) {
            for (int earlier : shop.limits().predecessors(job)) {
                for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
                    int first = shop.firstOperation(route);
                    double routes = shop.endRoute(earlier) - shop.firstRoute(earlier);
                    rows += routes;
                    coefficients += routes * (4 + shop.endOption(first) - shop.firstOption(first));
                }
            }
        }
        return new MipSize(0, rows, coefficients);
    }

    void require() {
        jobOrder();
        earliestStarts();
        fixedStarts();
        maxWaits();
        deadlines();
        precedences();
    }

    private void jobOrder() {
        // S[o] ≥ C[o−1] + minWait[o], and a route's first S[o] ≥ its release
        for (int op = 0; op < shop.operations(); op++) {
            Sum ready = shop.isFirst(op)
                    ? Sum.of(ends.earliestStart(op))
                    : Sum.of(ends.of(op - 1)).plus(limits.minWait(op));
            model.require("job", ends.start(op).atLeast(ready));
        }
    }

    private void earliestStarts() {
        // S[o] ≥ its earliest start, where a fixed start puts that beyond what the job order implies
        for (int op = 0; op < shop.operations(); op++) {
            if (!shop.isFirst(op) && ends.earliestStart(op) > ends.earliest(op - 1) + limits.minWait(op)) {
                model.require("notBefore", ends.start(op).atLeast(ends.earliestStart(op)));
            }
        }
    }

    private void fixedStarts() {
        // S[o] ≤ fixedStart[o] + M (1 − z[r])
        for (int op = 0; op < shop.operations(); op++) {
            long fixed = limits.fixedStart(op);
            if (fixed != TimeLimits.NONE) {
                model.require(
                        "fixedStart",
                        ends.start(op).atMost(Sum.of(fixed).plus(ends.latest(op) - fixed, ends.skipped(op))));
            }
        }
    }

    private void maxWaits() {
        // S[o] ≤ C[o−1] + maxWait[o] + M (1 − z[r])
        for (int op = 0; op < shop.operations(); op++) {
            long excess = shop.isFirst(op) ? 0 : ends.latest(op) - ends.earliest(op - 1) - limits.maxWait(op);
            if (excess > 0) {
                model.require(
                        "maxWait",
                        ends.start(op)
                                .atMost(Sum.of(ends.of(op - 1))
                                        .plus(limits.maxWait(op))
                                        .plus(excess, ends.skipped(op))));
            }
        }
    }

    private void deadlines() {
        // z[r] = 0 if the route cannot end in time. In any other, the upper limit of C[o] is the deadline's row.
        for (int op = 0; op < shop.operations(); op++) {
            if (shop.isLast(op) && ends.earliest(op) > limits.deadline(shop.jobOf(op))) {
                model.require("deadline", ends.skipped(op).equalTo(1));
            }
        }
    }

    private void precedences() {
        // S[b] ≥ C[a] − M (1 − z[a's route]) − M (1 − z[b's route]), where b opens a job that waits for the one a
        // closes
        for (int job = 0; job < shop.jobs(); job++) {
            for (int earlier : limits.predecessors(job)) {
                for (int a : ends.windows().lastOperations(earlier).toArray()) {
                    for (int b : ends.windows().firstOperations(job).toArray()) {
                        long overlap = Math.max(0, ends.latest(a) - ends.earliestStart(b));
                        model.require(
                                "after",
                                ends.start(b)
                                        .atLeast(Sum.of(ends.of(a))
                                                .minus(overlap, ends.skipped(a))
                                                .minus(overlap, ends.skipped(b))));
                    }
                }
            }
        }
    }
}
