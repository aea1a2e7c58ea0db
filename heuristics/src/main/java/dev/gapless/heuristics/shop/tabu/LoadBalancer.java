package dev.gapless.heuristics.shop.tabu;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.Branchless;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Proposes routes and machines near a schedule's own by looking at loads alone. After a forced change or a few, a short
 * tabu search lowers the work above a ceiling, plus a price on all work and a fee for each change. That finds the
 * exchanges and longer chains which full machines need, and which no single move in a schedule would survive.
 */
final class LoadBalancer {
    /** So many jobs and so many nodes are looked at in a step. */
    private static final int SAMPLE = 128;

    private static final int TENURE = 4;

    /** The price on work steers the walk, but it is the ceiling that decides where to stop. */
    private static final double OVERFLOW_SURCHARGE = 3;

    /** The proposal: each job's route, and an option for every operation of every route. */
    final int[] route;

    final int[] option;

    private final ShopGraph graph;
    private final FixedStructure structure;
    private final Shop shop;
    private final SplittableRandom random;
    private final long[] load;
    private final long[] leastHead;
    private final long[] leastTail;

    /** A choice is a node's option, or a route numbered after all options. These are those made, as their undoings. */
    private final int[] trail;

    private final long[] tabuUntil;
    private long clock;
    private long ceiling;
    private double price;
    private double fee;
    private int pick;
    private int undoing;
    private double pickChange;

    LoadBalancer(ShopGraph graph, SplittableRandom random, int mostSteps) {
        this.graph = graph;
        this.random = random;
        structure = graph.structure;
        shop = structure.shop;
        route = new int[shop.jobs()];
        option = structure.fastest.clone();
        load = new long[shop.machines()];
        leastHead = new long[shop.machines()];
        leastTail = new long[shop.machines()];
        trail = new int[mostSteps + 1];
        tabuUntil = new long[shop.options() + shop.routes()];
    }

    /** Goes back to the graph's choices, and sets the terms of the next search. */
    void reset(long loadCeiling, double workPrice, double changeFee) {
        ceiling = loadCeiling;
        price = workPrice;
        fee = changeFee;
        System.arraycopy(graph.route, 0, route, 0, route.length);
        System.arraycopy(graph.load, 0, load, 0, load.length);
        for (int op : structure.flexible) {
            option[op] = graph.option[op] == ShopSolution.SKIPPED ? option[op] : graph.option[op];
        }
        clock += trail.length + 2 * TENURE;
    }

    /** Makes one random change, or sometimes several, that may not be undone for so many steps. */
    void kick(int steps) {
        do {
            force(steps);
        } while (random.nextInt(4) == 0);
    }

    /** Makes the best change that is not tabu, and tells whether there was one. */
    boolean step() {
        if (!pickBest()) {
            return false;
        }
        undoing = choose(pick);
        tabuUntil[undoing] = ++clock + 1 + random.nextInt(2 * TENURE);
        return true;
    }

    /** Takes so many steps, and goes back to the best choices met. */
    void descend(int steps) {
        int made = 0;
        int kept = 0;
        double value = 0;
        double least = OVERFLOW_SURCHARGE * overflow();
        while (made < steps && step()) {
            value += pickChange;
            trail[made++] = undoing;
            double judged = value + OVERFLOW_SURCHARGE * overflow();
            if (judged < least) {
                least = judged;
                kept = made;
            }
        }
        while (made > kept) {
            choose(trail[--made]);
        }
    }

    /** Whether a bound admits the cost: each machine waits, works, and leaves a job unfinished. */
    boolean mayCostAtMost(long limit) {
        long most = 0;
        long total = 0;
        for (long each : load) {
            most = Math.max(most, each);
            total += each;
        }
        if (shop.costs().weigh(most, most, total) > limit) {
            return false;
        }
        Arrays.fill(leastHead, shop.horizon());
        Arrays.fill(leastTail, shop.horizon());
        long makespan = 0;
        for (int each : route) {
            makespan = Math.max(makespan, shop.length(each));
            for (int op = shop.firstOperation(each); op < shop.endOperation(each); op++) {
                int machine = shop.machine(option[op]);
                leastHead[machine] = Math.min(leastHead[machine], shop.head(op));
                leastTail[machine] = Math.min(leastTail[machine], shop.tail(op));
            }
        }
        for (int machine = 0; machine < load.length; machine++) {
            if (load[machine] > 0) {
                makespan = Math.max(makespan, leastHead[machine] + load[machine] + leastTail[machine]);
            }
        }
        return shop.costs().weigh(makespan, most, total) <= limit;
    }

    /** A hash of the proposal. */
    int fingerprint() {
        return 31 * Arrays.hashCode(route) + (structure.flexible.length > 0 ? Arrays.hashCode(option) : 0);
    }

    private double overflow() {
        long sum = 0;
        for (long each : load) {
            sum += Branchless.max(0, each - ceiling);
        }
        return (double) sum;
    }

    private void force(int steps) {
        int drawn = random.nextInt(structure.reroutable.length + structure.flexible.length);
        int choice;
        if (drawn < structure.reroutable.length) {
            int job = structure.reroutable[drawn];
            choice = shop.options() + another(shop.firstRoute(job), shop.endRoute(job), route[job]);
        } else {
            int op = structure.flexible[drawn - structure.reroutable.length];
            choice = another(shop.firstOption(op), shop.endOption(op), option[op]);
        }
        tabuUntil[choose(choice)] = clock + steps + 1;
    }

    private int another(int from, int to, int present) {
        int drawn = random.nextInt(from, to - 1);
        return drawn < present ? drawn : drawn + 1;
    }

    private boolean pickBest() {
        pickChange = Double.POSITIVE_INFINITY;
        int[] jobs = structure.reroutable;
        int offset = random.nextInt(Math.max(1, jobs.length));
        for (int index = 0; index < Math.min(SAMPLE, jobs.length); index++) {
            weighRoutes(jobs[(offset + index) % jobs.length]);
        }
        int[] nodes = structure.flexible;
        offset = random.nextInt(Math.max(1, nodes.length));
        for (int index = 0; index < Math.min(SAMPLE, nodes.length); index++) {
            weighOptions(nodes[(offset + index) % nodes.length]);
        }
        return pickChange < Double.POSITIVE_INFINITY;
    }

    private void weighRoutes(int job) {
        double leaving = addRoute(route[job], -1) + (route[job] == graph.route[job] ? fee : 0);
        for (int other = shop.firstRoute(job); other < shop.endRoute(job); other++) {
            if (other != route[job] && tabuUntil[shop.options() + other] <= clock) {
                weigh(shop.options() + other, leaving + addRoute(other, 1) - (other == graph.route[job] ? fee : 0));
                addRoute(other, -1);
            }
        }
        addRoute(route[job], 1);
    }

    private void weighOptions(int op) {
        if (!runs(op)) {
            return;
        }
        double leaving = change(option[op], -1) + (option[op] == graph.option[op] ? fee : 0);
        for (int other = shop.firstOption(op); other < shop.endOption(op); other++) {
            if (other != option[op] && tabuUntil[other] <= clock) {
                weigh(other, leaving + change(other, 1) - (other == graph.option[op] ? fee : 0));
            }
        }
    }

    private void weigh(int choice, double change) {
        if (change < pickChange) {
            pickChange = change;
            pick = choice;
        }
    }

    /** Makes a choice, and returns the one that it replaces. */
    private int choose(int choice) {
        if (choice >= shop.options()) {
            int job = shop.jobOfRoute(choice - shop.options());
            int old = route[job];
            route[job] = choice - shop.options();
            addRoute(old, -1);
            addRoute(route[job], 1);
            return shop.options() + old;
        }
        int op = shop.operationOf(choice);
        int old = option[op];
        option[op] = choice;
        if (runs(op)) {
            load[shop.machine(old)] -= shop.duration(old);
            load[shop.machine(choice)] += shop.duration(choice);
        }
        return old;
    }

    private boolean runs(int op) {
        return route[shop.jobOf(op)] == shop.routeOf(op);
    }

    private double addRoute(int added, int sign) {
        double change = 0;
        for (int op = shop.firstOperation(added); op < shop.endOperation(added); op++) {
            change += change(option[op], sign);
            load[shop.machine(option[op])] += sign * shop.duration(option[op]);
        }
        return change;
    }

    private double change(int added, int sign) {
        long work = sign * shop.duration(added);
        long above = load[shop.machine(added)] - ceiling;
        return (double) (Branchless.max(0, above + work) - Branchless.max(0, above)) + price * (double) work;
    }
}
