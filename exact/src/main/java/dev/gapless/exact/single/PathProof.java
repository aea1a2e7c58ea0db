package dev.gapless.exact.single;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.ShopSolution;

/** The stages of a proof, each on a tighter relaxation than the one before. */
final class PathProof {
    /**
     * How much goes into schedules and prices before the network is refined. Any effort ends in a proof.
     *
     * @param kicks restarts of local search in each stage; at 0, schedules come from the relaxations alone
     * @param steps subgradient steps on each of the first two relaxations
     */
    record Effort(int kicks, int steps) {
        static final Effort USUAL = new Effort(60, 600);
    }

    private static final long LOCAL_SEARCH_STEPS = 5_000_000;
    private static final int PATIENCE = 8;
    private static final int STEPS_AFTER_REFINING = 20;
    private static final int PATIENCE_AFTER_REFINING = 3;
    // The first target lies above the bound by at most these fractions of the gap and of the bound.
    private static final int PARTS_OF_GAP = 3;
    private static final int PARTS_OF_BOUND = 200;

    private final Jobs jobs;
    private final Budget budget;
    private final Run<ShopSolution> run;
    private final Effort effort;
    private final Incumbent incumbent;
    private final OrderSearch orders;
    private final Dominance rules;

    PathProof(Jobs jobs, Budget budget, Run<ShopSolution> run, Effort effort) {
        this.jobs = jobs;
        this.budget = budget;
        this.run = run;
        this.effort = effort;
        incumbent = new Incumbent(jobs, run);
        incumbent.bound(0);
        orders = new OrderSearch(jobs, incumbent, budget, run.settings().seed());
        rules = new Dominance(jobs, budget);
    }

    void prove() {
        searchOrders();
        if (incumbent.proven()) {
            return;
        }
        Ascent ascent = new Ascent(jobs, incumbent, Ascent.pricesOf(jobs, orders.bestOrder()), Long.MAX_VALUE);
        TimePaths paths = new TimePaths(jobs, rules, budget);
        ascent.climb(paths, effort.steps(), PATIENCE);
        repair(ascent);
        if (ascent.closed()) {
            return;
        }
        Network network = paths.network(ascent.most());
        ascent.climb(network, effort.steps(), PATIENCE);
        repair(ascent);
        searchOrders();
        // A network grows fast with the gap, so a poor incumbent is approached from below.
        long stride = Math.max(
                1,
                Math.min((incumbent.upper() - incumbent.lower()) / PARTS_OF_GAP, incumbent.lower() / PARTS_OF_BOUND));
        while (!incumbent.proven()) {
            boolean last = incumbent.lower() + stride + stride / 2 >= incumbent.upper();
            long target = last ? Long.MAX_VALUE : incumbent.lower() + stride;
            refine(network.copy(), new Ascent(jobs, incumbent, ascent.prices(), target));
            stride *= 2;
        }
    }

    private void refine(Network first, Ascent ascent) {
        Network network = first;
        ascent.tighten(network);
        while (!ascent.closed()) {
            network = new Sublimation(jobs, rules, budget, network, ascent.word()).refine(ascent.most());
            run.count("refinements", 1);
            run.count("nodes", network.graph().nodes);
            ascent.climb(network, Math.min(effort.steps(), STEPS_AFTER_REFINING), PATIENCE_AFTER_REFINING);
            repair(ascent);
        }
    }

    private void searchOrders() {
        if (effort.kicks() > 0 && !incumbent.proven()) {
            orders.iterate(effort.kicks(), LOCAL_SEARCH_STEPS);
        }
    }

    private void repair(Ascent ascent) {
        if (effort.kicks() > 0 && !ascent.closed()) {
            orders.repair(ascent.word());
        }
    }
}
