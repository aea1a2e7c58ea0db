package dev.gapless.exact.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Objective;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.Support;
import dev.gapless.core.problem.TimeLimits;
import java.util.Arrays;

/** A bound from each job's earliest end when it has the machines and resources to itself, and needs no setups. */
public final class SoloBound {
    private SoloBound() {}

    /** No schedule costs less. The weights bound the makespan and workload terms, and the jobs' ends the rest. */
    public static long of(Shop shop, MachineWeights weights) {
        Support.GENERAL.require(shop.features(), "the bound from jobs alone");
        Objective objective = shop.objective();
        long[] end = earliestEnds(shop);
        long[] earlinessRate = objective.rates(Criterion.EARLINESS);
        long byJob = 0;
        long mostTardy = 0;
        for (int job = 0; job < end.length; job++) {
            // Earliness alone falls when a job ends later.
            byJob += objective.endCost(job, end[job]) - earlinessRate[job] * Math.max(0, shop.due(job) - end[job]);
            mostTardy = Math.max(mostTardy, end[job] - shop.due(job));
        }
        long makespan = Arrays.stream(end).max().orElseThrow();
        return byJob
                + objective.weight(Criterion.MAX_TARDINESS) * mostTardy
                + Math.max(weights.bound(), objective.weight(Criterion.MAKESPAN) * makespan);
    }

    /** By job. None lies beyond the horizon, which allows for every job's longest route after all else has settled. */
    static long[] earliestEnds(Shop shop) {
        TimeLimits limits = shop.limits();
        long[] end = new long[shop.jobs()];
        for (int job : limits.jobsInOrder()) {
            long ready = limits.release(job);
            for (int earlier : limits.predecessors(job)) {
                ready = Math.max(ready, end[earlier]);
            }
            end[job] = Long.MAX_VALUE;
            for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
                long time = ready;
                for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
                    time = earliestEnd(shop, op, time + limits.minWait(op));
                }
                end[job] = Math.min(end[job], time);
            }
        }
        return end;
    }

    private static long earliestEnd(Shop shop, int op, long ready) {
        long fixed = shop.limits().fixedStart(op);
        long from = fixed == TimeLimits.NONE ? ready : Math.max(ready, fixed);
        long end = Long.MAX_VALUE;
        for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
            end = Math.min(end, shop.end(option, shop.firstStart(option, from)));
        }
        return end;
    }
}
