package dev.gapless.exact.preemptive;

import dev.gapless.core.problem.PreemptiveMachine;
import java.util.Arrays;

/**
 * One job's cheapest start, end and slots between them, under prices on cells. It need not buy the first slot of its
 * span, and otherwise the answer is exact.
 *
 * <p>Cells are cut into <em>parts</em> where the job's windows or costs change. Given the parts of its start and its
 * end, the job buys its last slot and the cheapest others of three kinds: those between at their price, and those of
 * either part at their price plus the cost of stretching the span over them. No kind gets cheaper as more is bought, so
 * greed is optimal.
 */
final class CellPurchase {
    private static final int OWN_CUTS = 8;

    private final PreemptiveMachine problem;
    private final long scale;
    private final long[] marks = new long[5];
    private CheapestSlots held = new CheapestSlots(0);
    /** By part. */
    private long[] begin = new long[0];

    private long[] price = new long[0];
    private int[] cell = new int[0];
    /** By part, the lowest price and the lowest cost of ending, there or later. */
    private long[] leastPrice = new long[0];

    private long[] leastEnd = new long[0];
    private int parts;
    /** The job may start in the parts up to the one, and end in those from the other on. */
    private int lastOpening;

    private int firstClosing;

    private int job;
    private long duration;
    private long due;
    /** Scaled rates. Earliness counts at the start or at the end. */
    private long earlyStart;

    private long earlyEnd;
    private long tardy;
    private long wip;

    private long best;
    private int bestOpening;
    private int bestClosing;
    /** The slots that {@link #close} bought in the closing part. */
    private long closingSlots;

    CellPurchase(PreemptiveMachine problem, long scale) {
        this.problem = problem;
        this.scale = scale;
    }

    /** Lays out what this job may buy. */
    void offer(int buyer, EventWindows windows, Grid grid, long[] prices) {
        job = buyer;
        duration = problem.duration(job);
        due = problem.due(job);
        earlyStart = problem.earlinessFromStart() ? scale * problem.earlinessRate(job) : 0;
        earlyEnd = scale * problem.earlinessRate(job) - earlyStart;
        tardy = windows.latest(EventWindows.endOf(job)) > due ? scale * problem.tardinessRate(job) : 0;
        wip = scale * problem.wipRate(job);
        if (begin.length < grid.cells() + OWN_CUTS) {
            allocate(2 * grid.cells() + OWN_CUTS);
        }
        cut(windows, grid, prices);
        leastPrice[parts] = Long.MAX_VALUE;
        leastEnd[parts] = Long.MAX_VALUE;
        for (int part = parts - 1; part >= 0; part--) {
            leastPrice[part] = Math.min(leastPrice[part + 1], price[part]);
            long here = part < firstClosing ? Long.MAX_VALUE : endCost(begin[endsLate(part) ? part + 1 : part]);
            leastEnd[part] = Math.min(leastEnd[part + 1], here);
        }
    }

    /** The least that the job pays. Its events in {@code chosen} are a hint, and are replaced. */
    long buy(long[] chosen, long[] bought) {
        best = Relaxation.NEVER;
        int found = Arrays.binarySearch(begin, 0, parts, chosen[EventWindows.startOf(job)]);
        int hint = Math.max(0, Math.min(lastOpening, found >= 0 ? found : -found - 2));
        search(hint, firstClosingFor(hint, firstClosing));
        int closing = firstClosing;
        for (int opening = 0; opening <= lastOpening && closing < parts; opening++) {
            closing = firstClosingFor(opening, closing);
            if (opening != hint) {
                search(opening, closing);
            }
        }
        trace(chosen, bought);
        return best;
    }

    /** Narrows the job's windows to the parts in which it can pay at most so much. False if there are none. */
    boolean trim(EventWindows windows, long most) {
        int firstStart = parts;
        int lastStart = -1;
        int firstEnd = parts;
        int lastEnd = -1;
        int first = firstClosing;
        for (int opening = 0; opening <= lastOpening; opening++) {
            first = firstClosingFor(opening, first);
            open(opening, first);
            for (int closing = first; closing < parts && floor(opening, closing) <= most; closing++) {
                if (close(opening, closing) <= most) {
                    firstStart = Math.min(firstStart, opening);
                    lastStart = opening;
                    firstEnd = Math.min(firstEnd, closing);
                    lastEnd = Math.max(lastEnd, closing);
                }
                pass(opening, closing);
            }
        }
        return lastStart >= 0
                && windows.narrow(EventWindows.startOf(job), begin[firstStart], begin[lastStart + 1])
                && windows.narrow(EventWindows.endOf(job), begin[firstEnd] + 1, begin[lastEnd + 1]);
    }

    private void allocate(int capacity) {
        held = new CheapestSlots(capacity);
        begin = new long[capacity];
        price = new long[capacity];
        cell = new int[capacity];
        leastPrice = new long[capacity];
        leastEnd = new long[capacity];
    }

    /** A start that has only one value gets an empty part. */
    private void cut(EventWindows windows, Grid grid, long[] prices) {
        long now = windows.earliest(EventWindows.startOf(job));
        long lastStart = windows.latest(EventWindows.startOf(job));
        long firstLastSlot = windows.earliest(EventWindows.endOf(job)) - 1;
        long lastEnd = windows.latest(EventWindows.endOf(job));
        marks[0] = lastStart;
        marks[1] = firstLastSlot;
        marks[2] = lastEnd;
        marks[3] = due - duration;
        marks[4] = due;
        Arrays.sort(marks);
        int within = grid.cellAt(now);
        parts = 0;
        lastOpening = 0;
        if (now == lastStart) {
            append(now, within, prices);
        }
        for (int mark = 0; now < lastEnd; mark++) {
            while (now < marks[mark]) {
                within += now == grid.begin(within + 1) ? 1 : 0;
                append(now, within, prices);
                now = Math.min(marks[mark], grid.begin(within + 1));
            }
            lastOpening = now == lastStart ? parts - 1 : lastOpening;
            firstClosing = now == firstLastSlot ? parts : firstClosing;
        }

        begin[parts] = now;
    }

    private void append(long time, int within, long[] prices) {
        begin[parts] = time;
        cell[parts] = within;
        price[parts++] = prices[within];
    }

    /** The first part, from the given one on, that leaves room for the work. */
    private int firstClosingFor(int opening, int from) {
        int closing = from;
        while (closing < parts && begin[closing + 1] - begin[opening] < duration) {
            closing++;
        }
        return closing;
    }

    private void search(int opening, int first) {
        if (first == parts
                || startCost(begin[opening + 1]) + leastEnd[first] + duration * leastPrice[opening] >= best) {
            return;
        }
        open(opening, first);
        // Once the job has no use for the opening part, it does as well by starting in the next.
        long useful = opening < lastOpening ? openingPrice(opening) : Long.MIN_VALUE;
        for (int closing = first; closing < parts && floor(opening, closing) < best; closing++) {
            if (closing > opening && held.limit() < useful) {
                return;
            }
            long cost = close(opening, closing);
            if (cost < best) {
                best = cost;
                bestOpening = opening;
                bestClosing = closing;
            }
            pass(opening, closing);
        }
    }

    /** Holds the cheapest slots before the closing part. They are shown cheaper end first, which saves sorting. */
    private void open(int opening, int closing) {
        held.reset(duration - 1);
        if (closing > opening) {
            boolean rising = price[opening] <= price[closing - 1];
            for (int step = 1; step < closing - opening; step++) {
                pass(opening, rising ? opening + step : closing - step);
            }
            pass(opening, opening);
        }
    }

    private void pass(int opening, int part) {
        held.add(part, part == opening ? openingPrice(part) : price[part], begin[part + 1] - begin[part]);
    }

    /** No end in this part or a later one costs less. */
    private long floor(int opening, int closing) {
        long saving = held.lots == 0 ? 0 : Math.max(0, held.price[held.lots - 1] - leastPrice[closing]);
        return startCost(begin[opening + 1])
                + leastEnd[closing]
                + held.total
                + (held.missing + 1) * leastPrice[closing]
                - (duration - 1 - held.missing) * saving;
    }

    /** The least cost with the start and the end in these parts. */
    private long close(int opening, int closing) {
        if (opening == closing) {
            long start = startWithin(opening);
            return startCost(start) + endCost(start + duration) + duration * price[opening];
        }
        long slots = held.missing + 1;
        long total = held.total;
        for (int lot = held.lots - 1; lot >= 0; lot--) {
            long swapped = Math.min(held.slots[lot], cheaperThan(closing, held.price[lot]) - slots);
            if (swapped <= 0) {
                break;
            }
            slots += swapped;
            total -= swapped * held.price[lot];
        }
        closingSlots = slots;
        return startCost(begin[opening + 1]) + total + slots * price[closing] + endCost(end(closing));
    }

    /** How many slots of the closing part cost no more than this, with the later end that they bring. */
    private long cheaperThan(int closing, long limit) {
        long width = begin[closing + 1] - begin[closing];
        boolean early = begin[closing] < due;
        long spare = limit - price[closing] - (early ? Math.max(0, wip - earlyEnd) : wip);
        if (spare <= 0) {
            return 0;
        }
        return early || tardy == 0 ? width : Math.min(width, (spare + tardy) / (2 * tardy) - (begin[closing] - due));
    }

    private void trace(long[] chosen, long[] bought) {
        long start = begin[bestOpening + 1];
        if (bestOpening == bestClosing) {
            start = startWithin(bestOpening);
            chosen[EventWindows.endOf(job)] = start + duration;
            bought[cell[bestOpening]] += duration;
        } else {
            open(bestOpening, bestClosing);
            close(bestOpening, bestClosing);
            chosen[EventWindows.endOf(job)] = end(bestClosing);
            bought[cell[bestClosing]] += closingSlots;
            long left = duration - closingSlots;
            for (int lot = 0; left > 0; lot++) {
                long slots = Math.min(left, held.slots[lot]);
                left -= slots;
                bought[cell[held.label[lot]]] += slots;
                start -= held.label[lot] == bestOpening ? slots : 0;
            }
        }
        chosen[EventWindows.startOf(job)] = start;
    }

    /** The best start for a job that lies within one part. */
    private long startWithin(int part) {
        return begin[part] < due - duration ? begin[part + 1] - duration : begin[part];
    }

    private long end(int closing) {
        return endsLate(closing) ? begin[closing + 1] : begin[closing] + closingSlots;
    }

    /** Whether waiting for the end of this part saves more earliness than it costs. */
    private boolean endsLate(int part) {
        return begin[part] < due && earlyEnd > wip;
    }

    private long openingPrice(int part) {
        return price[part] + wip + (begin[part] < due - duration ? earlyStart : 0);
    }

    /** With {@link #endCost}, adds up to the scaled {@link PreemptiveMachine#cost(int, long, long)}. */
    private long startCost(long start) {
        return earlyStart * Math.max(0, due - duration - start) - wip * (start + duration);
    }

    private long endCost(long end) {
        long late = end - due;
        return wip * end + (late > 0 ? tardy * late * late : -late * earlyEnd);
    }
}
