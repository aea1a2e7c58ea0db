package dev.gapless.toolkit.auto;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.problem.Support;
import dev.gapless.exact.preemptive.EventSearch;
import dev.gapless.exact.preemptive.NestedDp;
import dev.gapless.exact.preemptive.PriceSweeps;
import dev.gapless.exact.preemptive.PriceTree;
import dev.gapless.heuristics.preemptive.PreemptiveAnnealing;
import dev.gapless.heuristics.preemptive.PreemptiveConstruction;
import dev.gapless.heuristics.preemptive.PreemptiveLocalSearch;
import dev.gapless.models.cp.CpMethod;
import dev.gapless.models.preemptive.PreemptiveCp;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code auto} for the preemptive machine. */
public final class PreemptiveAuto extends Portfolio<Pieces> {
    private static final Support ANY_EARLINESS = Support.of(Feature.EARLINESS_FROM_COMPLETION);

    /** The order of so few jobs' events is searched sooner than so many slots are priced. */
    private static final int EVENT_JOBS = 7;

    private static final long EVENT_SLOTS = 1000;

    /** Prices slow down with the horizon and CP-SAT's nested model does not, but it manages few jobs. */
    private static final int CP_JOBS = 14;

    private static final long CP_SLOTS_PER_JOB = 200;

    /** Above so many jobs the tree seldom closes, and schedules deserve half the time. */
    private static final int PROVABLE_JOBS = 70;

    private static final double MAX_DP_STEPS = 2e10;
    private static final double DP_STEPS_PER_SECOND = 1e9;

    // Stages take at most these fractions of the time left.
    private static final double EVENT_FRACTION = 0.3;
    private static final double SOLE_PROVER_FRACTION = 0.9;
    private static final double START_FRACTION = 0.1;
    private static final double ROOT_FRACTION = 0.5;
    private static final double SWEEP_FRACTION = 0.9;
    private static final double CP_FRACTION = 1.0 / 3;

    private static final double WHOLE_THREAD = Double.POSITIVE_INFINITY;
    private static final double SHARE_PER_STALL = 0.5;
    private static final double FIRST_SLICE = 0.01;
    private static final double LONGEST_SLICE = 2;
    private static final double SECONDS_BEFORE_FALLBACK = 0.3;

    public static final Method<PreemptiveMachine, Pieces> METHOD = new Auto<>(
            PreemptiveMachine.class,
            ANY_EARLINESS,
            (problem, run) -> new PreemptiveAuto(problem, run).solve(),
            new PreemptiveLocalSearch());

    private final PreemptiveMachine problem;
    private volatile @Nullable PriceTree tree;

    private PreemptiveAuto(PreemptiveMachine problem, Run<Pieces> run) {
        super(problem, run);
        this.problem = problem;
    }

    private void solve() {
        root(ANY_EARLINESS, () -> run.offer(PreemptiveConstruction.of(problem)));
        IntStream jobs = IntStream.range(0, problem.jobs());
        root(ANY_EARLINESS, () -> run.bound(jobs.mapToLong(this::costAlone).sum()));
        boolean priced = PriceTree.refusal(problem).isEmpty();
        if (problem.jobs() <= EVENT_JOBS && problem.horizon() > EVENT_SLOTS) {
            double fraction = priced || problem.earlinessFromStart() ? EVENT_FRACTION : SOLE_PROVER_FRACTION;
            stage(Engine.of(new EventSearch(), problem), run.within(fraction * run.secondsLeft()));
        }
        addDedicated(new Engine<>("price-search", ANY_EARLINESS, this::prove), 1);
        IntStream.range(0, threads).forEach(thread -> addAnnealingAndTree(thread));
        interleave(run);
    }

    private void addAnnealingAndTree(int thread) {
        // Of several threads, every other one anneals only while it has no proof to work on.
        boolean proving = threads > 1 && thread % 2 == 0;
        boolean first = proving && thread == 0;
        AtomicInteger stalls = new AtomicInteger();
        PreemptiveAnnealing annealing =
                new PreemptiveAnnealing(problem, run.settings().seed() + 1 + thread);
        // A round gets the whole run, because a cooling that is cut short is wasted.
        Engine<Pieces> rounds = new Engine<>("annealing", ANY_EARLINESS, slice -> anneal(annealing, stalls));
        addRestarted(rounds, SLICE, SLICE, () -> first || (proving && tree != null) ? 0 : 1);
        // Elsewhere the tree's share grows with each round in a row that finds nothing.
        boolean provable = problem.jobs() <= PROVABLE_JOBS;
        DoubleSupplier share = () -> proving ? WHOLE_THREAD : provable ? SHARE_PER_STALL * (1 + stalls.get()) : 1;
        if (!first && (proving || provable || threads == 1)) {
            Engine<Pieces> branching = new Engine<>("price-search", ANY_EARLINESS, this::branch);
            addRestarted(branching, FIRST_SLICE, LONGEST_SLICE, () -> tree == null ? 0 : share.getAsDouble());
        }
    }

    /** The first thread's stages, one after another. */
    private void prove(Run<Pieces> part) {
        double start = Math.min(LONGEST_SLICE, START_FRACTION * part.secondsLeft());
        new PreemptiveAnnealing(problem, part.settings().seed()).round(part.within(start));
        boolean dp = problem.earlinessFromStart()
                && NestedDp.steps(problem) <= MAX_DP_STEPS
                && new NestedDp().refusal(problem).isEmpty();
        boolean cp = problem.earlinessFromStart()
                && problem.jobs() <= CP_JOBS
                && problem.horizon() > CP_SLOTS_PER_JOB * problem.jobs();
        boolean fine = PriceTree.fine(problem);
        Run<Pieces> root =
                part.within(dp || (cp && !fine) ? SECONDS_BEFORE_FALLBACK : ROOT_FRACTION * part.secondsLeft());
        PriceTree priced = PriceTree.of(problem, root);
        tree = priced;
        boolean modelled = !dp && cp;

        Engine<Pieces> branching = new Engine<>("price-search", ANY_EARLINESS, this::branch);
        // The tree gets half of what the dynamic programme would take, which is enough for the easy cases.
        double brief = Math.max(SECONDS_BEFORE_FALLBACK, dp ? NestedDp.steps(problem) / DP_STEPS_PER_SECOND / 2 : 0);
        stage(branching.when(dp || modelled), part.within(brief));
        stage(
                new Engine<Pieces>("price-search", Support.of(), priced::sweep).when(!dp && PriceSweeps.suit(problem)),
                part.within(SWEEP_FRACTION * part.secondsLeft()));
        // The dynamic programme is sure to finish.
        stage(Engine.of(new NestedDp(), problem).when(dp), part);
        // CP-SAT's model does not grow with the horizon.
        stage(
                Engine.of(new CpMethod<>(new PreemptiveCp()), problem).when(modelled),
                part.within((PriceTree.refusal(problem).isEmpty() ? CP_FRACTION : SOLE_PROVER_FRACTION)
                        * part.secondsLeft()));
        // With a thread to spare, the tree keeps this one.
        stage(branching.when(threads > 1), part);
    }

    private void branch(Run<Pieces> part) {
        Optional.ofNullable(tree).ifPresent(present -> present.work(part));
    }

    /** One round, and as long again for polishing the orders that the prices suggest. */
    private void anneal(PreemptiveAnnealing annealing, AtomicInteger stalls) {
        long upper = run.upper();
        double began = seconds();
        annealing.round(run);
        double end = 2 * seconds() - began;
        Optional<Pieces> order;
        do {
            order = Optional.ofNullable(tree).flatMap(PriceTree::suggestion);
            order.ifPresent(suggested -> annealing.polish(suggested, run));
        } while (order.isPresent() && seconds() < end && !run.stopped());
        stalls.set(run.upper() < upper || tree == null ? 0 : stalls.get() + 1);
    }

    private long costAlone(int job) {
        long end = Math.max(problem.duration(job), problem.due(job));
        return problem.cost(job, end - problem.duration(job), end);
    }
}
