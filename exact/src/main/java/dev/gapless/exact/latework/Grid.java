package dev.gapless.exact.latework;

import dev.gapless.core.Criterion;
import dev.gapless.core.RefusedException;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.Support;
import java.util.Arrays;

/**
 * A shop's time before the due dates, cut into slots. A slot is one tick unless the tables would grow too large. With
 * starts and durations rounded down to slots, a schedule stays valid and costs no more, so bounds carry over.
 */
final class Grid {
    static final Support SUPPORT = Support.of(Feature.ROUTES, Feature.MACHINE_CHOICE, Feature.LATE_WORK);

    /** Above every scaled cost with its prices, and small enough to have one added to it. */
    static final long NEVER = 1L << 62;

    private static final long MOST_CELLS = 1 << 22;
    private static final long MOST_SLOTS = 1 << 11;
    private static final long PRICE_STEPS = 1 << 20;

    final Shop shop;

    /** Ticks in a slot. */
    final long width;

    final int slots;

    /** Costs and prices are in units of one tick of cost divided by this. */
    final long scale;

    /** Keeps every sum of prices within 2^60. */
    final long highestPrice;

    /** Per job, between 0 and the horizon, which changes the cost of no left-shifted schedule. */
    final long[] due;

    /** Per option, in slots. */
    final int[] length;

    /** Per option, the last slot from which it ends on time; negative if there is none. */
    final int[] lastOnTime;

    /** Per operation, the scaled cost of deferring it and the rest of its route. */
    final long[] deferral;

    /** Per job, its scaled weight. */
    final long[] weight;

    /** Per machine, the options that take up slots on it. */
    final int[][] rivals;

    /** About what one thread's tables take. */
    final long tableBytes;

    Grid(Shop shop) {
        this(shop, 1);
    }

    Grid(Shop shop, long leastWidth) {
        this.shop = supported(shop);
        due = new long[shop.jobs()];
        Arrays.setAll(due, job -> Math.max(0, Math.min(shop.due(job), shop.horizon())));
        long lastDue = Arrays.stream(due).max().orElse(0);
        double cells = 6.0 * shop.machines() * (double) lastDue;
        double ceiling = 1;
        long heaviest = 1;
        for (int option = 0; option < shop.options(); option++) {
            int job = shop.jobOf(shop.operationOf(option));
            cells += (double) due[job];
            ceiling += (double) shop.weight(job) * (double) shop.duration(option);
            heaviest = Math.max(heaviest, shop.weight(job));
        }
        long budget = Math.min(MOST_CELLS, Runtime.getRuntime().maxMemory() / 256);
        width = Math.max(leastWidth, 1 + Math.max(lastDue / MOST_SLOTS, (long) (cells / (double) budget)));
        slots = (int) (lastDue / width) + 1;
        tableBytes = 1000 + (long) (10 * cells / (double) width) + 300L * shop.operations();
        scale = (long)
                Math.max(1, Math.min((double) PRICE_STEPS / (double) heaviest / (double) width, 0x1p59 / ceiling));
        highestPrice = Math.min(1L << 44, (1L << 60) / slots / (shop.operations() + shop.machines() + 1));
        weight = new long[shop.jobs()];
        Arrays.setAll(weight, job -> shop.weight(job) * scale);
        length = new int[shop.options()];
        lastOnTime = new int[shop.options()];
        for (int option = 0; option < shop.options(); option++) {
            long slack = due[shop.jobOf(shop.operationOf(option))] - shop.duration(option);
            length[option] = (int) Math.min(slots, shop.duration(option) / width);
            lastOnTime[option] = slack < 0 ? -1 : slot(slack);
        }
        deferral = new long[shop.operations()];
        Arrays.setAll(deferral, op -> weight[shop.jobOf(op)] * (shop.shortest(op) + shop.tail(op)));
        rivals = rivalsByMachine();
    }

    /** Refuses a shop for which prices on machine time are not known to give a bound. */
    static Shop supported(Shop shop) {
        SUPPORT.require(shop.features(), "the price bound");
        if (!shop.objective().is(Criterion.LATE_WORK)) {
            throw new RefusedException("the price bound does not apply: it bounds only late work.");
        }
        return shop;
    }

    private int[][] rivalsByMachine() {
        int[] count = new int[shop.machines()];
        for (int option = 0; option < length.length; option++) {
            count[shop.machine(option)] += Math.min(1, length[option]);
        }
        int[][] options = new int[count.length][];
        Arrays.setAll(options, machine -> new int[count[machine]]);
        for (int option = 0; option < length.length; option++) {
            if (length[option] > 0) {
                options[shop.machine(option)][--count[shop.machine(option)]] = option;
            }
        }
        return options;
    }

    /** The scaled cost of an option that starts before its due date, but too late to end by it. */
    long late(int job, int option, int slot) {
        return weight[job] * (slot * width + shop.duration(option) - due[job]);
    }

    /** The slot of a time, or one past them all. */
    int slot(long time) {
        return (int) Math.min(slots, width == 1 ? time : time / width);
    }

    /** The least whole cost that is not below a scaled one. */
    long unscaled(long value) {
        return value >= NEVER ? Long.MAX_VALUE : -Math.floorDiv(-value, scale);
    }

    /** The highest scaled bound that leaves room for a schedule below the given cost. */
    long limit(long upper) {
        return upper > NEVER / scale ? NEVER - 1 : (upper - 1) * scale;
    }
}
