package dev.gapless.core.problem;

import dev.gapless.core.Internal;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.search.Indices;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** When a shop's jobs and operations may run, in ticks: releases, deadlines, {@code after}, waits and fixed starts. */
@Internal
public final class TimeLimits {
    /** The deadline, max-wait or fixed start of what has none. Adding a time to it does not overflow. */
    public static final long NONE = Long.MAX_VALUE / 4;

    private final long[] release;
    private final long[] deadline;
    private final int[][] predecessors;
    private final int[][] successors;
    private final long[] minWait;
    private final long[] maxWait;
    private final long[] fixedStart;

    TimeLimits(ShopInstance instance, List<ShopInstance.Operation> operations, Unit unit) {
        List<ShopInstance.Job> jobs = instance.jobs();
        release = ticks(jobs, ShopInstance.Job::release, unit);
        deadline = ticks(jobs, ShopInstance.Job::deadline, unit);
        minWait = ticks(operations, ShopInstance.Operation::minWait, unit);
        maxWait = ticks(operations, ShopInstance.Operation::maxWait, unit);
        fixedStart = ticks(operations, ShopInstance.Operation::fixedStart, unit);
        ToIntFunction<String> index = Indices.ofJobs(instance);
        predecessors = jobs.stream()
                .map(job -> job.after().stream().mapToInt(index).sorted().toArray())
                .toArray(int[][]::new);
        successors = Indices.inverse(predecessors, jobs.size());
    }

    /** Every time that these limits state. */
    static Stream<BigDecimal> times(List<ShopInstance.Job> jobs, List<ShopInstance.Operation> operations) {
        return Stream.concat(
                        jobs.stream().flatMap(job -> Stream.of(job.release(), job.deadline())),
                        operations.stream().flatMap(op -> Stream.of(op.minWait(), op.maxWait(), op.fixedStart())))
                .filter(Objects::nonNull)
                .filter(time -> time.signum() != 0);
    }

    public long release(int job) {
        return release[job];
    }

    /** It may be negative. */
    public long deadline(int job) {
        return deadline[job];
    }

    /** The jobs that must end before this one starts, rising. The array must not be changed. */
    public int[] predecessors(int job) {
        return predecessors[job];
    }

    /** The jobs that wait for this one, likewise. */
    public int[] successors(int job) {
        return successors[job];
    }

    /** All jobs, each after its predecessors. */
    public int[] jobsInOrder() {
        int[] waiting =
                Arrays.stream(predecessors).mapToInt(each -> each.length).toArray();
        int[] order = new int[waiting.length];
        int count = 0;
        for (int job = 0; job < waiting.length; job++) {
            if (waiting[job] == 0) {
                order[count++] = job;
            }
        }
        for (int done = 0; done < count; done++) {
            for (int next : successors[order[done]]) {
                if (--waiting[next] == 0) {
                    order[count++] = next;
                }
            }
        }
        return order;
    }

    public long minWait(int operation) {
        return minWait[operation];
    }

    public long maxWait(int operation) {
        return maxWait[operation];
    }

    public long fixedStart(int operation) {
        return fixedStart[operation];
    }

    /** The last release or fixed start. */
    long lastGivenStart() {
        return Math.max(
                Arrays.stream(release).max().orElse(0),
                Arrays.stream(fixedStart).filter(time -> time != NONE).max().orElse(0));
    }

    private static <T> long[] ticks(List<T> items, Function<T, @Nullable BigDecimal> time, Unit unit) {
        return items.stream()
                .mapToLong(item -> {
                    BigDecimal given = time.apply(item);
                    return given == null ? NONE : given.signum() == 0 ? 0 : unit.ticks(given);
                })
                .toArray();
    }
}
