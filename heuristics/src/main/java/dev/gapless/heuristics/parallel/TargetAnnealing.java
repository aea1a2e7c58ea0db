package dev.gapless.heuristics.parallel;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.problem.Support;
import dev.gapless.heuristics.search.Stopping;
import java.util.SplittableRandom;
import java.util.function.LongBinaryOperator;

/**
 * One thread of {@link ParallelLocalSearch}, which can be stopped and resumed. Each cooling picks limits on earliness
 * and tardiness that would beat the best schedule, and anneals the total excess over them. Unlike the cost, which only
 * two jobs set, that penalty responds to nearly every move that matters.
 */
public final class TargetAnnealing {
    private static final int MOVES_PER_ITERATION = 200;
    private static final int SHORTEST_COOLING = 16;
    private static final int MAX_DOUBLINGS = 9;

    private final LongBinaryOperator steering;
    private final SplittableRandom random;
    private final MachineSequences sequences;
    private final SequenceMoves moves;
    private final double meanDuration;
    private long coolings;
    private long cost;
    private boolean lowersEarliness;

    /**
     * Prepares a search.
     *
     * @param steering given a cost and a wanted limit on earliness, the limit to aim at instead
     */
    public TargetAnnealing(ParallelMachines problem, long seed, LongBinaryOperator steering) {
        Support.of().require(problem.features(), "annealing");
        this.steering = steering;
        random = new SplittableRandom(seed);
        sequences = new MachineSequences(problem);
        moves = new SequenceMoves(sequences, random);
        meanDuration = (double) problem.totalWork() / problem.jobs();
    }

    /** Improves on the run's best schedule, which must exist, for as long as the stopping rule allows. */
    public void advance(Run<JobList> run, Stopping stopping) {
        boolean going = true;
        while (going) {
            sequences.load(run.best().orElseThrow());
            cost = sequences.earliness() + sequences.tardiness();
            lowersEarliness = random.nextBoolean();
            aim(random.nextBoolean() ? 0 : (long) (meanDuration * Math.pow(random.nextDouble(), 3) / 2));
            // Coolings of each length get about the same total time.
            int doublings = Long.numberOfTrailingZeros(++coolings) % (MAX_DOUBLINGS + 1);
            going = cool(SHORTEST_COOLING << doublings, run, stopping);
        }
    }

    private boolean cool(int iterations, Run<JobList> run, Stopping stopping) {
        double cold = meanDuration / 200;
        double temperature = cold * Math.pow(60, Math.sqrt(random.nextDouble()));
        // Finely divided times need coolings that go on until a single tick counts.
        double coldest = random.nextBoolean() ? cold : Math.min(cold, 0.25);
        double factor = Math.pow(coldest / temperature, 1.0 / iterations);
        for (int iteration = 0; iteration < iterations && run.upper() >= cost; iteration++) {
            if (!stopping.next()) {
                return false;
            }
            for (int move = 0; move < MOVES_PER_ITERATION; move++) {
                moves.propose();
                double allowed = temperature * random.nextExponential();
                if (sequences.change(allowed) <= allowed) {
                    sequences.accept();
                    if (sequences.isSchedule() && sequences.earliness() + sequences.tardiness() < cost) {
                        cost = sequences.earliness() + sequences.tardiness();
                        aim(0);
                        run.offer(sequences.list());
                        stopping.gains(cost);
                        break;
                    }
                }
            }
            temperature *= factor;
        }
        return true;
    }

    /** Tightens one of the present schedule's limits by one more than {@code trade}, and loosens the other by it. */
    private void aim(long trade) {
        long target = Math.max(0, cost - 1);
        long wanted = lowersEarliness ? sequences.earliness() - 1 - trade : sequences.earliness() + trade;
        long earliness = steering.applyAsLong(target, Math.max(0, Math.min(target, wanted)));
        sequences.aimAt(earliness, target - earliness);
    }
}
