package dev.gapless.exact.learning;

/**
 * A literal says "view ≥ value", and is packed in a {@code long}. Each variable has two views, itself and its negative,
 * which differ in their last bit. So only lower bounds exist, and a Boolean is a variable from 0 to 1.
 */
public final class Literals {
    /** The view of the variable that is fixed at 0. */
    public static final int ZERO = 0;

    public static final long TRUE = atLeast(ZERO, 0);
    public static final long FALSE = not(TRUE);

    private Literals() {}

    public static long atLeast(int view, int value) {
        return ((long) view << 32) | (value & 0xFFFFFFFFL);
    }

    public static long atMost(int view, int value) {
        return atLeast(view ^ 1, -value);
    }

    public static long not(long literal) {
        return atLeast(view(literal) ^ 1, 1 - value(literal));
    }

    public static int view(long literal) {
        return (int) (literal >> 32);
    }

    public static int value(long literal) {
        return (int) literal;
    }
}
