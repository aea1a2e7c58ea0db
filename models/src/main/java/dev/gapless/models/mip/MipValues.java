package dev.gapless.models.mip;

/** A solver's value for every variable. Take decisions from it, and work out times and costs afresh. */
public final class MipValues {
    private final double[] values;

    MipValues(double[] values) {
        this.values = values;
    }

    /** Whether a binary, or an expression that is 0 or 1, is 1. */
    public boolean holds(Linear binary) {
        return of(binary) > 0.5;
    }

    /** The nearest whole number to an expression's value. */
    public long rounded(Linear expression) {
        return Math.round(of(expression));
    }

    /** An expression's value, which is only as exact as the solver. */
    public double of(Linear expression) {
        Sum sum = Sum.of(expression);
        double value = (double) sum.constant;
        for (int term = 0; term < sum.size; term++) {
            value += (double) sum.coefficients[term] * values[sum.columns[term]];
        }
        return value;
    }
}
