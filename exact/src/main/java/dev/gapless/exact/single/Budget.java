package dev.gapless.exact.single;

import java.util.function.BooleanSupplier;

/** The time and memory of one search. Exceeding either throws {@link Abandoned}. */
final class Budget {
    private static final long STEPS_PER_POLL = 1 << 16;
    // A node has labels in two networks at once, and an array is copied when it grows.
    private static final long BYTES_PER_NODE = 250;
    private static final long BYTES_PER_ARC = 16;

    private final BooleanSupplier stopped;
    private final long bytes;
    private long steps;
    private long nextPoll;

    Budget(BooleanSupplier stopped, long bytes) {
        this.stopped = stopped;
        this.bytes = bytes;
    }

    void spend(long more) {
        steps += more;
        if (steps >= nextPoll) {
            nextPoll = steps + STEPS_PER_POLL;
            if (stopped.getAsBoolean()) {
                throw new Abandoned(false);
            }
        }
    }

    long steps() {
        return steps;
    }

    boolean holds(long nodes, long arcs) {
        return nodes * BYTES_PER_NODE + arcs * BYTES_PER_ARC <= bytes;
    }

    void require(long nodes, long arcs) {
        if (!holds(nodes, arcs)) {
            throw new Abandoned(true);
        }
    }
}
