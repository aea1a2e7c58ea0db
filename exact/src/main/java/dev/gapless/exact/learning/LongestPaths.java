package dev.gapless.exact.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The longest path from each variable to each of a few sinks, along the edges whose guards hold. Every update
 * leaves a frame behind, so that a deduction can be explained by the paths that it saw.
 */
final class LongestPaths {
    static final int MAX_SINKS = Long.SIZE;

    /** So short that no start and distance added to it reach any bound. */
    private static final int NO_PATH = -3 * Model.MAX_VALUE;

    private final int sinks;

    /** By node. The sinks come first. */
    final int[] view;

    /** By view. */
    final int[] node;

    // By arc. A node's incoming arcs lie together.
    final int[] from;
    final int[] to;
    final int[] distance;
    final long[] guard;

    private final int[] firstInto;

    private final Trail trail;
    private final int[][] leaving;

    /** By view, the arcs that it guards. */
    private final int[][] guarded;

    private final List<int[]> frames = new ArrayList<>();

    /** By frame, the number of events that it has seen. */
    private final LongList seen = new LongList();

    // A ring of the nodes whose paths have grown.
    private final int[] ring;
    private final boolean[] queued;
    private int head;
    private int tail;

    LongestPaths(List<Model.Edge> edges, int[] sinkViews, Trail trail) {
        this.trail = trail;
        sinks = sinkViews.length;
        List<Model.Edge> forward = forward(edges, trail.bound.length);
        view = IntStream.concat(
                        Arrays.stream(sinkViews),
                        forward.stream().flatMapToInt(edge -> IntStream.of(edge.from(), edge.to())))
                .distinct()
                .toArray();
        node = new int[trail.bound.length];
        IntStream.range(0, view.length).forEach(each -> node[view[each]] = each);
        List<Model.Edge> arcs = forward.stream()
                .sorted(Comparator.comparingInt(edge -> node[edge.to()]))
                .toList();
        from = arcs.stream().mapToInt(edge -> node[edge.from()]).toArray();
        to = arcs.stream().mapToInt(edge -> node[edge.to()]).toArray();
        distance = arcs.stream().mapToInt(Model.Edge::distance).toArray();
        guard = arcs.stream().mapToLong(Model.Edge::guard).toArray();
        firstInto = new int[view.length + 1];
        Arrays.stream(to).forEach(each -> firstInto[each + 1]++);
        Arrays.parallelPrefix(firstInto, Integer::sum);
        leaving = grouped(arcs, view.length, edge -> node[edge.from()]);
        guarded = grouped(arcs, trail.bound.length, edge -> Literals.view(edge.guard()));
        ring = new int[2 * Integer.highestOneBit(view.length)];
        queued = new boolean[view.length];
        clear();
    }

    /** Catches up with the trail, whose edges must be at their fixed point. */
    void update() {
        if (trail.level == 0) {
            clear();
            for (int sink = 0; sink < sinks; sink++) {
                mark(sink);
            }
            spread(frames.get(0));
            return;
        }
        int first = (int) seen.items[seen.size - 1];
        int[] length = open();
        System.arraycopy(frames.get(seen.size - 2), 0, length, 0, length.length);
        for (int event = first; event < trail.size; event++) {
            for (int arc : guarded[trail.view[event]]) {
                if (trail.holds(guard[arc])) {
                    relax(arc, length);
                }
            }
        }
        spread(length);
    }

    /** Drops the frames that have seen events which the trail has taken back. */
    void backtrack() {
        while (seen.size > 1 && seen.items[seen.size - 1] > trail.size) {
            seen.size--;
        }
    }

    /** The current one. */
    int frame() {
        return seen.size - 1;
    }

    /** By node times {@link #sinks} plus sink. */
    int[] lengths(int frame) {
        return frames.get(frame);
    }

    /** Adds the guards of a path that held before the event, and is as long as the frame says. */
    void explain(int frame, int source, int sink, int event, LongList out) {
        int[] length = frames.get(frame);
        for (int at = source; at != sink; ) {
            int best = Trail.NONE;
            int oldest = event;
            for (int arc : leaving[at]) {
                int since = trail.lastEvent[Literals.view(guard[arc])];
                if (length[to[arc] * sinks + sink] + distance[arc] == length[at * sinks + sink]
                        && since < oldest
                        && trail.holds(guard[arc])) {
                    best = arc;
                    oldest = since;
                }
            }
            if (oldest != Trail.NONE) {
                out.add(guard[best]);
            }
            at = to[best];
        }
    }

    private void clear() {
        seen.size = 0;
        int[] length = open();
        // The trail forgets the events of level 0.
        seen.items[0] = 0;
        Arrays.fill(length, NO_PATH);
        for (int sink = 0; sink < sinks; sink++) {
            length[sink * sinks + sink] = 0;
        }
    }

    private int[] open() {
        if (frames.size() == seen.size) {
            frames.add(new int[view.length * sinks]);
        }
        seen.add(trail.size);
        return frames.get(seen.size - 1);
    }

    private void spread(int[] length) {
        while (head != tail) {
            int at = ring[head++ & (ring.length - 1)];
            queued[at] = false;
            for (int arc = firstInto[at]; arc < firstInto[at + 1]; arc++) {
                if (trail.holds(guard[arc])) {
                    relax(arc, length);
                }
            }
        }
    }

    private void relax(int arc, int[] length) {
        int source = from[arc] * sinks;
        int target = to[arc] * sinks;
        int step = distance[arc];
        int gains = 0;
        for (int sink = 0; sink < sinks; sink++) {
            int beyond = length[target + sink];
            int longest = Math.max(length[source + sink], beyond + (step & ((NO_PATH - beyond) >> 31)));
            gains |= longest ^ length[source + sink];
            length[source + sink] = longest;
        }
        if (gains != 0) {
            mark(from[arc]);
        }
    }

    private void mark(int at) {
        if (!queued[at]) {
            queued[at] = true;
            ring[tail++ & (ring.length - 1)] = at;
        }
    }

    /** The edges between plain variables, less any that could close a cycle of length 0, where a walk might stay. */
    private static List<Model.Edge> forward(List<Model.Edge> edges, int views) {
        boolean[] leadsOn = new boolean[views];
        edges.forEach(edge -> leadsOn[edge.from()] = true);
        return edges.stream()
                .filter(edge -> ((edge.from() | edge.to()) & 1) == 0 && edge.to() != Literals.ZERO)
                .filter(edge ->
                        edge.distance() > 0 || !leadsOn[edge.to()] || (edge.distance() == 0 && edge.to() > edge.from()))
                .toList();
    }

    private static int[][] grouped(List<Model.Edge> arcs, int keys, ToIntFunction<Model.Edge> key) {
        int[] count = new int[keys];
        arcs.forEach(edge -> count[key.applyAsInt(edge)]++);
        int[][] groups = new int[keys][];
        Arrays.setAll(groups, each -> new int[count[each]]);
        for (int arc = arcs.size() - 1; arc >= 0; arc--) {
            int group = key.applyAsInt(arcs.get(arc));
            groups[group][--count[group]] = arc;
        }
        return groups;
    }
}
