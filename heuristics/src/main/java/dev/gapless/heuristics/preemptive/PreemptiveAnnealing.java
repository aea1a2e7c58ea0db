package dev.gapless.heuristics.preemptive;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.problem.Support;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Simulated annealing in rounds that grow longer. Each temperature has many quick moves on a {@link Timeline}, and a
 * few on the {@link PieceOrder}, which shift whole blocks too. One object serves one thread.
 */
public final class PreemptiveAnnealing {
    private static final int TEMPERATURES = 15;
    private static final int FIRST_MOVES_PER_JOB = 8;
    private static final int MOST_MOVES_PER_JOB = 400;
    private static final int BRIEF_MOVES_PER_JOB = 30;
    private static final double GROWTH = 1.3;
    private static final int MOVES_PER_POLL = 256;

    /** Temperatures, as shares of the cost of moving a typical job by its own length. */
    private static final double COLD = 0.04;

    private static final double MILD = 0.5;
    private static final double WARM = 1;
    private static final double HOT = 20;

    /** Longer jobs can still slide by many slots when cold, so a few more temperatures follow, each this much lower. */
    private static final double QUENCH = 4;

    /** Long jobs can break in so many ways that heat would shatter them, so a piece costs this many temperatures. */
    private static final double PIECE_PENALTY = 3;

    private static final int MOST_QUENCHES = 4;
    private static final double COARSE_DURATION = 4;

    /** Sizes of regions in jobs, and their effort in a round as a multiple of the whole schedule's. */
    private static final double SMALLEST_REGION = 10;

    private static final double LARGEST_REGION = 50;
    private static final double SWEEPS = 2;

    /** Kicks after each region. Each cools the whole schedule, so beyond so many jobs they become rarer. */
    private static final int KICKS = 2;

    private static final double KICKED_JOBS = 100;
    private static final int REORDERS_PER_TURN = 2;

    /** A rise of so many temperatures is never accepted, which saves drawing a number. */
    private static final double HOPELESS = 16;

    private final PreemptiveMachine problem;
    private final SplittableRandom random;
    private final TimelineMoves moves;
    private final Perturbation kicks;
    private final double typicalCost;
    private final int quenches;
    /** How many times longer the jobs are than coarse ones. */
    private final double fineness;

    private double movesPerJob = FIRST_MOVES_PER_JOB;

    public PreemptiveAnnealing(PreemptiveMachine problem, long seed) {
        Support.of(Feature.EARLINESS_FROM_COMPLETION).require(problem.features(), "annealing");
        this.problem = problem;
        random = new SplittableRandom(seed);
        moves = new TimelineMoves(problem, random);
        kicks = new Perturbation(problem, random);
        double rate = IntStream.range(0, problem.jobs())
                .mapToDouble(job ->
                        (double) (problem.earlinessRate(job) + problem.tardinessRate(job) + problem.wipRate(job)) / 3)
                .average()
                .orElseThrow();
        typicalCost = rate * (double) problem.totalWork() / problem.jobs();
        fineness = (double) problem.totalWork() / problem.jobs() / COARSE_DURATION;
        quenches = (int) Math.max(0, Math.min(MOST_QUENCHES, Math.log(fineness) / Math.log(QUENCH)));
    }

    /**
     * Heats the best schedule and cools it again: as a whole, and then region by region, so that a gain in one place is
     * not lost to bad luck in another. A {@link Perturbation} comes in between.
     */
    public void round(Run<Pieces> run) {
        Pieces start = run.best().orElseGet(() -> PreemptiveConstruction.of(problem));
        double hottest = Math.max(HOT, (double) problem.cost(start) / problem.jobs() / typicalCost);
        cool(start, Region.WHOLE, between(WARM, hottest), movesPerJob, run);
        double covered = problem.jobs() > SMALLEST_REGION ? 0 : SWEEPS;
        while (covered < SWEEPS && !run.stopped()) {
            double share = Math.min(1, between(SMALLEST_REGION, LARGEST_REGION) / problem.jobs());
            double from = Math.max(0, Math.min(1 - share, random.nextDouble() - share / 2));
            double effort = Math.min(movesPerJob, BRIEF_MOVES_PER_JOB);
            cool(run.best().orElse(start), new Region(from, share), between(WARM, HOT) * boost(), effort, run);
            covered += share * effort / movesPerJob;
            for (int kick = 0; kick < KICKS && !run.stopped(); kick++) {
                if (random.nextDouble() * problem.jobs() < KICKED_JOBS) {
                    cool(kicks.apply(run.best().orElse(start)), Region.WHOLE, WARM * boost(), FIRST_MOVES_PER_JOB, run);
                }
            }
        }
        movesPerJob = Math.min(MOST_MOVES_PER_JOB, movesPerJob * GROWTH);
    }

    /** Improves a promising order of pieces, at temperatures low enough to keep its outline. */
    public void polish(Pieces start, Run<Pieces> run) {
        cool(start, Region.WHOLE, MILD * boost(), Math.min(movesPerJob, BRIEF_MOVES_PER_JOB), run);
    }

    private void cool(Pieces start, Region region, double heat, double effort, Run<Pieces> run) {
        Pieces current = new PieceOrder(problem, start).timed();
        run.offer(current);
        for (int step = 0; step <= TEMPERATURES + quenches && !run.stopped(); step++) {
            double temperature = step <= TEMPERATURES
                    ? typicalCost * heat * Math.pow(COLD / heat, (double) step / TEMPERATURES)
                    : typicalCost * COLD / Math.pow(QUENCH, step - TEMPERATURES);
            double turns = effort * region.share();
            current = wander(new Timeline(problem, current), region, temperature, (long) (turns * problem.jobs()), run);
            current = reorder(
                    new PieceOrder(problem, current), region, temperature, (int) (turns * REORDERS_PER_TURN), run);
            run.offer(current);
        }
    }

    private Pieces wander(Timeline line, Region region, double temperature, long total, Run<Pieces> run) {
        double perPiece = quenches > 0 ? PIECE_PENALTY * temperature : 0;
        for (long move = 0; move < total && (move % MOVES_PER_POLL != 0 || !run.stopped()); move++) {
            long change = moves.propose(line, region);
            if (change != Timeline.REFUSED && accepts(change + (long) (perPiece * line.growth()), temperature)) {
                line.accept();
            }
        }
        return line.pieces();
    }

    private Pieces reorder(PieceOrder order, Region region, double temperature, int total, Run<Pieces> run) {
        long cost = total > 0 ? order.cost() : 0;
        int first = region.first(order.count());
        int size = region.size(order.count());
        for (int move = 0; move < total && !run.stopped(); move++) {
            int from = first + random.nextInt(size);
            // Clamping favours the two ends, where a job that is cheap to displace makes room for all the others.
            int reach = 1 + (size >> random.nextInt(4));
            int to = Math.max(0, Math.min(order.count() - 1, from + random.nextInt(-reach, reach + 1)));
            order.move(from, to);
            long moved = order.cost();
            if (accepts(moved - cost, temperature)) {
                cost = moved;
            } else {
                order.move(to, from);
            }
        }
        return order.timed();
    }

    /** Tardiness grows with the square of the unit, so at fine times late jobs need more heat than early ones. */
    private double boost() {
        return quenches > 0 && random.nextBoolean() ? between(1, fineness) : 1;
    }

    /** Uniform in the logarithm. */
    private double between(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private boolean accepts(long change, double temperature) {
        return change <= 0
                || ((double) change < HOPELESS * temperature
                        && random.nextDouble() < Math.exp((double) -change / temperature));
    }
}
