package dev.gapless.exact.parallel;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state of a {@link WindowSearch}, which can be stopped and resumed. To prove that nothing costs c or less, it
 * refutes every pair of limits that add up to c. It works in rounds with doubling budgets, and gives each pair to
 * searches from both ends of the schedule, because one of them is usually far quicker than the other.
 */
public final class WindowProver {
    /**
     * The forward table's share of the heap; the core search's is a quarter of it. Growing takes half as much again.
     */
    private static final int HEAP_SHARES = 6;

    private static final int PAIRS_PER_DOUBLING = 64;

    /** Among shorter jobs every sum is easily met, so the searches for sums wait until a pair gets so many nodes. */
    private static final long FINE_DURATION = 256;

    private static final long STUBBORN_NODES = 1 << 17;

    private final Windows windows;
    private final RefutedLimits refuted;
    private final ForwardSearch forward;
    private final BackwardSearch backward;
    private final FillingSearch filling;
    private final PrefixSearch prefix;
    private final CoreSearch core;
    private final List<Direction> directions = new ArrayList<>(List.of(Direction.values()));
    private long budget;

    private enum Direction {
        FORWARD,
        BACKWARD,
        FILLING,
        PREFIX,
        FIRST_JOBS,
        LAST_JOBS
    }

    /** The problem must be one that {@link WindowSearch} does not refuse. */
    public WindowProver(ParallelMachines problem, RefutedLimits refuted) {
        this.refuted = refuted;
        windows = new Windows(problem);
        long tableBytes = Runtime.getRuntime().maxMemory() / HEAP_SHARES;
        forward = new ForwardSearch(windows, tableBytes);
        backward = new BackwardSearch(windows);
        filling = new FillingSearch(windows);
        prefix = new PrefixSearch(windows, tableBytes / 64);
        core = new CoreSearch(windows, tableBytes / 4);
        budget = 256;
    }

    /** Works until the run stops, which must already hold a schedule. */
    public void advance(Run<JobList> run) {
        long before = nodes();
        run.bound(refuted.bound());
        while (!run.stopped()) {
            long upper = run.upper();
            refuteCost(upper - 1, budget, run);
            raiseBound(run);
            if (run.upper() == upper && !run.stopped()) {
                budget *= 2;
            }
        }
        run.count("nodes", nodes() - before);
    }

    private long nodes() {
        return forward.nodes() + backward.nodes() + filling.nodes() + prefix.nodes() + core.nodes();
    }

    /** Bisects on the cost with a small budget. Tight limits also lead the searches to good schedules. */
    private void raiseBound(Run<JobList> run) {
        long low = run.lower();
        long high = run.upper() - 2;
        while (low <= high && !run.stopped()) {
            long cost = low + (high - low) / 2;
            refuteCost(cost, budget / 8, run);
            low = run.lower();
            high = Math.min(low > cost ? high : cost - 1, run.upper() - 2);
        }
    }

    /**
     * Walks along the open earliness limits. The pair (e + w, cost − e) refutes all from e to e + w at once, so w
     * doubles while that succeeds. After a single limit resists, the cost cannot be refuted in this round, and the rest
     * is only sampled.
     */
    private void refuteCost(long cost, long firstNodes, Run<JobList> whole) {
        Run<JobList> run = whole.until(() -> whole.upper() <= cost);
        // A pair may span several open ranges. Kept to one, it would leave finer ones to the next cost, down to ticks.
        long lastOpen = refuted.open(cost).stream()
                .mapToLong(RefutedLimits.Range::last)
                .max()
                .orElse(0);
        long from = 0;
        long width = 0;
        long skip = 1;
        long nodes = firstNodes;
        for (long pairs = 1; !run.stopped(); pairs++) {
            // Where only narrow pairs fit the budget, the walk would otherwise take steps in proportion to the times.
            if (pairs % PAIRS_PER_DOUBLING == 0 && nodes < Long.MAX_VALUE / 4) {
                nodes *= 2;
            }
            RefutedLimits.Range range = firstOpen(cost, from);
            if (range == null) {
                if (skip == 1) {
                    run.bound(cost + 1);
                }
                return;
            }
            width = Math.min(width, lastOpen - range.first());
            long allowed = skip == 1 ? nodes : nodes / 4;
            Finding finding = decide(range.first() + width, cost - range.first(), allowed, run);
            if (finding == Finding.FEASIBLE && !run.stopped() && refutesSum(cost, allowed, run)) {
                finding = Finding.REFUTED;
                from = range.first() + width + 1;
            }
            if (finding == Finding.REFUTED) {
                width = 2 * width + 1;
            } else if (width > 0) {
                width /= 4;
            } else {
                from = range.first() + Math.max(skip, (range.last() - range.first()) / 8);
                skip *= 2;
            }
        }
    }

    private RefutedLimits.@Nullable Range firstOpen(long cost, long from) {
        for (RefutedLimits.Range range : refuted.open(cost)) {
            if (range.last() >= from) {
                return new RefutedLimits.Range(Math.max(from, range.first()), range.last());
            }
        }
        return null;
    }

    /**
     * Refutes the cost within the present limits, though these can be met. Where one job's tardiness trades against
     * another's earliness tick for tick, no pair wider than a tick can be refuted.
     */
    private boolean refutesSum(long cost, long nodes, Run<JobList> run) {
        windows.cost = cost;
        Finding finding = search(Direction.BACKWARD, nodes, run);
        return (finding == Finding.UNDECIDED ? search(Direction.FILLING, nodes, run) : finding) == Finding.REFUTED;
    }

    /** The direction that last settled a pair goes first. */
    private Finding decide(long earliness, long tardiness, long nodes, Run<JobList> run) {
        windows.limit(earliness, tardiness);
        boolean sumsMatter = windows.longest >= FINE_DURATION || nodes >= STUBBORN_NODES;
        for (int place = 0; place < directions.size(); place++) {
            Direction direction = directions.get(place);
            if (!sumsMatter && (direction == Direction.FILLING || direction == Direction.PREFIX)) {
                continue;
            }
            Finding finding = search(direction, nodes, run);
            if (finding == Finding.REFUTED) {
                refuted.refute(earliness, tardiness);
                run.bound(refuted.bound());
            }
            if (finding != Finding.UNDECIDED) {
                directions.add(0, directions.remove(place));
                return finding;
            }
        }
        return Finding.UNDECIDED;
    }

    private Finding search(Direction direction, long nodes, Run<JobList> run) {
        Finding finding = switch (direction) {
            case FORWARD -> forward.search(nodes, run);
            case BACKWARD -> backward.search(nodes, run);
            case FILLING -> filling.search(nodes, run);
            case PREFIX -> prefix.search(nodes, run);
            case FIRST_JOBS -> core.refute(false, nodes / 4, run);
            case LAST_JOBS -> core.refute(true, nodes / 4, run);
        };
        if (finding == Finding.FEASIBLE) {
            run.offer(
                    switch (direction) {
                        case BACKWARD -> backward.schedule();
                        case FILLING -> filling.schedule();
                        case PREFIX -> prefix.schedule();
                        default -> forward.schedule();
                    });
        }
        return finding;
    }
}
