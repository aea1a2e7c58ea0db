package dev.gapless.exact.parallel;

import dev.gapless.core.method.Run;
import java.util.ArrayList;
import java.util.List;

/**
 * A {@link BackwardSearch} that fills a whole machine at once when few sets of waiting jobs add up to its boundary.
 * With finely divided times, such sums decide whether the machines can finish together, and a search job by job learns
 * of them only at its leaves.
 */
final class FillingSearch extends BackwardSearch {
    private static final double FEW_SETS = 3000;

    /** A wider range for a boundary than this share of the mean duration is better narrowed job by job. */
    private static final double NARROW = 0.25;

    /** So many steps of listing sums, or of ordering, take about as long as a node. */
    private static final int SUMS_PER_NODE = 48;

    private static final int ORDER_STEPS_PER_NODE = 6;

    private final MachineOrder machineOrder;
    private final long[] durations = new long[SubsetSums.MOST_ITEMS];

    /** The first {@code filling} of them belong to nodes on the path, from the root down. */
    private final List<Fill> fills = new ArrayList<>();

    private int filling;

    /** Whether the set just chosen has no order. */
    private boolean unordered;

    /** Whether a set was dropped without a proof that it has no order. */
    private boolean incomplete;

    /** A node that branches on all that is left of one machine. */
    private static final class Fill {
        final SubsetSums sets = new SubsetSums();
        final int[] candidates = new int[SubsetSums.MOST_ITEMS];
        int depth;

        /** How many jobs the present child has placed. */
        int placed;

        /** The sets all hold this candidate, as a bit, or it is 0. */
        int forced;

        /** The last job in due-date order of the present child's set. */
        int latest;
    }

    FillingSearch(Windows windows) {
        super(windows);
        machineOrder = new MachineOrder(windows);
    }

    @Override
    Finding search(long budget, Run<?> run) {
        Finding finding = super.search(budget, run);
        return finding == Finding.REFUTED && incomplete ? Finding.UNDECIDED : finding;
    }

    @Override
    void reset() {
        super.reset();
        filling = 0;
        unordered = false;
        incomplete = false;
    }

    @Override
    boolean enter(int depth) {
        if (unordered || !super.enter(depth)) {
            return false;
        }
        int machine = -1;
        if (waitingWork > 0 && depth >= windows.machines) {
            machine = machineWithFewSets(0, windows.machines);
        } else if (waitingWork > 0 && anyJobMayEnd(depth)) {
            machine = machineWithFewSets(depth, depth + 1);
        }
        if (machine >= 0) {
            machineAt[depth] = machine;
            startFill(depth, machine);
        }
        return true;
    }

    @Override
    boolean descend(int depth) {
        if (!fillsAt(depth)) {
            return super.descend(depth);
        }
        Fill fill = fills.get(filling - 1);
        int set = fill.sets.next();
        if (set < 0) {
            filling--;
            return false;
        }
        set |= fill.forced;
        fill.latest = set == 0 ? -1 : fill.candidates[Integer.SIZE - 1 - Integer.numberOfLeadingZeros(set)];
        Finding finding = machineOrder.find(fill.candidates, set);
        charge(machineOrder.steps() / ORDER_STEPS_PER_NODE);
        incomplete |= finding == Finding.UNDECIDED;
        unordered = finding != Finding.FEASIBLE;
        fill.placed = unordered ? 0 : Integer.bitCount(set);
        int machine = machineAt[depth];
        Finishes child = finishes[depth + 1];
        child.copy(finishes[depth]);
        for (int place = fill.placed - 1; place >= 0; place--) {
            prepend(machine, machineOrder.order[place]);
            child.tail[machine] += windows.duration[machineOrder.order[place]];
        }
        child.low[machine] = child.tail[machine];
        child.high[machine] = child.tail[machine];
        return true;
    }

    @Override
    void ascend(int depth) {
        if (!fillsAt(depth)) {
            super.ascend(depth);
            return;
        }
        unordered = false;
        for (int left = fills.get(filling - 1).placed; left > 0; left--) {
            removeFirst(machineAt[depth]);
        }
    }

    /** Whether the next machine to get a last job ends so soon that no last job could start after another's finish. */
    private boolean anyJobMayEnd(int depth) {
        Finishes now = finishes[depth];
        long firstFinish = Long.MAX_VALUE;
        for (long low : now.low) {
            firstFinish = Math.min(firstFinish, low);
        }
        for (int job = 0; job < windows.jobs; job++) {
            if (waiting[job] && windows.duration[job] < now.high[depth] - firstFinish) {
                return false;
            }
        }
        return true;
    }

    private boolean fillsAt(int depth) {
        return filling > 0 && fills.get(filling - 1).depth == depth;
    }

    /** The machine with the fewest sets if those are few, or −1. It takes the sums to be normally distributed. */
    private int machineWithFewSets(int from, int to) {
        int count = 0;
        double variance = 0;
        for (int job = 0; job < windows.jobs && count <= SubsetSums.MOST_ITEMS; job++) {
            if (waiting[job]) {
                count++;
                variance += 0.25 * (double) windows.duration[job] * (double) windows.duration[job];
            }
        }
        int best = -1;
        double fewest = FEW_SETS * Math.sqrt(2 * Math.PI * variance) / Math.scalb(1.0, count);
        for (int machine = from; machine < to && count <= SubsetSums.MOST_ITEMS; machine++) {
            double width = (double) (highBoundary[machine] - lowBoundary[machine] + 1);
            if (highBoundary[machine] > 0 && (width == 1 || width * count <= NARROW * (double) waitingWork)) {
                double offCentre = 0.5 * (double) (lowBoundary[machine] + highBoundary[machine] - waitingWork);
                double sets = width * Math.exp(-offCentre * offCentre / (2 * variance));
                if (sets < fewest) {
                    fewest = sets;
                    best = machine;
                }
            }
        }
        return best;
    }

    private void startFill(int depth, int machine) {
        if (filling == fills.size()) {
            fills.add(new Fill());
        }
        // Machines without a last job are alike, so each takes the latest job that any of them gets.
        boolean alike = depth < windows.machines;
        int end = alike && filling > 0 ? fills.get(filling - 1).latest : windows.jobs;
        boolean allAlike = alike && filling == depth;
        Fill fill = fills.get(filling++);
        fill.depth = depth;
        int count = 0;
        for (int job = 0; job < end; job++) {
            if (waiting[job] && windows.release(job) + windows.duration[job] <= highBoundary[machine]) {
                fill.candidates[count] = job;
                durations[count++] = windows.duration[job];
            }
        }
        fill.forced = allAlike && count > 0 ? 1 << --count : 0;
        long taken = fill.forced == 0 ? 0 : durations[count];
        charge(fill.sets.start(durations, count, lowBoundary[machine] - taken, highBoundary[machine] - taken)
                / SUMS_PER_NODE);
    }
}
