package dev.gapless.heuristics.shop.general;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Objective;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.Support;
import dev.gapless.heuristics.shop.floor.Floor;

/**
 * The cost of a floor's first so many operations. It never falls as more are placed, setups in gaps aside, because a
 * job is charged from its first operation on for the earliest end that is left to it. Doubles keep penalties from
 * overflowing.
 */
final class Tally {
    private final Shop shop;
    private final Floor floor;
    private final double makespanRate;
    private final double maxTardinessRate;
    private final double maxLoadRate;
    private final double loadRate;
    private final double setupRate;

    // By job.
    private final long[] lateWorkRate;
    private final long[] tardinessRate;
    private final long[] tardyRate;
    private final long[] flowRate;
    private final long[] earlinessRate;

    // By operation.
    private final long[] tail;
    private final double[] charged;

    // By the number of operations placed.
    private final double[] sum;
    private final double[] excess;
    private final long[] makespan;
    private final long[] maxTardiness;

    private final boolean hardLimits;

    Tally(Shop shop, Floor floor) {
        this.shop = shop;
        this.floor = floor;
        Objective objective = shop.objective();
        makespanRate = (double) objective.weight(Criterion.MAKESPAN);
        maxTardinessRate = (double) objective.weight(Criterion.MAX_TARDINESS);
        maxLoadRate = (double) objective.weight(Criterion.MAX_WORKLOAD);
        loadRate = (double) objective.weight(Criterion.TOTAL_WORKLOAD);
        setupRate = (double) objective.weight(Criterion.SETUP_TIME);
        lateWorkRate = objective.rates(Criterion.LATE_WORK);
        tardinessRate = objective.rates(Criterion.TARDINESS);
        tardyRate = objective.rates(Criterion.TARDY_JOBS);
        flowRate = objective.rates(Criterion.FLOW_TIME);
        earlinessRate = objective.rates(Criterion.EARLINESS);
        tail = new long[shop.operations()];
        for (int op = tail.length - 1; op >= 0; op--) {
            tail[op] = shop.isLast(op)
                    ? 0
                    : tail[op + 1] + shop.shortest(op + 1) + shop.limits().minWait(op + 1);
        }
        charged = new double[tail.length];
        sum = new double[tail.length + 1];
        excess = new double[sum.length];
        makespan = new long[sum.length];
        maxTardiness = new long[sum.length];
        hardLimits = !Support.GENERAL
                .without(Feature.DEADLINES, Feature.FIXED_STARTS, Feature.MAX_WAITS)
                .covers(shop);
    }

    /** Charges for the operation that was placed after so many others. */
    void add(int op, int before) {
        int job = shop.jobOf(op);
        int option = floor.option(op);
        long end = floor.end(op) + tail[op];
        long late = end - shop.due(job);
        charged[op] = (double) flowRate[job] * (double) (end - shop.limits().release(job))
                + (late > 0 ? (double) tardinessRate[job] * (double) late + (double) tardyRate[job] : 0);
        double cost = charged[op]
                - (shop.isFirst(op) ? 0 : charged[op - 1])
                + loadRate * (double) shop.duration(option)
                + setupRate * (double) floor.addedSetup(op);
        if (late < 0 && shop.isLast(op)) {
            cost -= (double) earlinessRate[job] * (double) late;
        }
        if (lateWorkRate[job] > 0) {
            cost += (double) lateWorkRate[job] * (double) shop.lateWork(option, floor.end(op));
        }
        sum[before + 1] = sum[before] + cost;
        excess[before + 1] = hardLimits ? excess[before] + (double) floor.excess(op) : 0;
        makespan[before + 1] = Math.max(makespan[before], end);
        maxTardiness[before + 1] = Math.max(maxTardiness[before], late);
    }

    /** The cost of what is on the floor, without the max-workload. */
    double cost() {
        int count = floor.count();
        return sum[count] + makespanRate * (double) makespan[count] + maxTardinessRate * (double) maxTardiness[count];
    }

    double maxLoadCost() {
        return maxLoadRate == 0 ? 0 : maxLoadRate * (double) floor.maxLoad();
    }

    /** The ticks by which hard limits are missed. */
    double excess() {
        return excess[floor.count()];
    }
}
