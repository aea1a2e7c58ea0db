package dev.gapless.toolkit.auto;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.exact.preemptive.NestedDp;
import dev.gapless.exact.preemptive.PriceTree;
import dev.gapless.exact.preemptive.UnitSlotPrices;
import dev.gapless.heuristics.preemptive.PreemptiveAnnealing;
import dev.gapless.models.cp.CpMethod;
import dev.gapless.models.preemptive.PreemptiveCp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one {@code auto} solve on the preemptive machine. Each takes turns at the price tree and at annealing,
 * which also polishes the orders that the prices suggest. Annealing gets less time the closer the proof seems.
 */
final class PreemptivePortfolio {
    private static final double LONGEST_START = 2;

    /** The first annealing, and then the first prices, take at most these shares of the time left. */
    private static final double START_SHARE = 0.1;

    private static final double ROOT_SHARE = 0.5;

    /** Above so many jobs the tree seldom closes, and schedules deserve half the time. */
    private static final int PROVABLE_JOBS = 70;

    private static final double SHORTEST_TURN = 0.02;
    private static final double SECONDS_BEFORE_FALLBACK = 0.3;
    private static final double MAX_DP_STEPS = 2e10;
    private static final double DP_STEPS_PER_SECOND = 1e9;

    /** Prices slow down with the horizon and CP-SAT's nested model does not, but it manages few jobs. */
    private static final long MANY_SLOTS_PER_JOB = 200;

    private static final int FEW_JOBS = 14;

    private final PreemptiveMachine problem;
    private volatile @Nullable PriceTree tree;

    PreemptivePortfolio(PreemptiveMachine problem) {
        this.problem = problem;
    }

    void solve(Run<Pieces> run) {
        SplittableRandom seeds = new SplittableRandom(run.settings().seed());
        List<Consumer<Run<Pieces>>> parts = new ArrayList<>();
        for (int thread = 0; thread < run.settings().threads(); thread++) {
            int rank = thread;
            PreemptiveAnnealing annealing = new PreemptiveAnnealing(problem, seeds.nextLong());
            parts.add(part -> play(rank, annealing, part));
        }
        run.together(parts);
    }

    private void play(int rank, PreemptiveAnnealing annealing, Run<Pieces> run) {
        annealing.round(run.within(Math.min(LONGEST_START, START_SHARE * run.secondsLeft())));
        if (rank == 0) {
            plant(run);
            fallBack(run);
        }
        // Of several threads, every other one only searches the tree.
        PriceTree planted = tree;
        boolean treeOnly = run.settings().threads() > 1 && rank % 2 == 0;
        if (planted != null && treeOnly) {
            planted.work(run);
        }
        takeTurns(annealing, treeOnly, run);
    }

    /** Prices the slots. Where another method is waiting, the tree gets just enough time for the easy cases. */
    private void plant(Run<Pieces> run) {
        Optional<String> refusal = PriceTree.refusal(problem);
        if (refusal.isPresent()) {
            run.note("left out price-search: " + refusal.get());
            return;
        }
        boolean brief = tabled() || modelled();
        Run<Pieces> root = run.within(brief ? SECONDS_BEFORE_FALLBACK : ROOT_SHARE * run.secondsLeft());
        PriceTree planted = new PriceTree(problem, UnitSlotPrices.of(problem, root), run);
        tree = planted;
        if (brief) {
            double dpSeconds = tabled() ? NestedDp.steps(problem) / DP_STEPS_PER_SECOND : 0;
            planted.work(run.within(Math.max(SECONDS_BEFORE_FALLBACK, dpSeconds / 2)));
        }
    }

    /** Gives the methods that need no prices their chance. */
    private void fallBack(Run<Pieces> run) {
        if (tabled()) {
            Stages.attempt(new NestedDp(), problem, run);
        } else if (modelled() || (tree == null && problem.jobs() <= PROVABLE_JOBS)) {
            boolean shared = tree != null || (run.settings().threads() == 1 && problem.jobs() > FEW_JOBS);
            Run<Pieces> share = shared ? run.within(run.secondsLeft() / 3) : run;
            Stages.attempt(new CpMethod<>(new PreemptiveCp()), problem, share.withThreads(1));
        }
    }

    private boolean tabled() {
        return problem.earlinessFromStart()
                && NestedDp.steps(problem) <= MAX_DP_STEPS
                && new NestedDp().refusal(problem).isEmpty();
    }

    private boolean modelled() {
        return problem.earlinessFromStart()
                && problem.jobs() <= FEW_JOBS
                && problem.horizon() > MANY_SLOTS_PER_JOB * problem.jobs();
    }

    private void takeTurns(PreemptiveAnnealing annealing, boolean treeOnly, Run<Pieces> run) {
        int fruitless = 0;
        while (!run.stopped()) {
            long upper = run.upper();
            long began = System.nanoTime();
            annealing.round(run);
            PriceTree planted = tree;
            if (planted != null) {
                long middle = System.nanoTime();
                Optional<Pieces> order = planted.suggestion();
                while (order.isPresent() && !run.stopped()) {
                    annealing.polish(order.get(), run);
                    order = System.nanoTime() - middle < middle - began ? planted.suggestion() : Optional.empty();
                }
                fruitless = run.upper() < upper ? 0 : fruitless + 1;
                double seconds = Math.max(SHORTEST_TURN, (double) (System.nanoTime() - began) / 1e9);
                if (problem.jobs() <= PROVABLE_JOBS) {
                    planted.work(treeOnly ? run : run.within(seconds * (1 + fruitless) / 2));
                } else if (treeOnly || run.settings().threads() == 1) {
                    planted.work(treeOnly ? run : run.within(seconds));
                }
            }
        }
    }
}
