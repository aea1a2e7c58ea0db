package dev.gapless.heuristics.shop.rules;

/** How a rule ranks the operations that wait for a machine. The least goes first. */
@FunctionalInterface
interface Priority {
    /** The order of a queue, which does not change while an option waits. */
    double key(int option);

    /** Whether {@link #rank} can differ from the key. */
    default boolean changes() {
        return false;
    }

    /** The rank at a time, on a machine that last did the given operation. */
    default double rank(int option, long now, int previous) {
        return key(option);
    }
}
