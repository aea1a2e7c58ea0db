package dev.gapless.exact.learning;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Prices the precedences that are still open against a sum of job costs. Delaying one start delays every job that has a
 * path from it, whereas the {@link LinearSum} alone, beside which this is redundant, lets each job spend the whole
 * slack. And where two tasks overlap, one of them must wait, so a job with paths from both ends later either way.
 */
final class DelayCosts implements Propagator {
    /** How much of a delay's {@link #share} is its cost, and not its length. */
    private static final double COST_PART = 0.7;

    // A deduction is three longs. It bounds a sink through an arc and its twin, or with NONE for the arc a node's
    // start.
    private static final int FRAME = 0;
    private static final int ARC = 1;
    private static final int NODE = 2;
    private static final int WIDTH = 3;

    private final Trail trail;
    private final int id;
    private final LinearSum sum;
    private final LongestPaths paths;
    private final LongList deductions = new LongList();

    /** By arc, the one that holds if it does not, between the same nodes, or NONE. */
    private final int[] twin;

    /** One arc of any two twins, and all others. Each frame's undecided ones come first. */
    private final int[] open;

    private final LongList openByFrame = new LongList();

    /** By node, the furthest that an open arc would push it. */
    private final int[] threat;

    // By sink.
    private final long[] factor;
    private final int[] floor;
    private final long[] reached;

    private int[] length = {};
    private long slack;

    /** Every factor is positive, and there are at most {@link LongestPaths#MAX_SINKS} terms. */
    DelayCosts(List<Model.Term> terms, long limit, List<Model.Edge> edges, Trail trail, int id) {
        this.trail = trail;
        this.id = id;
        sum = new LinearSum(terms, limit, 1, true, trail, id);
        paths = new LongestPaths(edges, sum.reads(), trail);
        factor = terms.stream().mapToLong(Model.Term::factor).toArray();
        floor = new int[factor.length];
        reached = new long[factor.length];
        threat = new int[paths.view.length];
        twin = twins(paths);
        open = IntStream.range(0, twin.length).filter(arc -> twin[arc] < arc).toArray();
        openByFrame.add(open.length);
    }

    @Override
    public Cost cost() {
        return Cost.QUADRATIC;
    }

    @Override
    public int[] reads() {
        return IntStream.concat(
                        Arrays.stream(paths.view), Arrays.stream(paths.guard).mapToInt(Literals::view))
                .distinct()
                .toArray();
    }

    @Override
    public boolean enforce() {
        return true;
    }

    /** After the trail has gone back. */
    void backtrack() {
        paths.backtrack();
        openByFrame.size = paths.frame() + 1;
        while (deductions.size > 0 && deductions.items[deductions.size - WIDTH + FRAME] > paths.frame()) {
            deductions.size -= WIDTH;
        }
    }

    @Override
    public boolean propagate() {
        int undecided = (int) openByFrame.items[paths.frame()];
        paths.update();
        openByFrame.size = paths.frame();
        openByFrame.add(undecided);
        if (trail.level == 0) {
            deductions.size = 0;
        }
        look();
        if (!weighOpenArcs()) {
            return false;
        }
        look();
        // An overrun is the sum's own conflict.
        return slack < 0 || limitStarts();
    }

    /** Reads the sum as it is now, for {@link #share}. */
    void look() {
        length = paths.lengths(paths.frame());
        slack = sum.slack();
        for (int sink = 0; sink < floor.length; sink++) {
            floor[sink] = trail.bound[paths.view[sink]];
        }
    }

    /** From 0 to 1, how much of what is left a later start would use up. It only guides branching. */
    double share(int view, int start) {
        int node = paths.node[view];
        int earliest = trail.bound[view];
        long cost = 0;
        for (int sink = 0, at = node * floor.length; sink < floor.length; sink++, at++) {
            long delay = (long) start + length[at] - floor[sink];
            cost += factor[sink] * (delay & (-delay >> 63));
        }
        double window = 1.0 + latestStart(node, -trail.bound[view ^ 1]) - earliest;
        return Math.min(
                1,
                COST_PART * (double) cost / (1.0 + (double) slack)
                        + (1 - COST_PART) * (start - earliest) / Math.max(1, window));
    }

    @Override
    public void explain(int detail, long literal, int event, LongList out) {
        int frame = (int) deductions.items[detail + FRAME];
        int arc = (int) deductions.items[detail + ARC];
        int node = (int) deductions.items[detail + NODE];
        if (arc == Trail.NONE) {
            explainOverrun(frame, node, 1 - Literals.value(literal), event, out);
        } else {
            explainPush(frame, arc, node, Literals.value(literal), event, out);
            explainPush(frame, twin[arc], node, Literals.value(literal), event, out);
        }
    }

    /** Drops the arcs that have been decided, and finds the threats. Returns false on a conflict. */
    private boolean weighOpenArcs() {
        int[] bound = trail.bound;
        int count = (int) openByFrame.items[paths.frame()];
        Arrays.fill(threat, Integer.MIN_VALUE);
        for (int at = 0; at < count; at++) {
            int arc = open[at];
            int guard = Literals.view(paths.guard[arc]);
            if (bound[guard] + bound[guard ^ 1] == 0) {
                open[at--] = open[--count];
                open[count] = arc;
                continue;
            }
            int first = paths.from[arc];
            int second = paths.to[arc];
            int firstStart = bound[paths.view[first]];
            int pushed = firstStart + paths.distance[arc];
            threat[second] = Math.max(threat[second], pushed);
            if (twin[arc] != Trail.NONE) {
                int secondStart = bound[paths.view[second]];
                int pushedBack = secondStart + paths.distance[twin[arc]];
                threat[first] = Math.max(threat[first], pushedBack);
                if (((secondStart - pushed) & (firstStart - pushedBack)) < 0
                        && !delayEitherWay(arc, pushed, pushedBack)) {
                    return false;
                }
            }
        }
        openByFrame.items[paths.frame()] = count;
        return true;
    }

    private boolean delayEitherWay(int arc, int pushed, int pushedBack) {
        int second = paths.to[arc] * floor.length;
        int first = paths.from[arc] * floor.length;
        for (int sink = 0; sink < floor.length; sink++) {
            int least = Math.min(pushed + length[second + sink], pushedBack + length[first + sink]);
            if (least > floor[sink] && !trail.raise(paths.view[sink], least, deduce(arc, sink))) {
                return false;
            }
        }
        return true;
    }

    /** Lowers a latest start only where that closes an arc, since every step is passed on to all before it. */
    private boolean limitStarts() {
        for (int node = 0; node < threat.length; node++) {
            int view = paths.view[node];
            if (threat[node] > trail.bound[view]) {
                int latest = latestStart(node, threat[node]);
                if (latest < threat[node] && !trail.raise(view ^ 1, -latest, deduce(Trail.NONE, node))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The latest start within the slack, by Newton's method, which comes down to a convex function's root. */
    private int latestStart(int node, int most) {
        int start = most;
        while (true) {
            long excess = -slack;
            long slope = 0;
            for (int sink = 0, at = node * floor.length; sink < floor.length; sink++, at++) {
                long delay = (long) start + length[at] - floor[sink];
                long rate = factor[sink] & (-delay >> 63);
                excess += rate * delay;
                slope += rate;
            }
            if (excess <= 0) {
                return start;
            }
            start -= (int) ((excess + slope - 1) / slope);
        }
    }

    private long deduce(int arc, int node) {
        deductions.add(paths.frame());
        deductions.add(arc);
        deductions.add(node);
        return Trail.reason(id, deductions.size - WIDTH);
    }

    /** Why the sink would reach a value if the arc held. */
    private void explainPush(int frame, int arc, int sink, int value, int event, LongList out) {
        int beyond = paths.lengths(frame)[paths.to[arc] * floor.length + sink];
        out.add(Literals.atLeast(paths.view[paths.from[arc]], value - beyond - paths.distance[arc]));
        paths.explain(frame, paths.to[arc], sink, event, out);
    }

    /** Why the sum would overrun if the node started so late. */
    private void explainOverrun(int frame, int node, int start, int event, LongList out) {
        int[] then = paths.lengths(frame);
        for (int sink = 0; sink < floor.length; sink++) {
            reached[sink] = (long) start + then[node * floor.length + sink];
        }
        sum.explainOverrun(reached, event, out);
        for (int sink = 0; sink < floor.length; sink++) {
            if (reached[sink] != LinearSum.UNUSED) {
                paths.explain(frame, node, sink, event, out);
            }
        }
    }

    private static int[] twins(LongestPaths paths) {
        Map<Long, Integer> byGuard = new HashMap<>();
        for (int arc = 0; arc < paths.guard.length; arc++) {
            byGuard.merge(paths.guard[arc], arc, (one, another) -> Trail.NONE);
        }
        int[] twin = new int[paths.guard.length];
        for (int arc = 0; arc < twin.length; arc++) {
            int other = byGuard.getOrDefault(Literals.not(paths.guard[arc]), Trail.NONE);
            boolean reverses = other != Trail.NONE
                    && byGuard.getOrDefault(paths.guard[arc], Trail.NONE) == arc
                    && paths.from[other] == paths.to[arc]
                    && paths.to[other] == paths.from[arc];
            twin[arc] = reverses ? other : Trail.NONE;
        }
        return twin;
    }
}
