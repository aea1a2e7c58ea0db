package dev.gapless.heuristics.preemptive;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Simulated annealing in rounds that grow longer. Each temperature has many quick moves on a {@link Timeline}, and a
 * few on the {@link PieceOrder}, which shift whole blocks too. One object serves one thread.
 */
public final class PreemptiveAnnealing {
    private static final int TEMPERATURES = 30;
    private static final int FIRST_MOVES_PER_JOB = 8;
    private static final int MOST_MOVES_PER_JOB = 400;
    private static final int POLISH_MOVES_PER_JOB = 30;
    private static final double GROWTH = 1.3;
    private static final int MOVES_PER_POLL = 256;

    /** Temperatures, as shares of the cost of moving a typical job by its own length. */
    private static final double COLD = 0.03;

    private static final double WARM = 0.5;
    private static final double HOT = 4;

    /** A rise of so many temperatures is never accepted, which saves drawing a number. */
    private static final double HOPELESS = 16;

    private final PreemptiveMachine problem;
    private final SplittableRandom random;
    private final Moves moves;
    private final double typicalCost;
    private double movesPerJob = FIRST_MOVES_PER_JOB;

    public PreemptiveAnnealing(PreemptiveMachine problem, long seed) {
        this.problem = problem;
        random = new SplittableRandom(seed);
        moves = new Moves(problem, random);
        double rate = IntStream.range(0, problem.jobs())
                .mapToDouble(job ->
                        (double) (problem.earlinessRate(job) + problem.tardinessRate(job) + problem.wipRate(job)) / 3)
                .average()
                .orElseThrow();
        typicalCost = rate * (double) problem.totalWork() / problem.jobs();
    }

    /** Heats the best schedule and cools it again. */
    public void round(Run<Pieces> run) {
        Pieces start = run.best().orElseGet(() -> PreemptiveConstruction.of(problem));
        double hottest = Math.max(HOT, (double) problem.cost(start) / problem.jobs() / typicalCost);
        cool(start, WARM * Math.pow(hottest / WARM, random.nextDouble()), movesPerJob, run);
        movesPerJob = Math.min(MOST_MOVES_PER_JOB, movesPerJob * GROWTH);
    }

    /** Improves a promising order of pieces, at temperatures low enough to keep its outline. */
    public void polish(Pieces start, Run<Pieces> run) {
        cool(start, WARM, Math.min(movesPerJob, POLISH_MOVES_PER_JOB), run);
    }

    private void cool(Pieces start, double heat, double effort, Run<Pieces> run) {
        Pieces current = new PieceOrder(problem, start).timed();
        run.offer(current);
        for (int step = 0; step <= TEMPERATURES && !run.stopped(); step++) {
            double temperature = typicalCost * heat * Math.pow(COLD / heat, (double) step / TEMPERATURES);
            current = wander(new Timeline(problem, current), temperature, (long) (effort * problem.jobs()), run);
            current = reorder(new PieceOrder(problem, current), temperature, (int) effort, run);
            run.offer(current);
        }
    }

    private Pieces wander(Timeline line, double temperature, long total, Run<Pieces> run) {
        for (long move = 0; move < total && (move % MOVES_PER_POLL != 0 || !run.stopped()); move++) {
            long change = moves.propose(line);
            if (change != Timeline.REFUSED && accepts(change, temperature)) {
                line.accept();
            }
        }
        return line.pieces();
    }

    private Pieces reorder(PieceOrder order, double temperature, int total, Run<Pieces> run) {
        long cost = order.cost();
        for (int move = 0; move < total && !run.stopped(); move++) {
            int from = random.nextInt(order.count());
            // Clamping favours the two ends, where a job that is cheap to displace makes room for all the others.
            int reach = 1 + (order.count() >> random.nextInt(4));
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

    private boolean accepts(long change, double temperature) {
        return change <= 0
                || ((double) change < HOPELESS * temperature
                        && random.nextDouble() < Math.exp((double) -change / temperature));
    }
}
