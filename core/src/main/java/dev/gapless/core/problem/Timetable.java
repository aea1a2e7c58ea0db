package dev.gapless.core.problem;

import dev.gapless.core.Internal;
import dev.gapless.core.search.Indices;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The general way from an order of operations to their times, under every rule of a shop. Each operation goes after the
 * last on its machine, at the first time that its job, the calendar and the resources allow. Tuned searches are tested
 * against it.
 */
@Internal
public final class Timetable {
    /** Passes beyond one for each operation, for max-waits that chase each other from one up span to the next. */
    private static final int SPARE_PASSES = 200;

    private final Shop shop;
    private final TimeLimits limits;

    /** Whether there is no calendar, setup or resource to consult, as in the searches that call this most. */
    private final boolean plain;

    private final int[] option;
    private final long[] start;
    private final long[] jobEnd;
    private final int[] lastOnMachine;

    /** By resource: from each time on, the amount held. */
    private final List<TreeMap<Long, Long>> held;

    /** A shop with nothing placed. */
    public Timetable(Shop shop) {
        this.shop = shop;
        limits = shop.limits();
        plain = Support.CLASSIC.covers(shop);
        option = new int[shop.operations()];
        Arrays.fill(option, ShopSolution.SKIPPED);
        start = new long[option.length];
        jobEnd = new long[shop.jobs()];
        lastOnMachine = new int[shop.machines()];
        Arrays.fill(lastOnMachine, Setups.IDLE);
        held = Stream.generate(() -> new TreeMap<>(Map.of(0L, 0L)))
                .limit(shop.resources().count())
                .toList();
    }

    /**
     * Places the chosen operations by rising key, each after those that it waits for and no sooner than it is wanted.
     * An operation that would wait too long delays the one before it, and all are placed again.
     *
     * @return nothing if a deadline, fixed start or max-wait is still broken, which does not prove that it must be
     */
    public static Optional<ShopSolution> of(Shop shop, int[] option, long[] key, IntToLongFunction wanted) {
        int[] order = order(shop, option, key);
        long[] notBefore = IntStream.range(0, option.length).mapToLong(wanted).toArray();
        for (int pass = 0; pass < order.length + SPARE_PASSES; pass++) {
            Timetable table = new Timetable(shop);
            for (int op : order) {
                table.place(option[op], table.earliest(option[op], notBefore[op]));
                if (table.isTooLate(op)) {
                    return Optional.empty();
                }
            }
            if (!table.delayForMaxWaits(order, notBefore)) {
                return Optional.of(new ShopSolution(option, table.start));
            }
        }
        return Optional.empty();
    }

    /**
     * An option's first possible start from a time on. All that its operation waits for must be placed. The answer may
     * be too late for a deadline, a fixed start or a max-wait.
     */
    public long earliest(int chosen, long notBefore) {
        int op = shop.operationOf(chosen);
        long time = Math.max(notBefore, ready(op));
        if (shop.duration(chosen) == 0) {
            return time;
        }
        int machine = shop.machine(chosen);
        int previous = lastOnMachine[machine];
        if (plain) {
            return previous == Setups.IDLE ? time : Math.max(time, end(previous));
        }
        Calendar calendar = shop.calendar(machine);
        long free = previous == Setups.IDLE ? 0 : calendar.upTime(end(previous));
        time = Math.max(time, calendar.startAt(free + shop.setups().between(machine, previous, op)));
        while (true) {
            time = shop.firstStart(chosen, time);
            long clear = afterShortage(op, time, shop.end(chosen, time));
            if (clear == time) {
                return time;
            }
            time = clear;
        }
    }

    /** Places an option at a time that {@link #earliest} gave. */
    public void place(int chosen, long time) {
        int op = shop.operationOf(chosen);
        option[op] = chosen;
        start[op] = time;
        long end = end(op);
        jobEnd[shop.jobOf(op)] = end;
        if (end > time) {
            lastOnMachine[shop.machine(chosen)] = op;
            for (int resource : shop.resources().usedBy(op)) {
                TreeMap<Long, Long> levels = held.get(resource);
                levels.put(end, levelAt(levels, end));
                levels.put(time, levelAt(levels, time));
                int amount = shop.resources().amount(op, resource);
                levels.subMap(time, end).replaceAll((from, level) -> level + amount);
            }
        }
    }

    /** The operation placed last on a machine, or {@link Setups#IDLE}. */
    public int lastOn(int machine) {
        return lastOnMachine[machine];
    }

    /** When an operation could start if its machine and resources were free. All that it waits for must be placed. */
    public long ready(int op) {
        int job = shop.jobOf(op);
        long time = limits.fixedStart(op) == TimeLimits.NONE ? 0 : limits.fixedStart(op);
        if (!shop.isFirst(op)) {
            return Math.max(time, end(op - 1) + limits.minWait(op));
        }
        for (int earlier : limits.predecessors(job)) {
            time = Math.max(time, jobEnd[earlier]);
        }
        return Math.max(time, limits.release(job));
    }

    /** What has been placed. It shares this timetable's arrays. */
    public ShopSolution solution() {
        return new ShopSolution(option, start);
    }

    private long end(int op) {
        return shop.end(option[op], start[op]);
    }

    private boolean isTooLate(int op) {
        return start[op] > limits.fixedStart(op) || end(op) > limits.deadline(shop.jobOf(op));
    }

    /** Tells whether any operation waited too long. */
    private boolean delayForMaxWaits(int[] order, long[] notBefore) {
        boolean delayed = false;
        for (int rank = order.length - 1; rank >= 0; rank--) {
            int op = order[rank];
            long leastEnd = Math.max(start[op], notBefore[op]) - limits.maxWait(op);
            if (!shop.isFirst(op) && leastEnd > end(op - 1)) {
                notBefore[op - 1] = shop.firstStartEndingFrom(option[op - 1], leastEnd);
                delayed = true;
            }
        }
        return delayed;
    }

    /** The end of a stretch of this time in which some resource is short, or the start if there is none. */
    private long afterShortage(int op, long from, long to) {
        for (int resource : shop.resources().usedBy(op)) {
            TreeMap<Long, Long> levels = held.get(resource);
            int room = shop.resources().capacity(resource) - shop.resources().amount(op, resource);
            for (Map.Entry<Long, Long> step : levels.subMap(levels.floorKey(from), true, to, false)
                    .descendingMap()
                    .entrySet()) {
                if (step.getValue() > room) {
                    return Objects.requireNonNull(levels.higherKey(step.getKey()));
                }
            }
        }
        return from;
    }

    private static long levelAt(NavigableMap<Long, Long> levels, long time) {
        return Objects.requireNonNull(levels.floorEntry(time)).getValue();
    }

    /** A key below that of something waited for is raised to it, and ties go by job and route. */
    private static int[] order(Shop shop, int[] option, long[] key) {
        int[] listed = new int[option.length];
        long[] rising = new long[option.length];
        long[] jobKey = new long[shop.jobs()];
        int count = 0;
        for (int job : shop.limits().jobsInOrder()) {
            jobKey[job] = Long.MIN_VALUE;
            for (int earlier : shop.limits().predecessors(job)) {
                jobKey[job] = Math.max(jobKey[job], jobKey[earlier]);
            }
            int end = shop.endOperation(shop.endRoute(job) - 1);
            for (int op = shop.firstOperation(shop.firstRoute(job)); op < end; op++) {
                if (option[op] != ShopSolution.SKIPPED) {
                    jobKey[job] = Math.max(jobKey[job], key[op]);
                    rising[count] = jobKey[job];
                    listed[count++] = op;
                }
            }
        }
        return Arrays.stream(Indices.sortedBy(count, rank -> rising[rank]))
                .map(rank -> listed[rank])
                .toArray();
    }
}
