package dev.gapless.exact.learning;

import java.util.Arrays;

/** A growing list of primitives. */
final class LongList {
    long[] items = new long[8];
    int size;

    void add(long item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    long[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
