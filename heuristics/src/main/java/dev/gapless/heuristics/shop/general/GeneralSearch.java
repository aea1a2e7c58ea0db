package dev.gapless.heuristics.shop.general;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.heuristics.search.Stopping;
import dev.gapless.heuristics.shop.rules.GeneralRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * One thread's annealing of a general shop. It cools the run's best schedule in rounds of growing length, so it need
 * not know its time. The temperature follows a falling share of accepted uphill moves, which suits any objective.
 */
public final class GeneralSearch {
    private static final int MOVES_IN_ITERATION = 256;

    /** The first round's moves for each step. */
    private static final int FIRST_SWEEPS = 16;

    private static final double GROWTH = 2;
    private static final double WITHOUT_GAPS = 0.1;

    /** The last part of a round, which accepts no uphill move. */
    private static final double QUENCH = 0.04;

    // The share of uphill moves that is accepted. Short rounds start cooler, since they could not settle again.
    private static final double HOTTEST = 0.08;
    private static final double COLDEST = 0.01;
    private static final double SWEEPS_FOR_HOTTEST = 1000;
    private static final double THERMOSTAT = 0.03;
    private static final double LEAST_TEMPERATURE = 0.01;

    private static final int SWEEPS_BETWEEN_SORTS = 4;
    private static final int LEAST_MOVES_BETWEEN_SORTS = 200;
    private static final double PENALTY_STEP = 1.3;
    private static final double PENALTY_RANGE = 1e18;
    private static final double LEAST_PENALTY = 1e-3;

    /** An offer costs as much as timing the plan some tens of times. */
    private static final int TIMINGS_BETWEEN_OFFERS = 100;

    private final Run<ShopSolution> run;
    private final AtomicLong known;
    private final SplittableRandom random;
    private final Stopping stopping;
    private final Plan plan;
    private final Decoder decoder;
    private final Moves moves;
    private final ShopSolution best;
    private double bestCost = Decoder.REJECTED;
    private boolean unoffered;
    private long nextOffer;
    private double temperature = 1;
    private boolean stopped;
    private boolean metFeasible;

    private GeneralSearch(Shop shop, Run<ShopSolution> run, AtomicLong known, SplittableRandom random) {
        this.run = run;
        this.known = known;
        this.random = random;
        stopping = Stopping.ofMainLoop(run, Stopping.NEVER, Stopping.NEVER);
        plan = new Plan(shop);
        decoder = new Decoder(plan, this::poll);
        moves = new Moves(plan, decoder, random);
        best = new ShopSolution(new int[shop.operations()], new long[shop.operations()]);
    }

    /** Searches on all the run's threads until it stops or the iterations are spent. */
    public static void search(Shop shop, Run<ShopSolution> run) {
        Support.GENERAL.require(shop.features(), "local search");
        if (run.best().isEmpty()) {
            GeneralRules.best(shop, run::stopped).ifPresent(run::offer);
        }
        if (shop.operations() == 0) {
            return;
        }
        AtomicLong known = new AtomicLong(run.upper());
        SplittableRandom seeds = new SplittableRandom(run.settings().seed());
        List<Consumer<Run<ShopSolution>>> parts = new ArrayList<>();
        for (int thread = 0; thread < run.settings().threads(); thread++) {
            SplittableRandom random = seeds.split();
            parts.add(part -> new GeneralSearch(shop, part, known, random).anneal());
        }
        if (parts.size() == 1) {
            parts.get(0).accept(run);
        } else {
            run.together(parts);
        }
    }

    private void anneal() {
        for (double sweeps = FIRST_SWEEPS; !poll(); sweeps *= GROWTH) {
            round(true, sweeps);
            // Filling gaps finds more, but the best schedule may leave one open for the sake of a setup.
            round(false, Math.max(FIRST_SWEEPS, sweeps * WITHOUT_GAPS));
        }
        offer();
        run.count("moves", stopping.iterations() * MOVES_IN_ITERATION);
    }

    private void round(boolean fillGaps, double sweeps) {
        decoder.fillGaps(fillGaps);
        if (!stopped && takeUp()) {
            cool(sweeps);
        }
    }

    private void cool(double sweeps) {
        double hottest = Math.max(COLDEST, HOTTEST * Math.min(1, Math.sqrt(sweeps / SWEEPS_FOR_HOTTEST)));
        double iterations = Math.ceil(sweeps * plan.size() / MOVES_IN_ITERATION);
        long sortEvery = Math.max(LEAST_MOVES_BETWEEN_SORTS, (long) SWEEPS_BETWEEN_SORTS * plan.size());
        long unsorted = 0;
        for (long iteration = 0; iteration < iterations; iteration++) {
            stopped = stopped || !stopping.next();
            if (stopped || (run.upper() < known.getAndAccumulate(run.upper(), Math::min) && !takeUp())) {
                return;
            }
            double done = (double) iteration / iterations;
            double share = done > 1 - QUENCH ? 0 : hottest * Math.pow(COLDEST / hottest, done);
            for (int move = 0; move < MOVES_IN_ITERATION && !stopped; move++) {
                tryMove(share);
            }
            unsorted += MOVES_IN_ITERATION;
            if (unsorted >= sortEvery && !stopped) {
                unsorted = 0;
                tidy();
            }
        }
    }

    private void tryMove(double share) {
        if (!moves.make()) {
            return;
        }
        double before = decoder.value();
        double after = decoder.time(share == 0 ? before : before - temperature * Math.log(1 - random.nextDouble()));
        settle(after);
        if (after > before) {
            temperature *= 1 + THERMOSTAT * (after == Decoder.REJECTED ? share : share - 1);
            temperature = Math.max(LEAST_TEMPERATURE, Math.min(temperature, Math.max(1, before)));
        }
    }

    private void settle(double value) {
        if (value == Decoder.REJECTED) {
            decoder.undo();
        } else {
            decoder.keep();
            record();
        }
    }

    /** Adapts the penalty so that the search stays near the hard limits, and puts the list in order of time. */
    private void tidy() {
        double penalty = metFeasible ? decoder.penalty / Math.sqrt(PENALTY_STEP) : decoder.penalty * PENALTY_STEP;
        decoder.penalty = Math.max(LEAST_PENALTY, Math.min(PENALTY_RANGE, penalty));
        metFeasible = false;
        if (decoder.keepAll()) {
            double before = decoder.value();
            plan.sort();
            settle(decoder.time(before));
        }
    }

    /** Goes on from the run's best schedule, with as few wanted starts as keep it. Tells whether it was not stopped. */
    private boolean takeUp() {
        offer();
        Optional<ShopSolution> found = run.best();
        if (found.isPresent()) {
            plan.copy(found.get());
            decoder.dropIdleWishes();
            decoder.penalty = Math.max(decoder.penalty, (double) run.upper() / plan.size());
        }
        if (!decoder.keepAll()) {
            return false;
        }
        record();
        if (found.isPresent()) {
            relax(false);
            relax(true);
        }
        return !stopped;
    }

    /** Ties all chains, and perhaps drops all wanted starts, if that costs nothing. */
    private void relax(boolean dropWishes) {
        for (int step = 0; step < plan.size(); step++) {
            plan.tied[step] = plan.hasMaxWait(step);
            plan.wanted[step] = dropWishes ? 0 : plan.wanted[step];
        }
        plan.sort();
        settle(decoder.time(decoder.value()));
    }

    private void record() {
        metFeasible |= decoder.cost() != Decoder.REJECTED;
        if (decoder.cost() < bestCost) {
            bestCost = decoder.cost();
            ShopSolution kept = decoder.solution();
            System.arraycopy(kept.option(), 0, best.option(), 0, best.option().length);
            System.arraycopy(kept.start(), 0, best.start(), 0, best.start().length);
            unoffered = true;
            if (bestCost <= (double) run.lower()) {
                offer();
            }
        }
    }

    private boolean poll() {
        if (decoder.work() >= nextOffer) {
            offer();
        }
        stopped = stopped || run.stopped();
        return stopped;
    }

    private void offer() {
        if (unoffered && bestCost <= (double) run.upper()) {
            known.accumulateAndGet(plan.shop.cost(best), Math::min);
            run.offer(best);
            nextOffer = decoder.work() + (long) TIMINGS_BETWEEN_OFFERS * plan.size();
        }
        unoffered = false;
    }
}
