package dev.gapless.heuristics.shop.swarm;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Numbers the permutations of 0 to size − 1 in dictionary order, from 0. The digit at a place counts the smaller items
 * after it. Digits are joined and split by halves, which keeps long lists quick.
 */
final class FactorialCode {
    private final int size;
    private final Places all;

    /** A stretch of places from {@code from} on, and how many values their digits can take together. */
    private record Places(int from, BigInteger count, List<Places> halves) {}

    FactorialCode(int size) {
        this.size = size;
        all = places(0, Math.max(1, size));
    }

    /** The factorial of the size. */
    BigInteger count() {
        return all.count();
    }

    BigInteger encode(int[] permutation) {
        List<Integer> unused = items();
        int[] digits = new int[Math.max(1, size)];
        for (int place = 0; place < size; place++) {
            digits[place] = Collections.binarySearch(unused, permutation[place]);
            unused.remove(digits[place]);
        }
        return join(all, digits);
    }

    int[] decode(BigInteger code) {
        int[] digits = new int[Math.max(1, size)];
        split(all, code, digits);
        List<Integer> unused = items();
        int[] permutation = new int[size];
        for (int place = 0; place < size; place++) {
            permutation[place] = unused.remove(digits[place]);
        }
        return permutation;
    }

    private List<Integer> items() {
        List<Integer> items = new ArrayList<>(size);
        for (int item = 0; item < size; item++) {
            items.add(item);
        }
        return items;
    }

    private Places places(int from, int to) {
        if (to - from == 1) {
            return new Places(from, BigInteger.valueOf(Math.max(1, size - from)), List.of());
        }
        Places high = places(from, (from + to) / 2);
        Places low = places((from + to) / 2, to);
        return new Places(from, high.count().multiply(low.count()), List.of(high, low));
    }

    private static BigInteger join(Places places, int[] digits) {
        if (places.halves().isEmpty()) {
            return BigInteger.valueOf(digits[places.from()]);
        }
        Places low = places.halves().get(1);
        return join(places.halves().get(0), digits).multiply(low.count()).add(join(low, digits));
    }

    private static void split(Places places, BigInteger code, int[] digits) {
        if (places.halves().isEmpty()) {
            digits[places.from()] = code.intValueExact();
            return;
        }
        Places low = places.halves().get(1);
        BigInteger[] parts = code.divideAndRemainder(low.count());
        split(places.halves().get(0), parts[0], digits);
        split(low, parts[1], digits);
    }
}
