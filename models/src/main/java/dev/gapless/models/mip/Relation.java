package dev.gapless.models.mip;

/** An inequality or equation, made by {@link Linear}'s methods. It binds once {@link MipModel#require} has it. */
public final class Relation {
    enum Sense {
        AT_MOST,
        AT_LEAST,
        EQUAL
    }

    final Terms left;
    final Sense sense;

    /** The right-hand side, with the left side's constant moved over. */
    final long right;

    Relation(Terms left, Sense sense, long limit) {
        this.left = left;
        this.sense = sense;
        this.right = Math.subtractExact(limit, left.constant);
    }

    boolean boundedBelow() {
        return sense != Sense.AT_MOST;
    }

    boolean boundedAbove() {
        return sense != Sense.AT_LEAST;
    }

    /** Whether it has no variable and is true. */
    boolean vacuous() {
        return left.size() == 0 && (!boundedBelow() || right <= 0) && (!boundedAbove() || right >= 0);
    }
}
