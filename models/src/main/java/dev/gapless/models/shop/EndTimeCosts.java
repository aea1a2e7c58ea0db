package dev.gapless.models.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Shop;
import dev.gapless.models.Factors;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipSize;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.mip.Variable;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The objective of a big-M model. C[j] is the end of job j, and d its due date. */
final class EndTimeCosts {
    private final Shop shop;
    private final MipModel model;
    private final EndTimes ends;
    private final MipChoices choices;
    private final Sum cost = new Sum();

    EndTimeCosts(Shop shop, MipModel model, EndTimes ends) {
        this.shop = shop;
        this.model = model;
        this.ends = ends;
        choices = ends.choices();
    }

    /** What the terms of the general shop add. */
    static MipSize size(Shop shop) {
        return new MipSize(3.0 * shop.jobs() + 1, 4.0 * shop.routes(), 12.0 * shop.routes());
    }

    void minimise(Linear setupTime) {
        cost.plus(choices.makespanAndWorkloads(ends.windows().horizon(), this::routeEnd));
        for (int op = 0; op < shop.operations(); op++) {
            if (Factors.priced("late work", shop.weight(shop.jobOf(op)))) {
                cost.plus(shop.weight(shop.jobOf(op)), lateWork(op));
            }
        }
        chargeJobs(Criterion.TARDINESS, this::tardiness);
        chargeJobs(Criterion.TARDY_JOBS, this::tardy);
        chargeJobs(Criterion.FLOW_TIME, job -> jobEnd(job).minus(shop.limits().release(job)));
        chargeJobs(Criterion.EARLINESS, this::earliness);
        if (shop.objective().weight(Criterion.MAX_TARDINESS) > 0) {
            cost.plus(shop.objective().weight(Criterion.MAX_TARDINESS), maxTardiness());
        }
        model.minimise(cost.plus(shop.objective().weight(Criterion.SETUP_TIME), setupTime));
    }

    private void chargeJobs(Criterion criterion, IntFunction<Linear> amount) {
        long[] rates = shop.objective().rates(criterion);
        for (int job = 0; job < shop.jobs(); job++) {
            if (Factors.priced(criterion.label(), rates[job])) {
                cost.plus(rates[job], amount.apply(job));
            }
        }
    }

    /** C[last] − its earliest value × (1 − z[r]), which is 0 on a route that rests. */
    private Linear routeEnd(int route) {
        int last = shop.endOperation(route) - 1;
        return Sum.of(ends.of(last)).minus(ends.earliest(last), ends.skipped(last));
    }

    /** No less than C[j], and equal to it when the other routes rest. */
    private Sum jobEnd(int job) {
        Sum end = new Sum();
        IntStream.range(shop.firstRoute(job), shop.endRoute(job)).forEach(route -> end.plus(routeEnd(route)));
        return end;
    }

    private long mostTardiness(int job) {
        return Math.max(
                0,
                ends.windows().lastOperations(job).mapToLong(ends::latest).max().orElseThrow() - shop.due(job));
    }

    private Linear tardiness(int job) {
        // T[j] ≥ C[j] − d
        Variable tardiness = model.continuous(0, mostTardiness(job), "T", job);
        coverTardiness("tardiness", job, tardiness);
        return tardiness;
    }

    private Linear tardy(int job) {
        // M U[j] ≥ C[j] − d
        Variable tardy = model.binary("U", job);
        coverTardiness("tardy", job, new Sum().plus(mostTardiness(job), tardy));
        return tardy;
    }

    private Linear maxTardiness() {
        // Tmax ≥ C[j] − d
        Variable most = model.integer(
                0,
                IntStream.range(0, shop.jobs())
                        .mapToLong(this::mostTardiness)
                        .max()
                        .orElse(0),
                "Tmax");
        IntStream.range(0, shop.jobs()).forEach(job -> coverTardiness("maxTardiness", job, most));
        return most;
    }

    /** A job that cannot be late gets no row, since a distant due date would only spoil the solver's precision. */
    private void coverTardiness(String family, int job, Linear cover) {
        if (mostTardiness(job) > 0) {
            model.require(family, cover.atLeast(jobEnd(job).minus(shop.due(job))));
        }
    }

    private Linear earliness(int job) {
        long due = shop.due(job);
        Variable earliness = model.continuous(0, Math.max(0, due), "A", job);
        // A[j] ≥ d − C[last] − M (1 − z[r])
        for (int last : ends.windows().lastOperations(job).toArray()) {
            long most = due - ends.earliest(last);
            if (most > 0) {
                model.require(
                        "earliness",
                        earliness.atLeast(Sum.of(due).minus(ends.of(last)).minus(most, ends.skipped(last))));
            }
        }
        return earliness;
    }

    /** L[o], which at an optimum is min(p[o], max(0, C[o] − d)). */
    private Linear lateWork(int op) {
        long due = shop.due(shop.jobOf(op));
        long longest = IntStream.range(shop.firstOption(op), shop.endOption(op))
                .mapToLong(shop::duration)
                .max()
                .orElseThrow();
        if (longest == 0 || ends.latest(op) <= due) {
            return new Sum();
        }
        if (ends.earliestStart(op) >= due) {
            return choices.duration(op);
        }
        Variable late = model.continuous(0, longest, "L", op);
        // u[o]: the whole operation is late.
        Variable whollyLate = model.binary("u", op);
        // L[o] ≥ C[o] − d − M u[o] − M' (1 − z[r])
        model.require(
                "partlyLate",
                late.atLeast(Sum.of(ends.of(op))
                        .minus(due)
                        .minus(Math.max(0, ends.latest(op) - due - shop.shortest(op)), whollyLate)
                        .minus(
                                Math.max(0, ends.earliest(op) - due),
                                choices.follows(shop.routeOf(op)).not())));
        // L[o] ≥ p[o] − M (1 − u[o])
        model.require("whollyLate", late.atLeast(Sum.of(choices.duration(op)).minus(longest, whollyLate.not())));
        return late;
    }
}
