package dev.gapless.exact.preemptive;

/** The cheapest so many of the slots that it is shown, as lots in order of price. */
final class CheapestSlots {
    final long[] price;
    final long[] slots;
    /** The label that each lot came with. */
    final int[] label;

    int lots;
    /** How many more slots it wants, and the price of those that it has. */
    long missing;

    long total;

    CheapestSlots(int capacity) {
        price = new long[capacity];
        slots = new long[capacity];
        label = new int[capacity];
    }

    void reset(long wanted) {
        lots = 0;
        total = 0;
        missing = wanted;
    }

    /** Slots of this price or more are of no use. */
    long limit() {
        return missing > 0 ? Long.MAX_VALUE : lots == 0 ? Long.MIN_VALUE : price[lots - 1];
    }

    void add(int name, long each, long count) {
        long limit = limit();
        if (count == 0 || each >= limit) {
            return;
        }
        long taken = Math.min(count, missing);
        missing -= taken;
        while (taken < count && lots > 0 && price[lots - 1] > each) {
            int last = lots - 1;
            long swapped = Math.min(count - taken, slots[last]);
            taken += swapped;
            total -= swapped * price[last];
            slots[last] -= swapped;
            lots -= slots[last] == 0 ? 1 : 0;
        }
        total += taken * each;
        int place = lots++;
        for (; place > 0 && price[place - 1] > each; place--) {
            price[place] = price[place - 1];
            slots[place] = slots[place - 1];
            label[place] = label[place - 1];
        }
        price[place] = each;
        slots[place] = taken;
        label[place] = name;
    }
}
