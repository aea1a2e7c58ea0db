package dev.gapless.heuristics.shop.ngats;

import dev.gapless.core.problem.Shop;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * A plan's precedence graph with one operation lifted out, whose heads and tails price every way of putting it back
 * (the k-insertion of Mastrolilli and Gambardella). A lifted operation has duration 0, so it stays only in its job.
 */
final class Precedences {
    static final int NONE = -1;

    private final Shop shop;
    private final long[] duration;
    private final int[] machine;
    private final int[] jobBefore;
    private final int[] jobAfter;
    private final int[] machineBefore;
    private final int[] machineAfter;
    private final int[] firstOn;
    private final int[] lastOn;

    /** The longest path up to an operation's end, and from its start on. */
    private final long[] end;

    private final long[] rest;

    /** Whether an operation must come after the lifted one, or before it. */
    private final boolean[] follows;

    private final boolean[] precedes;

    private final TimedOrder plan;
    private int lifted = NONE;
    private long makespan;

    Precedences(Shop shop, TimedOrder plan) {
        this.shop = shop;
        this.plan = plan;
        int size = shop.operations();
        duration = new long[size];
        machine = new int[size];
        jobBefore = new int[size];
        jobAfter = new int[size];
        machineBefore = new int[size];
        machineAfter = new int[size];
        firstOn = new int[shop.machines()];
        lastOn = new int[shop.machines()];
        end = new long[size];
        rest = new long[size];
        follows = new boolean[size];
        precedes = new boolean[size];
        for (int op = 0; op < size; op++) {
            duration[op] = shop.duration(plan.option()[op]);
            machine[op] = shop.machine(plan.option()[op]);
            jobBefore[op] = shop.isFirst(op) ? NONE : op - 1;
            jobAfter[op] = shop.isLast(op) ? NONE : op + 1;
        }
        lift(NONE);
    }

    /** Lifts this operation, or none, in place of the one lifted before. O(operations + machines). */
    void lift(int operation) {
        if (lifted != NONE) {
            duration[lifted] = shop.duration(plan.option()[lifted]);
        }
        lifted = operation;
        if (lifted != NONE) {
            duration[lifted] = 0;
        }
        sweepForward();
        sweepBackward();
    }

    /** The longest path through an operation. */
    long through(int op) {
        return end[op] + rest[op] - duration[op];
    }

    /** Every place on an option's machine where the lifted operation closes no cycle, but for the one it came from. */
    void insertions(int option, Consumer<Move> moves) {
        boolean home = option == plan.option()[lifted];
        long length = shop.duration(option);
        if (length == 0) {
            if (!home) {
                moves.accept(new Move(lifted, option, NONE, makespan, through(lifted)));
            }
            return;
        }
        int previous = NONE;
        int next = firstOn[shop.machine(option)];
        while (!marked(follows, previous)) {
            if (!marked(precedes, next) && !(home && next == machineAfter[lifted])) {
                long through =
                        Math.max(end[lifted], at(end, previous)) + length + Math.max(rest[lifted], at(rest, next));
                moves.accept(new Move(lifted, option, next, Math.max(makespan, through), through));
            }
            if (next == NONE) {
                return;
            }
            previous = next;
            next = machineAfter[next];
        }
    }

    /** The plan after a move: whatever must wait for the moved operation goes behind it, and all else ahead. */
    TimedOrder apply(Move move, Evaluator evaluator) {
        lift(move.operation());
        int[] order = new int[duration.length];
        int placed = 0;
        for (int op : plan.order()) {
            follows[op] = op == lifted || op == move.before() || waits(op);
            if (!follows[op]) {
                order[placed++] = op;
            }
        }
        order[placed++] = lifted;
        for (int op : plan.order()) {
            if (follows[op] && op != lifted) {
                order[placed++] = op;
            }
        }
        int[] option = plan.option().clone();
        option[lifted] = move.option();
        return evaluator.evaluate(option, order);
    }

    private void sweepForward() {
        Arrays.fill(lastOn, NONE);
        makespan = 0;
        for (int op : plan.order()) {
            machineBefore[op] = NONE;
            if (duration[op] > 0) {
                machineBefore[op] = lastOn[machine[op]];
                lastOn[machine[op]] = op;
            }
            end[op] = Math.max(at(end, jobBefore[op]), at(end, machineBefore[op])) + duration[op];
            follows[op] = op == lifted || waits(op);
            makespan = Math.max(makespan, end[op]);
        }
    }

    private void sweepBackward() {
        Arrays.fill(firstOn, NONE);
        for (int place = duration.length - 1; place >= 0; place--) {
            int op = plan.order()[place];
            machineAfter[op] = firstOn[machine[op]];
            int next = NONE;
            if (duration[op] > 0) {
                next = machineAfter[op];
                firstOn[machine[op]] = op;
            }
            rest[op] = Math.max(at(rest, jobAfter[op]), at(rest, next)) + duration[op];
            precedes[op] = op == lifted || marked(precedes, jobAfter[op]) || marked(precedes, next);
        }
    }

    private boolean waits(int op) {
        return marked(follows, jobBefore[op]) || marked(follows, machineBefore[op]);
    }

    private static long at(long[] times, int op) {
        return op == NONE ? 0 : times[op];
    }

    private static boolean marked(boolean[] marks, int op) {
        return op != NONE && marks[op];
    }
}
