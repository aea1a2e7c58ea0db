package dev.gapless.exact.parallel;

import java.util.Arrays;

/**
 * Lists the subsets of up to {@link #MOST_ITEMS} numbers whose sums lie in a range, after Horowitz and Sahni (1974):
 * one pointer rises through the sorted sums of half of the numbers while another falls through those of the rest.
 */
final class SubsetSums {
    static final int MOST_ITEMS = 30;

    private final Half rising = new Half();
    private final Half falling = new Half();
    private long low;
    private long high;
    private int left;
    private int right;

    /** The last place in the falling half whose sum still fits beside the rising one. */
    private int top;

    /** Begins anew on the first so many numbers, which are positive, and returns the steps that this took. */
    int start(long[] numbers, int count, long least, long most) {
        low = least;
        high = most;
        rising.list(numbers, 0, count, most);
        falling.list(numbers, 1, count, most);
        left = -1;
        right = -1;
        top = falling.size - 1;
        return rising.size + falling.size;
    }

    /** The next subset, with a bit for each number, or −1 after the last. */
    int next() {
        while (right < 0 || rising.sums[left] + falling.sums[right] < low) {
            if (++left >= rising.size) {
                right = -1;
                return -1;
            }
            while (rising.sums[left] + falling.sums[top] > high) {
                top--;
            }
            right = top;
        }
        return rising.members[left] | falling.members[right--];
    }

    /** The subsets of every other number, by rising sum. */
    private static final class Half {
        long[] sums = new long[1];
        int[] members = new int[1];
        int size;

        void list(long[] numbers, int first, int count, long most) {
            size = 1;
            for (int item = first; item < count; item += 2) {
                add(numbers[item], 1 << item, most);
            }
        }

        /** Merges the list with a shifted copy, from the top down, which needs no second array. */
        private void add(long number, int bit, long most) {
            int with = size - 1;
            while (with >= 0 && sums[with] + number > most) {
                with--;
            }
            int without = size - 1;
            size += with + 1;
            if (size > sums.length) {
                sums = Arrays.copyOf(sums, 2 * size);
                members = Arrays.copyOf(members, 2 * size);
            }
            for (int at = size - 1; with >= 0; at--) {
                long shifted = sums[with] + number;
                if (sums[without] > shifted) {
                    sums[at] = sums[without];
                    members[at] = members[without--];
                } else {
                    sums[at] = shifted;
                    members[at] = members[with--] | bit;
                }
            }
        }
    }
}
