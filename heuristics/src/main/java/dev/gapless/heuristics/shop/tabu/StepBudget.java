package dev.gapless.heuristics.shop.tabu;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.ParetoArchive;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One thread's link to the run. It counts steps, and only every so many of them reads the clock or offers a schedule.
 */
final class StepBudget {
    private static final int NODE_VISITS_BETWEEN_POLLS = 20_000;

    /** An offer costs as much as some tens of steps. */
    private static final int STEPS_BETWEEN_OFFERS = 200;

    private final Shop shop;
    private final Run<ShopSolution> run;
    private final AtomicLong known;
    private final long cap;
    private final @Nullable ParetoArchive archive;
    private final int pollEvery;
    private long steps;
    private long nextPoll;
    private long nextOffer;
    private boolean interrupted;

    /** The threads of one search share {@code known}, the least cost that any of them has offered or taken in. */
    StepBudget(FixedStructure structure, Run<ShopSolution> run, AtomicLong known, @Nullable ParetoArchive archive) {
        this.archive = archive;
        shop = structure.shop;
        this.run = run;
        this.known = known;
        cap = Objects.requireNonNullElse(run.settings().iterations(), Long.MAX_VALUE);
        pollEvery = Math.max(1, NODE_VISITS_BETWEEN_POLLS / Math.max(100, structure.size));
    }

    /** Whether to take another step, which is then counted. The caller's best schedule may be offered. */
    boolean next(Snapshot best) {
        if (steps >= nextPoll) {
            nextPoll = steps + pollEvery;
            if (steps >= nextOffer || best.cost <= run.lower()) {
                report(best);
            }
            interrupted = run.stopped() || run.upper() < known.get();
        }
        if (interrupted()) {
            return false;
        }
        steps++;
        return true;
    }

    /** Keeps the graph's schedule if a front is being collected and lacks its like. */
    void meet(ShopGraph graph) {
        if (archive != null && archive.wants(graph.makespan, graph.maxLoad(), graph.totalLoad)) {
            Snapshot met = new Snapshot(graph.structure);
            met.take(graph);
            archive.add(met.solution(shop));
        }
    }

    void report(Snapshot found) {
        if (found.cost < run.upper()) {
            known.accumulateAndGet(found.cost, Math::min);
            run.offer(found.solution(shop));
            nextOffer = steps + STEPS_BETWEEN_OFFERS;
        }
    }

    /** Whether to drop the work in hand, because the search is over or another method has found something better. */
    boolean interrupted() {
        return interrupted || steps >= cap;
    }

    /** Whether to begin another piece of work. */
    boolean resume() {
        interrupted = run.stopped();
        return !interrupted();
    }

    /** The run's best schedule, if another method found it and no thread has taken it in yet. */
    Optional<ShopSolution> newIncumbent() {
        long upper = run.upper();
        return upper < known.getAndAccumulate(upper, Math::min) ? run.best() : Optional.empty();
    }

    /** The cost of the best schedule of the run. */
    long record() {
        return run.upper();
    }

    long steps() {
        return steps;
    }
}
