package dev.gapless.exact.parallel;

import dev.gapless.core.ParallelInstance;
import dev.gapless.core.problem.ParallelMachines;
import java.math.BigDecimal;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Random instances with ties, negative due dates and spare machines, and what trying every list says of them. */
final class SmallCases {
    private SmallCases() {}

    static ParallelInstance draw(long seed, int jobs) {
        SplittableRandom random = new SplittableRandom(seed);
        int machines = random.nextInt(1, 5);
        int longest = random.nextInt(2, random.nextBoolean() ? 6 : 25);
        int span = 2 + jobs * longest / machines / 2;
        int firstDue = random.nextInt(-span / 2, span);
        int dues = random.nextInt(1, 2 * span);
        return new ParallelInstance(
                "seed" + seed,
                machines,
                IntStream.range(0, jobs)
                        .mapToObj(job -> new ParallelInstance.Job(
                                "J" + job,
                                BigDecimal.valueOf(random.nextInt(1, longest + 1)),
                                BigDecimal.valueOf(firstDue + random.nextInt(dues))))
                        .toList());
    }

    /** For each max earliness that some list has, the least max tardiness that goes with it. */
    static NavigableMap<Long, Long> outcomes(ParallelMachines problem) {
        NavigableMap<Long, Long> found = new TreeMap<>();
        extend(problem, new long[problem.machines()], 0, 0, 0, found);
        return found;
    }

    private static void extend(
            ParallelMachines problem, long[] loads, int used, long early, long late, Map<Long, Long> found) {
        if (Integer.bitCount(used) == problem.jobs()) {
            found.merge(early, late, Math::min);
        }
        int free = 0;
        for (int machine = 1; machine < loads.length; machine++) {
            free = loads[machine] < loads[free] ? machine : free;
        }
        for (int job = 0; job < problem.jobs(); job++) {
            if ((used & (1 << job)) == 0) {
                loads[free] += problem.duration(job);
                long lateness = loads[free] - problem.due(job);
                extend(problem, loads, used | (1 << job), Math.max(early, -lateness), Math.max(late, lateness), found);
                loads[free] -= problem.duration(job);
            }
        }
    }
}
