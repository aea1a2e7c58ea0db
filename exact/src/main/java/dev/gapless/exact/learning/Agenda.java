package dev.gapless.exact.learning;

import java.util.Arrays;
import java.util.List;

/** The propagators that must run because a view that they read has changed: the cheapest first, then the oldest. */
final class Agenda {
    private static final List<Propagator.Cost> COSTS = List.of(Propagator.Cost.values());
    private static final int[] NO_READERS = {};

    private final int[][] readers;
    private final int[] cost;
    private final boolean[] queued;

    // By cost, a ring of propagators.
    private final int[][] queue;
    private final int[] head = new int[COSTS.size()];
    private final int[] size = new int[COSTS.size()];

    /** All propagators start on the agenda. */
    Agenda(int views, Propagator[] propagators) {
        readers = new int[views][];
        Arrays.fill(readers, NO_READERS);
        cost = Arrays.stream(propagators)
                .mapToInt(each -> COSTS.indexOf(each.cost()))
                .toArray();
        queued = new boolean[cost.length];
        queue = new int[COSTS.size()][2 * Integer.highestOneBit(cost.length)];
        for (int propagator = 0; propagator < cost.length; propagator++) {
            for (int view : propagators[propagator].reads()) {
                if (view > (Literals.ZERO ^ 1)) {
                    readers[view] = Arrays.copyOf(readers[view], readers[view].length + 1);
                    readers[view][readers[view].length - 1] = propagator;
                }
            }
        }
        addAll();
    }

    void changed(int view) {
        for (int propagator : readers[view]) {
            add(propagator);
        }
    }

    void addAll() {
        for (int propagator = 0; propagator < cost.length; propagator++) {
            add(propagator);
        }
    }

    /** The next propagator, or {@link Trail#NONE}. */
    int take() {
        for (int rank = 0; rank < size.length; rank++) {
            if (size[rank] > 0) {
                int propagator = queue[rank][head[rank]];
                head[rank] = (head[rank] + 1) & (queue[rank].length - 1);
                size[rank]--;
                queued[propagator] = false;
                return propagator;
            }
        }
        return Trail.NONE;
    }

    void clear() {
        int taken = take();
        while (taken != Trail.NONE) {
            taken = take();
        }
    }

    private void add(int propagator) {
        if (!queued[propagator]) {
            queued[propagator] = true;
            int rank = cost[propagator];
            queue[rank][(head[rank] + size[rank]++) & (queue[rank].length - 1)] = propagator;
        }
    }
}
