package dev.gapless.exact.learning;

/** Whatever raises bounds on the {@link Trail}, and can later say why. */
interface Explainer {
    /** What {@link #shift} says of a deduction that does not just pass one bound on to another. */
    int NO_SHIFT = -1;

    /** What it says of one that does so at any height. */
    int ANY_SHIFT = Integer.MAX_VALUE;

    /**
     * Adds literals that held before the event, and that imply the given one.
     *
     * @param detail what this explainer put in the event's reason
     */
    void explain(int detail, long literal, int event, LongList out);

    /**
     * How far the explanation's first literal and the explained one may rise together, with the others as they are.
     * {@link Cycles} needs this of every deduction that can push a bound round and round.
     */
    default int shift(int detail, long literal) {
        return NO_SHIFT;
    }
}
