package dev.gapless.exact.parallel;

import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.search.Indices;
import java.math.BigInteger;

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
        int machines = problem.machines();
        BigInteger divisor = BigInteger.valueOf(machines);
        int[] order = Indices.sortedBy(problem.jobs(), problem::due);
        long least = 0;
        // The prefix's work less its m latest due dates, which can pass 2^63 on thousands of machines.
        BigInteger excess = BigInteger.ZERO;
        for (int place = 0; place < order.length; place++) {
            long dropped = place < machines ? 0 : problem.due(order[place - machines]);
            excess = excess.add(BigInteger.valueOf(dropped - problem.slack(order[place])));
            least = Math.max(least, -problem.slack(order[place]));
            if (place >= machines && excess.signum() > 0) {
                least = Math.max(
                        least, excess.subtract(BigInteger.ONE).divide(divisor).longValueExact() + 1);
            }
        }
        return least;
    }
}
