package dev.gapless.heuristics.shop.latework;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.search.Branchless;
import dev.gapless.core.search.Indices;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The operations that start before their due date, in order of start. All others are deferred to the end, where they
 * cost their shortest duration and hinder nothing. A change is priced in one pass from where it begins, without
 * allocation.
 */
final class EarlyList {
    private final Shop shop;
    private final int[] heaviestFirst;

    // By option. One of no duration gets its job's private machine, so that it waits for nothing and blocks nothing.
    private final int[] jobOf;
    private final int[] machineOf;
    private final long[] duration;
    private final long[] shortest;
    private final long[] due;
    private final long[] weight;

    // By position; saved[i] is how much less the first i operations cost than if they were deferred.
    private final int[] listed;
    private final long[] start;
    private final long[] saved;
    private int size;

    private final int[] positionOf;
    private final int[] route;
    private final int[] firstDeferred;
    private long allDeferred;
    private long cost;

    // The last trial, from trialFrom on.
    private final int[] trialListed;
    private final long[] trialStart;
    private final long[] jobFree;
    private final long[] machineFree;
    private int trialFrom;
    private int trialSize;
    private long trialSaved;

    EarlyList(Shop shop) {
        this.shop = shop;
        heaviestFirst = Indices.sortedBy(shop.jobs(), job -> -shop.weight(job));
        jobOf = IntStream.range(0, shop.options())
                .map(option -> shop.jobOf(shop.operationOf(option)))
                .toArray();
        duration = IntStream.range(0, shop.options()).mapToLong(shop::duration).toArray();
        machineOf = IntStream.range(0, shop.options())
                .map(option -> duration[option] > 0 ? shop.machine(option) : shop.machines() + jobOf[option])
                .toArray();
        shortest = IntStream.range(0, shop.options())
                .map(shop::operationOf)
                .mapToLong(shop::shortest)
                .toArray();
        due = IntStream.range(0, shop.jobs()).mapToLong(shop::due).toArray();
        weight = IntStream.range(0, shop.jobs()).mapToLong(shop::weight).toArray();
        listed = new int[shop.operations()];
        start = new long[shop.operations()];
        saved = new long[shop.operations() + 1];
        positionOf = new int[shop.operations()];
        route = new int[shop.jobs()];
        firstDeferred = new int[shop.jobs()];
        trialListed = new int[shop.operations()];
        trialStart = new long[shop.operations()];
        jobFree = new long[shop.jobs()];
        machineFree = new long[shop.machines() + shop.jobs()];
    }

    /** Takes over a solution, at no higher cost. */
    void load(ShopSolution solution) {
        ShopSolutions.running(solution).forEach(op -> route[shop.jobOf(op)] = shop.routeOf(op));
        allDeferred = IntStream.range(0, route.length)
                .mapToLong(job -> weight[job] * shop.length(route[job]))
                .sum();
        size = 0;
        for (int op : Indices.sortedBy(shop.operations(), each -> solution.start()[each])) {
            if (solution.runs(op) && solution.start()[op] < due[shop.jobOf(op)]) {
                start[size] = solution.start()[op];
                listed[size++] = solution.option()[op];
            }
        }
        index(0);
        JobPlan unchanged = new JobPlan(shop);
        describe(0, unchanged);
        unchanged.firstChange = 0;
        price(unchanged);
        accept(unchanged);
    }

    ShopSolution solution() {
        int[] option = new int[shop.operations()];
        long[] key = new long[shop.operations()];
        for (int op = 0; op < option.length; op++) {
            int job = shop.jobOf(op);
            if (shop.routeOf(op) != route[job]) {
                option[op] = ShopSolution.SKIPPED;
            } else if (op < firstDeferred[job]) {
                option[op] = listed[positionOf[op]];
                key[op] = positionOf[op];
            } else {
                option[op] = shop.fastest(op);
                key[op] = size + shop.head(op);
            }
        }
        return ShopSolutions.earliest(shop, option, key);
    }

    /** No less than the solution's, in which a deferred operation may turn out to be partly early. */
    long cost() {
        return cost;
    }

    int size() {
        return size;
    }

    int optionAt(int position) {
        return listed[position];
    }

    int machineAt(int position) {
        return machineOf[listed[position]];
    }

    long startAt(int position) {
        return start[position];
    }

    /** The first position that starts at or after the time. */
    int positionAt(long time) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (start[middle] < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Fills in a job as it stands. */
    void describe(int job, JobPlan plan) {
        int first = shop.firstOperation(route[job]);
        plan.job = job;
        plan.route = route[job];
        plan.length = firstDeferred[job] - first;
        plan.firstChange = Long.MAX_VALUE;
        for (int step = 0; step < plan.length; step++) {
            plan.option[step] = listed[positionOf[first + step]];
            plan.target[step] = start[positionOf[first + step]];
        }
    }

    /** The cost with a job changed. What no longer starts in time is deferred, and what now can is added. */
    long price(JobPlan plan) {
        rewindTo(positionAt(plan.firstChange));
        int step = 0;
        while (step < plan.length && plan.target[step] < plan.firstChange) {
            step++;
        }
        long target = step < plan.length ? plan.target[step] : Long.MAX_VALUE;
        for (int position = trialFrom; position < size; position++) {
            while (target <= start[position]) {
                place(plan.option[step++]);
                target = step < plan.length ? plan.target[step] : Long.MAX_VALUE;
            }
            if (jobOf[listed[position]] != plan.job) {
                place(listed[position]);
            }
        }
        while (step < plan.length) {
            place(plan.option[step++]);
        }
        for (int job : heaviestFirst) {
            if (jobFree[job] < due[job]) {
                int followed = job == plan.job ? plan.route : route[job];
                extend(
                        job,
                        job == plan.job ? shop.firstOperation(followed) + plan.length : firstDeferred[job],
                        shop.endOperation(followed));
            }
        }
        return allDeferredWith(plan) - trialSaved;
    }

    /** Makes the change that was priced last. */
    void accept(JobPlan plan) {
        allDeferred = allDeferredWith(plan);
        route[plan.job] = plan.route;
        cost = allDeferred - trialSaved;
        size = trialSize;
        int firstMoved = trialFrom;
        // Insertion sort: the trial is nearly in order of start already.
        for (int next = trialFrom; next < size; next++) {
            int position = next;
            for (; position > 0 && start[position - 1] > trialStart[next]; position--) {
                start[position] = start[position - 1];
                listed[position] = listed[position - 1];
            }
            start[position] = trialStart[next];
            listed[position] = trialListed[next];
            firstMoved = Math.min(firstMoved, position);
        }
        index(firstMoved);
    }

    private long allDeferredWith(JobPlan plan) {
        return allDeferred + weight[plan.job] * (shop.length(plan.route) - shop.length(route[plan.job]));
    }

    private void rewindTo(int position) {
        Arrays.fill(jobFree, 0);
        Arrays.fill(machineFree, 0);
        for (int earlier = 0; earlier < position; earlier++) {
            int option = listed[earlier];
            long end = start[earlier] + duration[option];
            jobFree[jobOf[option]] = end;
            machineFree[machineOf[option]] = end;
        }
        trialFrom = position;
        trialSize = position;
        trialSaved = saved[position];
    }

    private void place(int option) {
        int job = jobOf[option];
        int machine = machineOf[option];
        long from = Branchless.max(jobFree[job], machineFree[machine]);
        long end = from + duration[option];
        jobFree[job] = end;
        if (from < due[job]) {
            machineFree[machine] = end;
            trialSaved += saving(option, end);
            trialStart[trialSize] = from;
            trialListed[trialSize++] = option;
        }
    }

    /** Appends a job's deferred operations, each where it ends first, for as long as that costs no more. */
    private void extend(int job, int from, int to) {
        for (int op = from; op < to && jobFree[job] < due[job]; op++) {
            int best = -1;
            long bestEnd = due[job] + shop.shortest(op) + 1;
            for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                long end = Branchless.max(jobFree[job], machineFree[machineOf[option]]) + duration[option];
                if (end < bestEnd) {
                    best = option;
                    bestEnd = end;
                }
            }
            if (best < 0) {
                return;
            }
            place(best);
        }
    }

    private long saving(int option, long end) {
        return weight[jobOf[option]] * (shortest[option] - Branchless.max(0, end - due[jobOf[option]]));
    }

    private void index(int from) {
        for (int job = 0; job < route.length; job++) {
            firstDeferred[job] = shop.firstOperation(route[job]);
        }
        for (int position = 0; position < size; position++) {
            firstDeferred[jobOf[listed[position]]]++;
        }
        for (int position = from; position < size; position++) {
            int option = listed[position];
            positionOf[shop.operationOf(option)] = position;
            saved[position + 1] = saved[position] + saving(option, start[position] + duration[option]);
        }
    }
}
