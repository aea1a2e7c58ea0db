package dev.gapless.heuristics.shop.general;

import dev.gapless.core.problem.ShopSolution;
import dev.gapless.heuristics.shop.general.FlatShop.Choice;
import dev.gapless.heuristics.shop.general.FlatShop.Step;
import java.util.Arrays;

/**
 * Times a list of options, each behind all before it on its machine and on a unit of its resource. It fills a gap only
 * by changing the list, so the floor's state is a few numbers, which it remembers for every block of positions. It may
 * give up on a change that looks bad, but the cost of one that it keeps is exact.
 */
final class ListTimer {
    private static final int BLOCK = 8;

    /** A wait of so many mean operations is a gap, which one of the next few in the list may fill. */
    private static final double GAP = 1.5;

    private static final int LOOK_AHEAD = 6;

    /** The options, in the order of placing. The complement of one stands for its operation's that ends first. */
    final int[] list;

    /** The list to be tried. Between trials it equals the kept one. */
    final int[] trial;

    // By operation, in the kept list.
    final int[] position;
    final int[] start;
    final int[] end;

    private final FlatShop flat;
    private final Step[] steps;
    private final Choice[] choices;
    private final int machines;
    private final int blocks;
    private final int[] state;

    // By operation.
    private final int[] trialStart;
    private final int[] trialEnd;

    // By block, for all before it.
    private final int[] states;
    private final int[] trialStates;
    private final long[] costs;
    private final long[] trialCosts;

    // By operation, its job and those of the operations before it. Jobs that share a bit only fill fewer gaps.
    private final long[] jobBit;
    private final long[] waitsFor;

    private final int gap;

    // In a trial: the first position that may change, the last that has, and the start that was last placed.
    private int mendFrom;
    private int reached;
    private int latest;

    ListTimer(FlatShop flat) {
        gap = (int) (GAP * flat.meanWork);
        this.flat = flat;
        steps = flat.steps;
        choices = flat.choices;
        machines = flat.shop.machines();
        list = new int[steps.length];
        trial = new int[steps.length];
        position = new int[steps.length];
        start = new int[steps.length];
        end = new int[steps.length];
        trialStart = new int[steps.length];
        trialEnd = new int[steps.length];
        blocks = (steps.length + BLOCK - 1) / BLOCK;
        state = new int[flat.width];
        states = new int[(blocks + 1) * flat.width];
        trialStates = new int[states.length];
        costs = new long[blocks + 1];
        trialCosts = new long[blocks + 1];
        jobBit = new long[steps.length];
        Arrays.setAll(jobBit, op -> 1L << flat.shop.jobOf(op));
        waitsFor = new long[steps.length];
        for (int op = 0; op < steps.length; op++) {
            for (int earlier : steps[op].before()) {
                waitsFor[op] |= jobBit[earlier];
            }
        }
    }

    long cost() {
        return costs[blocks];
    }

    /** Keeps a list, in which every operation must be behind those that it waits for. */
    void load(int[] options) {
        System.arraycopy(options, 0, trial, 0, trial.length);
        attempt(0, trial.length - 1, Long.MAX_VALUE);
    }

    /** Puts the list in order of start, which delays nothing. */
    void sort() {
        int low = trial.length;
        for (int at = 1; at < trial.length; at++) {
            int option = trial[at];
            int time = start[choices[option].op()];
            int to = at;
            for (; to > 0 && start[choices[trial[to - 1]].op()] > time; to--) {
                trial[to] = trial[to - 1];
                low = Math.min(low, to - 1);
            }
            trial[to] = option;
        }
        if (low < trial.length) {
            attempt(low, trial.length - 1, Long.MAX_VALUE);
        }
    }

    /** Keeps the trial, changed from one position up to another, if the cost rises by no more than is allowed. */
    boolean attempt(int low, int high, long allowed) {
        int first = low / BLOCK;
        int width = state.length;
        System.arraycopy(states, first * width, state, 0, width);
        long cost = costs[first];
        reached = high;
        mendFrom = allowed == Long.MAX_VALUE ? trial.length : low;
        latest = first == 0 ? 0 : start[choices[list[first * BLOCK - 1]].op()];
        for (int block = first + 1; block <= blocks; block++) {
            int from = (block - 1) * BLOCK;
            int drift = 0;
            for (int at = from, to = Math.min(trial.length, from + BLOCK); at < to; at++) {
                int op = place(at);
                cost += charge(op);
                drift += trialEnd[op] - end[op];
            }
            // Past the change, a rise is seldom won back unless operations end sooner.
            boolean settled = from > high && drift >= 0;
            if (cost - cost() > allowed || (settled && cost - costs[block] > allowed)) {
                undo(low, reached);
                return false;
            }
            trialCosts[block] = cost;
            System.arraycopy(state, 0, trialStates, block * width, width);
        }
        keep(first, low, reached);
        return true;
    }

    /** Takes back the trial's changes. */
    private void undo(int low, int high) {
        System.arraycopy(list, low, trial, low, high + 1 - low);
        System.arraycopy(end, 0, trialEnd, 0, end.length);
    }

    ShopSolution solution() {
        ShopSolution solution = new ShopSolution(new int[list.length], new long[list.length]);
        for (int op = 0; op < list.length; op++) {
            solution.option()[op] = list[position[op]];
            solution.start()[op] = start[op];
        }
        return solution;
    }

    private void keep(int first, int low, int high) {
        int width = state.length;
        System.arraycopy(trialStates, (first + 1) * width, states, (first + 1) * width, (blocks - first) * width);
        System.arraycopy(trialCosts, first + 1, costs, first + 1, blocks - first);
        System.arraycopy(trial, low, list, low, high + 1 - low);
        System.arraycopy(trialEnd, 0, end, 0, end.length);
        for (int at = low; at < list.length; at++) {
            int op = choices[list[at]].op();
            position[op] = at;
            start[op] = trialStart[op];
        }
    }

    /** A job is charged from its first operation on for the earliest end that is left to it. */
    private long charge(int op) {
        Step step = steps[op];
        long late = Math.max(0, trialEnd[op] - step.due());
        return step.rate()
                * (flat.shop.isFirst(op) ? late : late - Math.max(0, trialEnd[op - 1] - steps[op - 1].due()));
    }

    private Choice choiceAt(int at) {
        int option = trial[at];
        return choices[option < 0 ? soonest(choices[~option].op()) : option];
    }

    /** Brings forward an operation that can start a gap sooner than the one at a position, if there is one. */
    private boolean fillGap(int at, int begin) {
        long unplaced = jobBit[choices[trial[at]].op()];
        for (int next = at + 1, last = Math.min(trial.length - 1, at + LOOK_AHEAD); next <= last; next++) {
            int option = trial[next];
            int op = choices[option < 0 ? ~option : option].op();
            if ((waitsFor[op] & unplaced) == 0) {
                Choice choice = choiceAt(next);
                int up = firstUpTime(choice, ready(steps[op]));
                if (choice.table().clock[up] + gap < begin) {
                    System.arraycopy(trial, at, trial, at + 1, next - at);
                    trial[at] = option;
                    reached = Math.max(reached, next);
                    return true;
                }
            }
            unplaced |= jobBit[op];
        }
        return false;
    }

    private int place(int at) {
        int op = place(at, at >= mendFrom);
        return op >= 0 ? op : place(at, false);
    }

    /** The operation that it placed, or -1 if it changed the list instead. */
    private int place(int at, boolean mend) {
        int option = trial[at];
        if (option < 0) {
            option = soonest(choices[~option].op());
            trial[at] = option;
        }
        Choice choice = choices[option];
        int op = choice.op();
        Step step = steps[op];
        int up = firstUpTime(choice, ready(step));
        int begin = choice.table().clock[up];
        if (mend && begin > latest + gap && fillGap(at, begin)) {
            return -1;
        }
        latest = begin;
        int finish = choice.table().clock[up + choice.duration() - 1] + 1;
        state[choice.machine()] = up + choice.duration();
        state[machines + choice.machine()] = choice.family();
        trialStart[op] = begin;
        trialEnd[op] = finish;
        if (step.firstUnit() < step.endUnit()) {
            hold(step, begin, finish);
        }
        return op;
    }

    private int ready(Step step) {
        int time = step.release();
        for (int earlier : step.before()) {
            time = Math.max(time, trialEnd[earlier] + step.minWait());
        }
        return step.firstUnit() < step.endUnit() ? Math.max(time, state[step.firstUnit()]) : time;
    }

    private int firstUpTime(Choice choice, int ready) {
        UpTable table = choice.table();
        int setUp = state[choice.machine()] + choice.setup()[state[machines + choice.machine()]];
        int up = Math.max(table.upTime[ready], setUp);
        while (choice.unbroken() > 1 && up + choice.unbroken() > table.nextBreak[up]) {
            up = table.nextBreak[up];
        }
        return up;
    }

    private int soonest(int op) {
        int ready = ready(steps[op]);
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int option = flat.shop.firstOption(op); option < flat.shop.endOption(op); option++) {
            Choice choice = choices[option];
            int finish = choice.table().clock[firstUpTime(choice, ready) + choice.duration() - 1];
            if (finish < least) {
                least = finish;
                best = option;
            }
        }
        return best;
    }

    /** Takes the unit that came free last before the start. The units stay in rising order. */
    private void hold(Step step, int begin, int finish) {
        int last = step.endUnit() - 1;
        for (int unit = step.firstUnit(); unit < last; unit++) {
            int next = state[unit + 1];
            int own = state[unit];
            state[unit] = next <= begin ? own : Math.min(next, own <= begin ? finish : Math.max(own, finish));
        }
        state[last] = Math.max(state[last], finish);
    }
}
