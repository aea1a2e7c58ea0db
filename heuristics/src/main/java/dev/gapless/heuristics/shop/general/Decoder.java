package dev.gapless.heuristics.shop.general;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.heuristics.shop.floor.Chains;
import dev.gapless.heuristics.shop.floor.Floor;
import java.util.function.BooleanSupplier;

/**
 * Times a plan, from its first changed position on, and holds the times and cost of the plan that was last kept. It may
 * give up on a change that looks bad, but the cost of one that it times to the end is exact.
 */
final class Decoder {
    static final double REJECTED = Double.POSITIVE_INFINITY;

    /** Past a change, its effect is judged every so many positions, and two more for each machine. */
    private static final int WINDOW = 16;

    /** A list up to this long is cheap to time, so only its cost so far can end a move early. */
    private static final int SHORT_LIST = 150;

    private static final int POLL_MASK = 2047;

    /** By step, in the plan that was kept. */
    final long[] start;

    final long[] end;

    /** What a tick of a missed hard limit costs. After a change, time the whole plan again. */
    double penalty = 1;

    private final Shop shop;
    private final Plan plan;
    private final Floor floor;
    private final Chains chains;
    private final Tally tally;
    private final BooleanSupplier stopped;
    private final int window;

    // By position, for all before it.
    private final int[] placed;
    private final double[] trialValue;
    private final double[] keptValue;

    /** The floor agrees with the plan before this position. */
    private int valid;

    private long work;
    private double value;
    private double cost;
    private boolean feasible;

    // Since the last judgement.
    private long drift;
    private boolean changed;

    /** It asks whether it has been {@code stopped} after every few thousand positions. */
    Decoder(Plan plan, BooleanSupplier stopped) {
        this.plan = plan;
        this.stopped = stopped;
        shop = plan.shop;
        floor = new Floor(shop);
        chains = new Chains(shop, floor);
        tally = new Tally(shop, floor);
        window = plan.size() <= SHORT_LIST ? SHORT_LIST : WINDOW + 2 * shop.machines();
        start = new long[plan.size()];
        end = new long[plan.size()];
        placed = new int[plan.size() + 1];
        trialValue = new double[placed.length];
        keptValue = new double[placed.length];
    }

    /** Whether operations go into gaps on machines, or behind the last. After a change, time the whole plan again. */
    void fillGaps(boolean fill) {
        floor.lookBack(fill ? Floor.FILLING : 0);
    }

    /** The changed plan's cost with penalties, or {@link #REJECTED} if it is, or looks set to end, above the limit. */
    double time(double limit) {
        int at = Math.min(valid, plan.low);
        floor.keep(placed[at]);
        int judgement = limit == REJECTED ? Integer.MAX_VALUE : plan.high + window;
        double lastRise = REJECTED;
        while (at < plan.size()) {
            place(plan.list[at]);
            valid = ++at;
            placed[at] = floor.count();
            trialValue[at] = tally.cost() + penalty * tally.excess();
            if (((++work & POLL_MASK) == 0 && stopped.getAsBoolean()) || trialValue[at] > limit) {
                return REJECTED;
            }
            if (at == plan.high + 1 || at == judgement) {
                double rise = trialValue[at] - keptValue[at];
                boolean hopeless = rise > limit - value && (!changed || (drift >= 0 && rise >= lastRise));
                // A move that changes nothing is not worth timing a long rest for.
                boolean idle = rise == 0 && !changed && plan.size() - at > 2 * SHORT_LIST;
                if (at == judgement && (hopeless || idle)) {
                    return REJECTED;
                }
                judgement += at == judgement ? window : 0;
                lastRise = rise;
                drift = 0;
                changed = false;
            }
        }
        double total = trialValue[at] + tally.maxLoadCost();
        return total > limit ? REJECTED : total;
    }

    /** Keeps the change that has just been timed to the end. */
    void keep() {
        for (int at = plan.low; at < plan.size(); at++) {
            int step = plan.list[at];
            boolean empty = plan.option[step] == Plan.EMPTY;
            start[step] = empty ? end[step - 1] : floor.start(plan.operation(step));
            end[step] = empty ? end[step - 1] : floor.end(plan.operation(step));
            plan.keepTime(step, start[step]);
            keptValue[at + 1] = trialValue[at + 1];
        }
        cost = tally.cost() + tally.maxLoadCost();
        value = cost + penalty * tally.excess();
        feasible = tally.excess() == 0;
        plan.keep();
    }

    void undo() {
        valid = Math.min(valid, plan.low);
        plan.undo();
    }

    /** Times the whole plan and keeps it, unless it is stopped. */
    boolean keepAll() {
        plan.touchAll();
        boolean timed = time(REJECTED) != REJECTED;
        if (timed) {
            keep();
        }
        return timed;
    }

    /** Drops the wanted starts that hold nothing back, in a plan without ties. */
    void dropIdleWishes() {
        floor.keep(0);
        valid = 0;
        for (int step : plan.list) {
            int option = plan.option[step];
            if (option != Plan.EMPTY) {
                if (floor.earliest(option, floor.ready(plan.operation(step))) >= plan.wanted[step]) {
                    plan.wanted[step] = 0;
                }
                placeAlone(step);
            }
        }
    }

    /** The kept plan's cost with penalties. */
    double value() {
        return value;
    }

    /** The kept plan's cost, or {@link #REJECTED} if it breaks a hard limit. */
    double cost() {
        return feasible ? cost : REJECTED;
    }

    /** The positions timed so far. */
    long work() {
        return work;
    }

    /** The schedule, directly after it was kept. It shares arrays that will change. */
    ShopSolution solution() {
        return floor.solution();
    }

    private void place(int step) {
        if (plan.isPassive(step)) {
            return;
        }
        int count = floor.count();
        int head = plan.operation(step);
        int length = 1;
        while (step + length < plan.size() && plan.tied[step + length]) {
            length++;
        }
        if (length == 1 || !placeChain(step, length)) {
            for (int rank = 0; rank < length; rank++) {
                placeAlone(step + rank);
            }
        }
        for (int rank = 0; rank < length; rank++) {
            tally.add(head + rank, count + rank);
            long shift = floor.end(head + rank) - end[step + rank];
            drift += shift;
            changed |= shift != 0;
        }
    }

    private boolean placeChain(int step, int length) {
        int head = plan.operation(step);
        for (int rank = 0; rank < length; rank++) {
            chains.want(head + rank, plan.option[step + rank], plan.wanted[step + rank]);
        }
        return chains.place(head, head + length);
    }

    private void placeAlone(int step) {
        int option = plan.option[step];
        floor.place(option, floor.earliest(option, Math.max(plan.wanted[step], floor.ready(shop.operationOf(option)))));
    }
}
