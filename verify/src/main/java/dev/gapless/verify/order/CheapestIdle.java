package dev.gapless.verify.order;

import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.Schedule;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Times unbroken jobs in a given order by pooling adjacent violators. A job's cost is convex in the idle time before
 * it, and that idle time cannot fall along the order, so neighbours that would cross move as one block.
 */
final class CheapestIdle {
    private CheapestIdle() {}

    private record Block(int first, long idle) {}

    static Timing time(List<PreemptiveInstance.Job> jobs) {
        long[] ends = jobs.stream().mapToLong(PreemptiveInstance.Job::duration).toArray();
        Arrays.parallelPrefix(ends, Math::addExact);
        Deque<Block> blocks = new ArrayDeque<>();
        for (int last = 0; last < ends.length; last++) {
            Block block = new Block(last, Math.max(0, jobs.get(last).due() - ends[last]));
            while (!blocks.isEmpty() && blocks.getLast().idle() > block.idle()) {
                Block before = blocks.removeLast();
                long low = block.idle();
                long high = before.idle();
                while (low < high) {
                    long middle = (low + high) / 2;
                    if (slope(jobs, ends, before.first(), last, middle).signum() < 0) {
                        low = middle + 1;
                    } else {
                        high = middle;
                    }
                }
                block = new Block(before.first(), low);
            }
            blocks.add(block);
        }
        List<Schedule.Entry> entries = new ArrayList<>();
        long idle = 0;
        for (int at = 0; at < ends.length; at++) {
            if (!blocks.isEmpty() && blocks.getFirst().first() == at) {
                idle = blocks.removeFirst().idle();
            }
            PreemptiveInstance.Job job = jobs.get(at);
            entries.add(Timing.entry(
                    job.name(),
                    0,
                    0,
                    Names.machine(0),
                    BigDecimal.valueOf(ends[at] - job.duration() + idle),
                    BigDecimal.valueOf(job.duration())));
        }
        return Timing.of(entries);
    }

    /** What one more idle slot before a block adds to its cost. */
    private static BigDecimal slope(List<PreemptiveInstance.Job> jobs, long[] ends, int first, int last, long idle) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int at = first; at <= last; at++) {
            PreemptiveInstance.Job job = jobs.get(at);
            long late = ends[at] + idle - job.due();
            sum = late < 0
                    ? sum.subtract(job.earliness())
                    : sum.add(job.tardiness().multiply(BigDecimal.valueOf(2 * late + 1)));
        }
        return sum;
    }
}
