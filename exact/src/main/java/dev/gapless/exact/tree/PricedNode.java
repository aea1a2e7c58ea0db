package dev.gapless.exact.tree;

import java.util.Comparator;

/** A part of the search space. */
public interface PricedNode {
    /** Among equal bounds the deeper node is nearer to a schedule. */
    Comparator<PricedNode> BY_BOUND = (one, other) ->
            one.bound() != other.bound() ? Long.compare(one.bound(), other.bound()) : other.depth() - one.depth();

    /** Scaled. */
    long bound();

    int depth();

    /** A generous estimate. */
    long bytes();
}
