package dev.gapless.heuristics.shop.general;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.search.Indices;
import dev.gapless.heuristics.shop.general.FlatShop.Choice;
import dev.gapless.heuristics.shop.general.FlatShop.Step;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Random changes to a {@link ListTimer}'s list. Each lifts a few operations out and puts them back elsewhere. */
final class ListMoves {
    // How often each kind is drawn.
    private static final int PASS = 10;
    private static final int MACHINE = 8;
    private static final int SHIFT = 25;
    private static final int SWAP = 35;

    // The most rivals that an operation or a job passes.
    private static final int REACH = 4;
    private static final int JOB_REACH = 16;

    /** The share of job moves that take only a job's head or tail. */
    private static final double PART = 0.3;

    // The share of moves after which machines are chosen anew, and for how many positions past the change.
    private static final double CHOOSING = 0.6;
    private static final int BEYOND = 4;

    /** Moves of one operation are judged cooler, so that the schedule stays tight while jobs still change places. */
    private static final double FINE_HEAT = 0.3;

    private final Shop shop;
    private final Step[] steps;
    private final Choice[] choices;
    private final ListTimer timer;
    private final SplittableRandom random;
    private final int size;

    /** By operation, those that wait for it. */
    private final int[][] after;

    /** By operation, the position before which it is put back, or -1 if it is not lifted. */
    private final int[] target;

    /** The lifted operations. */
    private final int[] lifted;

    /** By lifted operation. */
    private final int[] option;

    private int count;

    private enum Part {
        WHOLE,
        HEAD,
        TAIL
    }

    ListMoves(FlatShop flat, ListTimer timer, SplittableRandom random) {
        shop = flat.shop;
        steps = flat.steps;
        choices = flat.choices;
        this.timer = timer;
        this.random = random;
        size = steps.length;
        after = Indices.inverse(Arrays.stream(steps).map(Step::before).toArray(int[][]::new), size);
        target = new int[size];
        Arrays.fill(target, -1);
        lifted = new int[size];
        option = new int[size];
    }

    /** Tries one move, and tells whether it was kept. */
    boolean attempt(double temperature) {
        int op = random.nextInt(size);
        int kind = random.nextInt(PASS + MACHINE + SHIFT + SWAP);
        boolean forward = random.nextBoolean();
        if (kind < PASS) {
            pass(op, forward);
        } else if (kind < PASS + MACHINE) {
            changeMachine(op, forward);
        } else if (kind < PASS + MACHINE + SHIFT) {
            shiftJob(op, forward);
        } else {
            swapJobs(op, forward);
        }
        boolean fine = kind < PASS + MACHINE;
        boolean chooseAnew = (kind < PASS || !fine) && random.nextDouble() < CHOOSING;
        return count > 0 && apply(fine ? FINE_HEAT * temperature : temperature, chooseAnew);
    }

    /** An operation passes a near rival for its machine or resource. */
    private void pass(int op, boolean forward) {
        int rival = rival(op, forward, 1 + random.nextInt(1 + random.nextInt(REACH)), random.nextBoolean());
        if (rival >= 0) {
            carry(op, timer.position[rival] + (forward ? 1 : 0), forward);
        }
    }

    /** An operation goes to another machine, or changes machines with a neighbour there. */
    private void changeMachine(int op, boolean forward) {
        int others = shop.endOption(op) - shop.firstOption(op) - 1;
        if (others == 0) {
            return;
        }
        int own = optionOf(op);
        int chosen = shop.firstOption(op) + random.nextInt(others);
        chosen += chosen >= own ? 1 : 0;
        int direction = forward ? 1 : -1;
        int at = timer.position[op] + direction;
        while (at >= 0 && at < size && choices[timer.list[at]].machine() != choices[chosen].machine()) {
            at += direction;
        }
        int way = at >= 0 && at < size ? random.nextInt(3) : 0;
        carry(op, way == 1 ? at + (forward ? 1 : 0) : timer.position[op], forward);
        option[op] = chosen;
        if (way == 2) {
            int other = choices[timer.list[at]].op();
            int exchanged = optionOn(other, choices[own].machine());
            if (exchanged >= 0) {
                lift(other, at);
                option[other] = exchanged;
            }
        }
    }

    /** A job passes a rival on one machine, and its other operations follow without waiting. */
    private void shiftJob(int op, boolean forward) {
        int rival = rival(op, forward, 1 + random.nextInt(1 + random.nextInt(JOB_REACH)), false);
        if (rival < 0) {
            return;
        }
        int work = choices[optionOf(op)].duration();
        int begin = forward ? timer.end[rival] - work : timer.start[rival];
        int at = timer.position[rival] + (forward ? 1 : 0);
        lift(op, at);
        boolean whole = random.nextDouble() >= PART;
        int time = begin;
        int place = at;
        for (int each = op; !shop.isFirst(each) && (whole || !forward); each--) {
            time = Math.max(steps[op].release(), earlier(each - 1, time - steps[each].minWait()));
            place = Math.min(place, positionAt(time, place));
            if (!forward && place > timer.position[each - 1]) {
                break;
            }
            lift(each - 1, place);
        }
        time = begin;
        place = at;
        for (int each = op; !shop.isLast(each) && (whole || forward); each++) {
            time = later(each, time) + steps[each + 1].minWait();
            place = Math.max(place, positionAt(time, place));
            if (forward && place <= timer.position[each + 1]) {
                break;
            }
            lift(each + 1, place);
        }
    }

    private int earlier(int op, int time) {
        Choice choice = choices[optionOf(op)];
        return choice.table().clock[Math.max(0, choice.table().upTime[Math.max(0, time)] - choice.duration())];
    }

    private int later(int op, int time) {
        Choice choice = choices[optionOf(op)];
        UpTable table = choice.table();
        int up = table.upTime[Math.max(0, Math.min(time, table.upTime.length - 1))] + choice.duration();
        return table.clock[Math.min(up, table.clock.length - 1)];
    }

    /** Two jobs take each other's places and machines, wherever they can use the same machine. */
    private void swapJobs(int op, boolean forward) {
        int rival = rival(op, forward, 1 + random.nextInt(1 + random.nextInt(JOB_REACH)), false);
        if (rival >= 0 && shop.jobOf(rival) != shop.jobOf(op)) {
            Part part = random.nextDouble() >= PART ? Part.WHOLE : random.nextBoolean() ? Part.HEAD : Part.TAIL;
            takePlaces(op, rival, part);
            takePlaces(rival, op, part);
        }
    }

    private void takePlaces(int op, int rival, Part part) {
        int route = shop.routeOf(op);
        int first = part == Part.TAIL ? op : shop.firstOperation(route);
        int end = part == Part.HEAD ? op + 1 : shop.endOperation(route);
        int next = part == Part.TAIL ? rival : shop.firstOperation(shop.routeOf(rival));
        int rivalEnd = part == Part.HEAD ? rival + 1 : shop.endOperation(shop.routeOf(rival));
        int unmatched = first;
        int time = 0;
        int place = 0;
        for (int each = first; each < end; each++) {
            int other = next;
            while (other < rivalEnd && optionOn(each, choices[optionOf(other)].machine()) < 0) {
                other++;
            }
            if (other < rivalEnd) {
                next = other + 1;
                time = timer.start[other];
                place = Math.max(place, timer.position[other]);
                lift(each, place);
                option[each] = optionOn(each, choices[optionOf(other)].machine());
                for (int back = each - 1, when = time; back >= unmatched; back--) {
                    when = Math.max(steps[op].release(), earlier(back, when - steps[back + 1].minWait()));
                    lift(back, Math.min(target[back + 1], positionAt(when, place)));
                }
                unmatched = end;
            } else if (unmatched == end) {
                time = later(each - 1, time) + steps[each].minWait();
                place = Math.max(place, positionAt(time, place));
                lift(each, place);
            }
        }
    }

    /** The operation so many places away among those on the same machine, or perhaps resource, or else -1. */
    private int rival(int op, boolean forward, int distance, boolean byResource) {
        int machine = choices[optionOf(op)].machine();
        int unit = byResource && steps[op].endUnit() > 0 ? steps[op].endUnit() : -1;
        int direction = forward ? 1 : -1;
        int left = distance;
        for (int at = timer.position[op] + direction; at >= 0 && at < size; at += direction) {
            Choice met = choices[timer.list[at]];
            if ((met.machine() == machine || steps[met.op()].endUnit() == unit) && --left == 0) {
                return met.op();
            }
        }
        return -1;
    }

    /** Where the list is at a time, looking from a position. */
    private int positionAt(int time, int from) {
        int at = from;
        while (at < size && timer.start[choices[timer.list[at]].op()] < time) {
            at++;
        }
        while (at > 0 && timer.start[choices[timer.list[at - 1]].op()] >= time) {
            at--;
        }
        return at;
    }

    private int optionOf(int op) {
        return timer.list[timer.position[op]];
    }

    private int optionOn(int op, int machine) {
        for (int each = shop.firstOption(op); each < shop.endOption(op); each++) {
            if (choices[each].machine() == machine) {
                return each;
            }
        }
        return -1;
    }

    private void lift(int op, int to) {
        if (target[op] < 0) {
            lifted[count++] = op;
            option[op] = optionOf(op);
        }
        target[op] = to;
    }

    /** Lifts an operation, with all that it must stay ahead of, or behind. */
    private void carry(int op, int to, boolean forward) {
        lift(op, to);
        for (int other : forward ? after[op] : steps[op].before()) {
            if (forward ? placeOf(other) < 2 * to : placeOf(other) > 2 * to) {
                carry(other, to, forward);
            }
        }
    }

    /** Orders lifted operations and others alike. */
    private int placeOf(int op) {
        return target[op] < 0 ? 2 * timer.position[op] + 1 : 2 * target[op];
    }

    /** Mends precedences, and sorts the lifted operations. Those with one target keep their order. */
    private void arrange() {
        for (int rank = 0, moved = count; rank < moved; rank++) {
            int op = lifted[rank];
            carry(op, target[op], true);
            carry(op, target[op], false);
        }
        for (int rank = 1; rank < count; rank++) {
            int op = lifted[rank];
            int to = rank;
            for (; to > 0 && precedes(op, lifted[to - 1]); to--) {
                lifted[to] = lifted[to - 1];
            }
            lifted[to] = op;
        }
    }

    private boolean precedes(int op, int other) {
        return target[op] < target[other]
                || (target[op] == target[other] && timer.position[op] < timer.position[other]);
    }

    private boolean apply(double temperature, boolean chooseAnew) {
        arrange();
        int low = size;
        int high = 0;
        for (int rank = 0; rank < count; rank++) {
            int op = lifted[rank];
            low = Math.min(low, Math.min(target[op], timer.position[op]));
            high = Math.max(high, Math.max(target[op] - 1, timer.position[op]));
        }
        int free = low;
        int next = 0;
        for (int at = low; free <= high; at++) {
            while (next < count && target[lifted[next]] == at) {
                timer.trial[free++] = option[lifted[next++]];
            }
            if (at <= high && target[choices[timer.list[at]].op()] < 0) {
                timer.trial[free++] = timer.list[at];
            }
        }
        while (count > 0) {
            target[lifted[--count]] = -1;
        }
        if (chooseAnew) {
            high = Math.min(size - 1, high + BEYOND);
            for (int at = low; at <= high; at++) {
                int op = choices[timer.trial[at]].op();
                timer.trial[at] ^= shop.endOption(op) - shop.firstOption(op) > 1 ? -1 : 0;
            }
        }
        return timer.attempt(low, high, (long) (-temperature * Math.log(1 - random.nextDouble())));
    }
}
