package dev.gapless.exact.learning;

import java.util.List;

/** Guarded precedences. Each is kept twice, the second time mirrored, so that it also pushes upper bounds down. */
final class Edges implements Explainer {
    // An arc is five ints, and a view's arcs lie together.
    private static final int FROM = 0;
    private static final int TO = 1;
    private static final int DISTANCE = 2;
    private static final int GUARD_VIEW = 3;
    private static final int GUARD_VALUE = 4;
    private static final int WIDTH = 5;

    private final Trail trail;
    private final int[] arcs;
    private final int[] firstArc;
    private final int[] guarded;
    private final int[] firstGuarded;

    /** Leaves out the edges whose guards have already failed, so it is for level 0. */
    Edges(Model model, Trail trail) {
        this.trail = trail;
        List<Model.Edge> live =
                model.edges.stream().filter(edge -> !trail.fails(edge.guard())).toList();
        int views = trail.bound.length;
        firstArc = new int[views + 1];
        firstGuarded = new int[views + 1];
        for (Model.Edge edge : live) {
            firstArc[edge.from()] += WIDTH;
            firstArc[edge.to() ^ 1] += WIDTH;
            firstGuarded[Literals.view(edge.guard())] += 2;
        }
        for (int view = 1; view <= views; view++) {
            firstArc[view] += firstArc[view - 1];
            firstGuarded[view] += firstGuarded[view - 1];
        }
        arcs = new int[firstArc[views]];
        guarded = new int[firstGuarded[views]];
        for (Model.Edge edge : live) {
            insert(edge.from(), edge.to(), edge);
            insert(edge.to() ^ 1, edge.from() ^ 1, edge);
        }
    }

    /** Follows up a view's new bound. Returns false on a conflict. */
    boolean propagate(int view) {
        int[] bound = trail.bound;
        int from = bound[view];
        for (int arc = firstArc[view], end = firstArc[view + 1]; arc < end; arc += WIDTH) {
            int to = arcs[arc + TO];
            int reach = from + arcs[arc + DISTANCE];
            int guard = arcs[arc + GUARD_VIEW];
            int value = arcs[arc + GUARD_VALUE];
            // Sign bits stand for conditions, since separate branches here could not be predicted.
            int pushes = (value - 1 - bound[guard]) & (bound[to] - reach);
            int breaks = (value - 1 + bound[guard ^ 1]) & (-bound[to ^ 1] - reach);
            if ((pushes | breaks) < 0) {
                if (pushes >= 0) {
                    trail.raise(guard ^ 1, 1 - value, Trail.reason(Trail.EDGES, ~arc));
                } else if (!trail.raise(to, reach, Trail.reason(Trail.EDGES, arc))) {
                    return false;
                }
            }
        }
        for (int index = firstGuarded[view]; index < firstGuarded[view + 1]; index++) {
            int arc = guarded[index];
            if (from >= arcs[arc + GUARD_VALUE]
                    && !trail.raise(
                            arcs[arc + TO],
                            bound[arcs[arc + FROM]] + arcs[arc + DISTANCE],
                            Trail.reason(Trail.EDGES, arc))) {
                return false;
            }
        }
        return true;
    }

    /** The detail is an arc that pushed its target, or the complement of one whose guard was switched off. */
    @Override
    public void explain(int detail, long literal, int event, LongList out) {
        if (detail >= 0) {
            explainPush(detail, Literals.value(literal), out);
        } else {
            explainBreak(~detail, event, out);
        }
    }

    @Override
    public int shift(int detail, long literal) {
        return detail >= 0 ? ANY_SHIFT : NO_SHIFT;
    }

    private void explainPush(int arc, int value, LongList out) {
        out.add(Literals.atLeast(arcs[arc + FROM], value - arcs[arc + DISTANCE]));
        out.add(Literals.atLeast(arcs[arc + GUARD_VIEW], arcs[arc + GUARD_VALUE]));
    }

    /** The source changed last, so its bound is the one to weaken. */
    private void explainBreak(int arc, int event, LongList out) {
        int mirror = arcs[arc + TO] ^ 1;
        int other = trail.boundBefore(mirror, event);
        out.add(Literals.atLeast(mirror, other));
        out.add(Literals.atLeast(arcs[arc + FROM], 1 - arcs[arc + DISTANCE] - other));
    }

    private void insert(int from, int to, Model.Edge edge) {
        firstArc[from] -= WIDTH;
        int arc = firstArc[from];
        arcs[arc + FROM] = from;
        arcs[arc + TO] = to;
        arcs[arc + DISTANCE] = edge.distance();
        arcs[arc + GUARD_VIEW] = Literals.view(edge.guard());
        arcs[arc + GUARD_VALUE] = Literals.value(edge.guard());
        guarded[--firstGuarded[Literals.view(edge.guard())]] = arc;
    }
}
