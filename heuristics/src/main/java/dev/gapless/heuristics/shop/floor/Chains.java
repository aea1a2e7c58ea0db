package dev.gapless.heuristics.shop.floor;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.TimeLimits;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Places a chain, which is a run of a route's operations that max-waits tie together, as early as it fits. */
public final class Chains {
    /** In place of an option: take the one that ends first. */
    public static final int ANY = -1;

    /** After so many delays of a chain's head, each is twice the last, so that the ticks' size does not matter. */
    private static final int EXACT_DELAYS = 256;

    /** The steps for each operation after which a chain is given up, or tried behind everything else. */
    private static final int STEPS = 2048;

    private static final int TRIED_CHOICES = 4096;

    private final Shop shop;
    private final TimeLimits limits;
    private final Floor floor;
    private final long lastDownEnd;
    private final long longestSetup;

    // By operation.
    private final int[] option;
    private final long[] notBefore;

    public Chains(Shop shop, Floor floor) {
        this.shop = shop;
        this.floor = floor;
        limits = shop.limits();
        lastDownEnd = IntStream.range(0, shop.machines())
                .mapToLong(machine -> shop.calendar(machine).lastDownEnd())
                .reduce(0, Math::max);
        longestSetup = IntStream.range(0, shop.machines())
                .mapToLong(shop.setups()::longest)
                .reduce(0, Math::max);
        option = new int[shop.operations()];
        notBefore = new long[shop.operations()];
    }

    /** The operation after the last of the chain that begins with this one. */
    public int end(int head) {
        int op = head;
        while (!shop.isLast(op) && limits.maxWait(op + 1) != TimeLimits.NONE) {
            op++;
        }
        return op + 1;
    }

    /** Says how an operation is to be placed next. */
    public void want(int op, int chosen, long from) {
        option[op] = chosen;
        notBefore[op] = from;
    }

    /** Places a whole chain on machines of its own choosing, or places nothing and says so. */
    public boolean placeAnywhere(int head) {
        int end = end(head);
        Arrays.fill(option, head, end, ANY);
        Arrays.fill(notBefore, head, end, 0);
        if (place(head, end)) {
            return true;
        }
        if (!chooseMachines(head, end)) {
            return false;
        }
        Arrays.fill(notBefore, head, end, 0);
        return place(head, end) || placeLast(head, end);
    }

    /**
     * Places operations as they are wanted. One that would wait too long delays the one before it. If the max-waits
     * between them cannot be kept, it places nothing and says so.
     */
    public boolean place(int head, int end) {
        int base = floor.count();
        long settled = Math.max(settled(), lastFixedStart(head, end));
        long stride = 1;
        int delays = 0;
        int op = head;
        for (long steps = (long) STEPS * (end - head); op < end && steps > 0; steps--) {
            long from = Math.max(notBefore[op], floor.ready(op));
            long latest = op == head ? TimeLimits.NONE : floor.end(op - 1) + limits.maxWait(op);
            int chosen = option[op] == ANY ? quickest(op, from, latest) : option[op];
            long time = floor.earliest(chosen, from);
            if (time <= latest) {
                floor.place(chosen, time);
                op++;
                continue;
            }
            op--;
            notBefore[op] = shop.firstStartEndingFrom(floor.option(op), time - limits.maxWait(op + 1));
            floor.keep(base + op - head);
            if (op == head && floor.start(head) >= settled) {
                // From here on the shop is the same at all times, so a later start would fail too.
                break;
            }
            if (op == head && ++delays > EXACT_DELAYS) {
                stride *= 2;
                notBefore[op] = Math.max(notBefore[op], Math.min(settled, floor.start(op) + stride));
            }
        }
        if (op < end) {
            floor.keep(base);
        }
        return op == end;
    }

    /** From this time on, every machine is up, free and set up for anything. */
    private long settled() {
        return Math.max(lastDownEnd, floor.latestEnd()) + longestSetup;
    }

    private long lastFixedStart(int head, int end) {
        long last = 0;
        for (int op = head; op < end; op++) {
            last = Math.max(last, limits.fixedStart(op) == TimeLimits.NONE ? 0 : limits.fixedStart(op));
        }
        return last;
    }

    /** Of the options that start in time, the one that ends first, counting its setup; else the first to start. */
    private int quickest(int op, long from, long latest) {
        int best = shop.firstOption(op);
        if (best + 1 == shop.endOption(op)) {
            return best;
        }
        long due = Math.min(latest, limits.fixedStart(op));
        long least = Long.MAX_VALUE;
        for (int each = best; each < shop.endOption(op); each++) {
            long time = floor.earliest(each, from);
            int machine = shop.machine(each);
            long setup = shop.duration(each) > 0 && shop.setups().on(machine)
                    ? shop.setups().between(machine, floor.lastBefore(machine, time), op)
                    : 0;
            long rank = time > due ? TimeLimits.NONE + time : floor.endOf(each, time) + setup / 2;
            if (rank < least) {
                least = rank;
                best = each;
            }
        }
        return best;
    }

    /** Backtracks to options under which the chain's own setups fit into its max-waits. */
    private boolean chooseMachines(int head, int end) {
        int base = floor.count();
        int op = head;
        option[op] = shop.firstOption(op);
        for (int tries = TRIED_CHOICES + end - head; tries > 0; tries--) {
            if (placeLast(head, op + 1)) {
                floor.keep(base);
                if (++op == end) {
                    return true;
                }
                option[op] = shop.firstOption(op);
            } else {
                while (++option[op] == shop.endOption(op)) {
                    if (--op < head) {
                        return false;
                    }
                }
            }
        }
        return false;
    }

    private boolean placeLast(int head, int end) {
        Arrays.fill(notBefore, head, end, settled());
        return place(head, end);
    }
}
