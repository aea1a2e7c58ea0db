package dev.gapless.exact.learning;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Short learned clauses that engines on one model hand to each other. Thread-safe. */
public final class ClausePool {
    /** An engine that falls further behind misses some clauses, which does no harm. */
    private static final int CAPACITY = 1 << 14;

    record Shared(long[] literals, int glue, int author, int step) {}

    /** Where its engines log what they derive, if anywhere. */
    final @Nullable Derivation derivation;

    private final Shared[] ring = new Shared[CAPACITY];
    private long written;
    private int authors;

    public ClausePool() {
        this(null);
    }

    public ClausePool(@Nullable Derivation derivation) {
        this.derivation = derivation;
    }

    synchronized int join() {
        return authors++;
    }

    /** Among more engines, each would spend its time on the others' long clauses. */
    synchronized boolean isPair() {
        return authors == 2;
    }

    synchronized void add(Shared clause) {
        ring[(int) (written++ % CAPACITY)] = clause;
    }

    /** Adds the clauses from the given count on to the list, and returns the count to go on from. */
    synchronized long fetch(long from, List<Shared> into) {
        for (long next = Math.max(from, written - CAPACITY); next < written; next++) {
            into.add(ring[(int) (next % CAPACITY)]);
        }
        return written;
    }
}
