package dev.gapless.models.mip;

import java.util.Arrays;
import java.util.List;

/** A linear expression as solvers want it: columns rising, each once, and no zero coefficient. */
final class Terms {
    final int[] columns;
    final long[] coefficients;
    final long constant;

    private Terms(int[] columns, long[] coefficients, long constant) {
        this.columns = columns;
        this.coefficients = coefficients;
        this.constant = constant;
    }

    static Terms of(Linear expression) {
        Sum sum = expression instanceof Sum given ? given : Sum.of(expression);
        // A column in the high half and its position in the low half sort without boxing.
        long[] order = new long[sum.size];
        Arrays.setAll(order, term -> ((long) sum.columns[term] << Integer.SIZE) | term);
        Arrays.sort(order);
        int[] columns = new int[sum.size];
        long[] coefficients = new long[sum.size];
        int size = 0;
        for (long entry : order) {
            int term = (int) entry;
            if (size == 0 || columns[size - 1] != sum.columns[term]) {
                columns[size++] = sum.columns[term];
            }
            coefficients[size - 1] = Math.addExact(coefficients[size - 1], sum.coefficients[term]);
            if (coefficients[size - 1] == 0) {
                size--;
            }
        }
        return new Terms(Arrays.copyOf(columns, size), Arrays.copyOf(coefficients, size), sum.constant);
    }

    int size() {
        return columns.length;
    }

    /** The most that the terms without the constant can add up to, ignoring signs. */
    double reach(List<Variable> variables) {
        double reach = 0;
        for (int term = 0; term < columns.length; term++) {
            reach += Math.abs((double) coefficients[term])
                    * (double) variables.get(columns[term]).magnitude();
        }
        return reach;
    }

    /** The most that one term can be, ignoring signs. */
    double largestTerm(List<Variable> variables) {
        double largest = 0;
        for (int term = 0; term < columns.length; term++) {
            double value = (double) Math.max(1, variables.get(columns[term]).magnitude());
            largest = Math.max(largest, Math.abs((double) coefficients[term]) * value);
        }
        return largest;
    }
}
