package dev.gapless.exact.parallel;

import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.search.Indices;
import java.math.BigInteger;
import java.util.stream.IntStream;

/** The earliness and the tardiness that no schedule avoids, by water-filling in O(n log n). */
record RootBound(long earliness, long tardiness) {
    static RootBound of(ParallelMachines problem) {
        return new RootBound(leastEarliness(problem), leastTardiness(problem));
    }

    /** Of the jobs from some place in slack order on, the first starts while only earlier ones have run. */
    private static long leastEarliness(ParallelMachines problem) {
        int machines = problem.machines();
        long least = 0;
        long work = 0;
        int count = 0;
        for (int job : Indices.sortedBy(problem.jobs(), problem::slack)) {
            long firstStart = count++ < machines ? 0 : work / machines;
            long ownStart = (problem.totalWork() - problem.duration(job)) / machines;
            least = Math.max(least, problem.slack(job) - Math.min(firstStart, ownStart));
            work += problem.duration(job);
        }
        return least;
    }

    /** The work of a due-date prefix ends, on each machine, by the deadline of a different one of its jobs. */
    private static long leastTardiness(ParallelMachines problem) {
        BigInteger machines = BigInteger.valueOf(problem.machines());
        long shared = fullestPrefix(problem)
                .excess()
                .add(machines)
                .subtract(BigInteger.ONE)
                .divide(machines)
                .longValueExact();
        return IntStream.range(0, problem.jobs())
                .mapToLong(job -> -problem.slack(job))
                .reduce(shared, Math::max);
    }

    /** The excess is the prefix's work less its m latest due dates, which can pass 2^63 on thousands of machines. */
    record DuePrefix(int[] order, int length, BigInteger excess) {}

    /** The prefix of more than m jobs that has the greatest excess, or the empty one if none is positive. */
    static DuePrefix fullestPrefix(ParallelMachines problem) {
        int[] order = Indices.sortedBy(problem.jobs(), problem::due);
        DuePrefix fullest = new DuePrefix(order, 0, BigInteger.ZERO);
        BigInteger excess = BigInteger.ZERO;
        for (int place = 0; place < order.length; place++) {
            long dropped = place < problem.machines() ? 0 : problem.due(order[place - problem.machines()]);
            excess = excess.add(BigInteger.valueOf(dropped - problem.slack(order[place])));
            if (place >= problem.machines() && excess.compareTo(fullest.excess) > 0) {
                fullest = new DuePrefix(order, place + 1, excess);
            }
        }
        return fullest;
    }
}
