package dev.gapless.heuristics.shop.rules;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Non-delay dispatching: a free machine takes the waiting job that has the shortest queue at its next machine. */
final class QueueDispatch {
    /** What a queue's length counts. */
    enum Measure {
        WORK,
        JOBS
    }

    private record End(long time, int operation) {}

    private final Shop shop;
    private final Measure measure;
    private final int[] option;
    private final long[] start;
    private final long[] free;
    private final long[] waitingWork;
    private final List<List<Integer>> waiting = new ArrayList<>();
    private final BitSet mayStart = new BitSet();
    private final PriorityQueue<End> ends =
            new PriorityQueue<>(Comparator.comparingLong(End::time).thenComparingInt(End::operation));

    private QueueDispatch(Shop shop, Measure measure) {
        this.shop = shop;
        this.measure = measure;
        option = new int[shop.operations()];
        Arrays.fill(option, ShopSolution.SKIPPED);
        start = new long[shop.operations()];
        free = new long[shop.machines()];
        waitingWork = new long[shop.machines()];
        for (int machine = 0; machine < shop.machines(); machine++) {
            waiting.add(new ArrayList<>());
        }
    }

    /** Routes are those of placing the jobs in file order. Once {@code hurry} holds, first come is first served. */
    static ShopSolution of(Shop shop, Measure measure, BooleanSupplier hurry) {
        QueueDispatch dispatch = new QueueDispatch(shop, measure);
        IntPredicate chosen = shop.routes() == shop.jobs()
                ? op -> true
                : JobPlacement.of(shop, IntStream.range(0, shop.jobs()).toArray(), hurry)::runs;
        IntStream.range(0, shop.routes())
                .map(shop::firstOperation)
                .filter(chosen)
                .forEach(op -> dispatch.arrive(op, 0));
        dispatch.simulate(hurry);
        return new ShopSolution(dispatch.option, dispatch.start);
    }

    private void simulate(BooleanSupplier hurry) {
        for (long now = 0; ; now = ends.element().time()) {
            while (!ends.isEmpty() && ends.element().time() == now) {
                int op = ends.remove().operation();
                mayStart.set(shop.machine(option[op]));
                if (!shop.isLast(op)) {
                    arrive(op + 1, now);
                }
            }
            for (int machine = mayStart.nextSetBit(0); machine >= 0; machine = mayStart.nextSetBit(machine + 1)) {
                List<Integer> queue = waiting.get(machine);
                if (free[machine] <= now && !queue.isEmpty()) {
                    int op = queue.remove(hurry.getAsBoolean() ? 0 : favourite(queue));
                    waitingWork[machine] -= shop.duration(option[op]);
                    free[machine] = begin(op, now);
                }
            }
            mayStart.clear();
            if (ends.isEmpty()) {
                return;
            }
        }
    }

    /** Joins the queue where the operation would finish first if it went last. A duration of 0 does not queue. */
    private void arrive(int op, long now) {
        long earliestEnd = Long.MAX_VALUE;
        for (int each = shop.firstOption(op); each < shop.endOption(op); each++) {
            int machine = shop.machine(each);
            long duration = shop.duration(each);
            long end = duration == 0 ? now : Math.max(now, free[machine]) + waitingWork[machine] + duration;
            if (end < earliestEnd) {
                earliestEnd = end;
                option[op] = each;
            }
        }
        if (earliestEnd == now) {
            begin(op, now);
        } else {
            int machine = shop.machine(option[op]);
            waiting.get(machine).add(op);
            waitingWork[machine] += shop.duration(option[op]);
            mayStart.set(machine);
        }
    }

    private long begin(int op, long now) {
        start[op] = now;
        long end = now + shop.duration(option[op]);
        ends.add(new End(end, op));
        return end;
    }

    /** The place in the queue of the operation to start. Ties go to the one that came first. */
    private int favourite(List<Integer> queue) {
        int favourite = 0;
        long least = Long.MAX_VALUE;
        for (int place = 0; place < queue.size() && least > 0; place++) {
            long length = nextQueue(queue.get(place));
            if (length < least) {
                least = length;
                favourite = place;
            }
        }
        return favourite;
    }

    /** The shortest queue of other jobs at a machine that can do this waiting operation's successor. */
    private long nextQueue(int op) {
        if (shop.isLast(op) || shop.shortest(op + 1) == 0) {
            return 0;
        }
        long least = Long.MAX_VALUE;
        for (int each = shop.firstOption(op + 1); each < shop.endOption(op + 1); each++) {
            int machine = shop.machine(each);
            long length = measure == Measure.WORK
                    ? waitingWork[machine]
                    : waiting.get(machine).size();
            if (machine == shop.machine(option[op])) {
                length -= measure == Measure.WORK ? shop.duration(option[op]) : 1;
            }
            least = Math.min(least, length);
        }
        return least;
    }
}
