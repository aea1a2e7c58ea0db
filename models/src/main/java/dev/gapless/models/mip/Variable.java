package dev.gapless.models.mip;

/** A column of a {@link MipModel}, which creates it. */
public final class Variable implements Linear {
    final int index;
    final String name;
    final long lower;
    final long upper;
    final boolean integer;

    Variable(int index, String name, long lower, long upper, boolean integer) {
        this.index = index;
        this.name = name;
        this.lower = lower;
        this.upper = upper;
        this.integer = integer;
    }

    long magnitude() {
        return Math.max(Math.abs(lower), Math.abs(upper));
    }

    @Override
    public String toString() {
        return name;
    }
}
