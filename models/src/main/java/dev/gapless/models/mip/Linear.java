package dev.gapless.models.mip;

/** A linear expression that can only be read: a variable, or a {@link Sum} that is finished. */
public sealed interface Linear permits Variable, Sum {
    default Relation atMost(Linear limit) {
        return Sum.of(this).minus(limit).atMost(0);
    }

    default Relation atMost(long limit) {
        return new Relation(Terms.of(this), Relation.Sense.AT_MOST, limit);
    }

    default Relation atLeast(Linear limit) {
        return Sum.of(this).minus(limit).atLeast(0);
    }

    default Relation atLeast(long limit) {
        return new Relation(Terms.of(this), Relation.Sense.AT_LEAST, limit);
    }

    default Relation equalTo(Linear other) {
        return Sum.of(this).minus(other).equalTo(0);
    }

    default Relation equalTo(long value) {
        return new Relation(Terms.of(this), Relation.Sense.EQUAL, value);
    }

    /** One minus this: the opposite of a binary. */
    default Linear not() {
        return Sum.of(1).minus(this);
    }
}
