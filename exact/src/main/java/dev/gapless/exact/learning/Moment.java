package dev.gapless.exact.learning;

/** A variable plus a constant, such as the end of an operation whose duration is known. */
public record Moment(int view, int offset) {
    public long atLeast(int value) {
        return Literals.atLeast(view, value - offset);
    }

    public long atMost(int value) {
        return Literals.atMost(view, value - offset);
    }
}
