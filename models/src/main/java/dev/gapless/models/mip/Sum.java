package dev.gapless.models.mip;

import java.util.Arrays;

/**
 * Builds a linear expression with exact coefficients. Each {@code plus} and {@code minus} changes this sum and returns
 * it, so begin with {@link #of(Linear)} to leave another as it is. A variable may be added more than once.
 */
public final class Sum implements Linear {
    int[] columns = new int[4];
    long[] coefficients = new long[4];
    int size;
    long constant;

    public static Sum of(long constant) {
        return new Sum().plus(constant);
    }

    public static Sum of(Linear first) {
        return new Sum().plus(first);
    }

    public Sum plus(long amount) {
        constant = Math.addExact(constant, amount);
        return this;
    }

    public Sum plus(Linear other) {
        return plus(1, other);
    }

    public Sum plus(long factor, Linear other) {
        if (other instanceof Variable variable) {
            append(factor, variable.index);
            return this;
        }
        Sum sum = (Sum) other;
        int terms = sum.size;
        for (int term = 0; term < terms; term++) {
            append(Math.multiplyExact(factor, sum.coefficients[term]), sum.columns[term]);
        }
        return plus(Math.multiplyExact(factor, sum.constant));
    }

    public Sum minus(long amount) {
        return plus(Math.negateExact(amount));
    }

    public Sum minus(Linear other) {
        return plus(-1, other);
    }

    public Sum minus(long factor, Linear other) {
        return plus(Math.negateExact(factor), other);
    }

    private void append(long coefficient, int column) {
        if (coefficient == 0) {
            return;
        }
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size);
            coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        columns[size] = column;
        coefficients[size++] = coefficient;
    }
}
