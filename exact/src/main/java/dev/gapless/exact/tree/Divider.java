package dev.gapless.exact.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thread's means to divide nodes.
 *
 * @param <N> the nodes
 */
public interface Divider<N extends PricedNode> {
    /** The children that may hold something better than the run's best, lowest bound first; null if it stops. */
    @Nullable
    List<N> divide(N parent);

    /** Whether diving from a node is a good way to look for schedules. */
    default boolean gainsFromDive(N node) {
        return true;
    }

    /** Adds its work to the run's counters. */
    void report();
}
