package dev.gapless.heuristics.shop.floor;

import dev.gapless.core.problem.Resources;
import dev.gapless.core.problem.Setups;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.TimeLimits;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A partial schedule that keeps calendars, setups and resources. Operations are placed one by one and taken back in
 * the reverse order, without allocating. With a look-back of 0 it times them as {@link Timetable} does; with more, it
 * also fills gaps on machines.
 */
public final class Floor {
    /** A look-back that finds nearly every useful gap and keeps a construction near-linear. */
    public static final int FILLING = 256;

    private final Shop shop;
    private final TimeLimits limits;
    private final Setups setups;
    private final UpTime[] upTime;
    private final Profile[] profiles;

    /** By machine, its operations by rising start. */
    private final int[][] lanes;

    private final int[] laneSize;
    private final long[] load;
    private final long[] jobEnd;

    // By operation.
    private final int[] option;
    private final long[] start;
    private final long[] end;
    private final long[] addedSetup;
    private final int[] rankInLane;
    private final int[][] amounts;

    // In the order of placing.
    private final int[] placed;
    private final long[] latestEnd;

    private int count;
    private int lookBack = FILLING;

    public Floor(Shop shop) {
        this.shop = shop;
        limits = shop.limits();
        setups = shop.setups();
        Resources resources = shop.resources();
        upTime = new UpTime[shop.machines()];
        Arrays.setAll(upTime, machine -> new UpTime(shop.calendar(machine)));
        profiles = new Profile[resources.count()];
        Arrays.setAll(profiles, each -> new Profile(resources.capacity(each), resources.users(each).length));
        int[] eligible = new int[shop.machines()];
        IntStream.range(0, shop.options()).forEach(each -> eligible[shop.machine(each)]++);
        lanes = Arrays.stream(eligible).mapToObj(int[]::new).toArray(int[][]::new);
        laneSize = new int[lanes.length];
        load = new long[lanes.length];
        jobEnd = new long[shop.jobs()];
        option = new int[shop.operations()];
        Arrays.fill(option, ShopSolution.SKIPPED);
        start = new long[option.length];
        end = new long[option.length];
        addedSetup = new long[option.length];
        rankInLane = new int[option.length];
        amounts = new int[option.length][];
        Arrays.setAll(amounts, op -> resources.usedBy(op).clone());
        for (int op = 0; op < amounts.length; op++) {
            for (int rank = 0; rank < amounts[op].length; rank++) {
                amounts[op][rank] = resources.amount(op, resources.usedBy(op)[rank]);
            }
        }
        placed = new int[option.length];
        latestEnd = new long[option.length + 1];
    }

    /** From now on an operation may go before at most so many others on its machine. */
    public void lookBack(int operations) {
        lookBack = operations;
    }

    /** When an operation could start if its machine and resources were free. All that it waits for must be placed. */
    public long ready(int op) {
        long fixed = limits.fixedStart(op);
        long time = fixed == TimeLimits.NONE ? 0 : fixed;
        if (!shop.isFirst(op)) {
            return Math.max(time, end[op - 1] + limits.minWait(op));
        }
        int job = shop.jobOf(op);
        for (int earlier : limits.predecessors(job)) {
            time = Math.max(time, jobEnd[earlier]);
        }
        return Math.max(time, limits.release(job));
    }

    /** An option's first start from a time on that its machine and resources allow. */
    public long earliest(int chosen, long from) {
        long duration = shop.duration(chosen);
        if (duration == 0) {
            return from;
        }
        int op = shop.operationOf(chosen);
        int machine = shop.machine(chosen);
        int[] lane = lanes[machine];
        int size = laneSize[machine];
        for (int rank = firstFrom(machine, from + duration, lookBack); ; rank++) {
            int previous = rank == 0 ? Setups.IDLE : lane[rank - 1];
            long free = rank == 0 ? 0 : end[previous];
            long limit = rank == size ? Long.MAX_VALUE : start[lane[rank]];
            if (free + duration <= limit) {
                long setUp = upTime[machine].after(free, setup(machine, previous, op));
                long time = firstRoom(chosen, Math.max(from, setUp), limit);
                if (rank == size
                        || upTime[machine].after(endOf(chosen, time), setup(machine, op, lane[rank])) <= limit) {
                    return time;
                }
            }
        }
    }

    /** When an option ends if it starts at a time that {@link #earliest} gave. */
    public long endOf(int chosen, long time) {
        long duration = shop.duration(chosen);
        return shop.pauses(chosen) ? upTime[shop.machine(chosen)].after(time, duration) : time + duration;
    }

    /** Places an option at a time that {@link #earliest} gave. */
    public void place(int chosen, long time) {
        int op = shop.operationOf(chosen);
        option[op] = chosen;
        start[op] = time;
        end[op] = endOf(chosen, time);
        jobEnd[shop.jobOf(op)] = end[op];
        addedSetup[op] = 0;
        latestEnd[count + 1] = Math.max(latestEnd[count], end[op]);
        placed[count++] = op;
        if (end[op] > time) {
            enterLane(op, shop.machine(chosen));
            load[shop.machine(chosen)] += shop.duration(chosen);
            hold(op, 1);
        }
    }

    /** Takes operations back, the last first, until so many are left. */
    public void keep(int operations) {
        while (count > operations) {
            int op = placed[--count];
            if (end[op] > start[op]) {
                int machine = shop.machine(option[op]);
                int[] lane = lanes[machine];
                int size = --laneSize[machine];
                for (int rank = rankInLane[op]; rank < size; rank++) {
                    lane[rank] = lane[rank + 1];
                }
                load[machine] -= shop.duration(option[op]);
                hold(op, -1);
            }
            option[op] = ShopSolution.SKIPPED;
        }
    }

    /** The number of operations placed. */
    public int count() {
        return count;
    }

    public int option(int op) {
        return option[op];
    }

    public long start(int op) {
        return start[op];
    }

    public long end(int op) {
        return end[op];
    }

    public long latestEnd() {
        return latestEnd[count];
    }

    /** What placing an operation added to the sum of all setups. It can be negative in a gap. */
    public long addedSetup(int op) {
        return addedSetup[op];
    }

    public long maxLoad() {
        long most = 0;
        for (long each : load) {
            most = Math.max(most, each);
        }
        return most;
    }

    /** By how many ticks in all a placed operation misses its fixed start, its max-wait and its job's deadline. */
    public long excess(int op) {
        long excess = Math.max(0, start[op] - limits.fixedStart(op));
        if (!shop.isFirst(op)) {
            excess += Math.max(0, start[op] - end[op - 1] - limits.maxWait(op));
        }
        return shop.isLast(op) ? excess + Math.max(0, end[op] - limits.deadline(shop.jobOf(op))) : excess;
    }

    /** The last operation on a machine that starts before a time, or {@link Setups#IDLE}. */
    public int lastBefore(int machine, long time) {
        int rank = firstFrom(machine, time, laneSize[machine]);
        return rank == 0 ? Setups.IDLE : lanes[machine][rank - 1];
    }

    /** What has been placed. It shares this floor's arrays. */
    public ShopSolution solution() {
        return new ShopSolution(option, start);
    }

    /** The rank of the first among a machine's last operations that starts at or after a time. */
    private int firstFrom(int machine, long time, int last) {
        int[] lane = lanes[machine];
        int high = laneSize[machine];
        int low = Math.max(0, high - last);
        if (low == high || start[lane[high - 1]] < time) {
            return high;
        }
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (start[lane[middle]] < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The first start that the calendar and the resources allow, or any from which it ends after the limit. */
    private long firstRoom(int chosen, long from, long limit) {
        int op = shop.operationOf(chosen);
        int[] used = shop.resources().usedBy(op);
        UpTime calendar = upTime[shop.machine(chosen)];
        long unbroken = shop.pauses(chosen) ? 1 : shop.duration(chosen);
        long time = calendar.firstFit(from, unbroken);
        int rank = 0;
        while (rank < used.length && time < limit) {
            long chance = profiles[used[rank]].firstChance(time, endOf(chosen, time), amounts[op][rank]);
            if (chance == time) {
                rank++;
            } else {
                time = calendar.firstFit(chance, unbroken);
                rank = 0;
            }
        }
        return time;
    }

    private void enterLane(int op, int machine) {
        int[] lane = lanes[machine];
        int size = laneSize[machine]++;
        int rank = size;
        for (; rank > 0 && start[lane[rank - 1]] > start[op]; rank--) {
            lane[rank] = lane[rank - 1];
        }
        lane[rank] = op;
        rankInLane[op] = rank;
        int previous = rank == 0 ? Setups.IDLE : lane[rank - 1];
        addedSetup[op] = setup(machine, previous, op);
        if (rank < size) {
            addedSetup[op] += setup(machine, op, lane[rank + 1]) - setup(machine, previous, lane[rank + 1]);
        }
    }

    private long setup(int machine, int previous, int op) {
        return setups.on(machine) ? setups.between(machine, previous, op) : 0;
    }

    private void hold(int op, int sign) {
        int[] used = shop.resources().usedBy(op);
        for (int rank = 0; rank < used.length; rank++) {
            profiles[used[rank]].hold(start[op], end[op], sign * amounts[op][rank]);
        }
    }
}
