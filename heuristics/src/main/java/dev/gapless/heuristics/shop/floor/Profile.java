package dev.gapless.heuristics.shop.floor;

/** How much of a resource is held over time, as steps. Neighbouring steps differ, and the last holds nothing. */
final class Profile {
    /** Only so many of the last steps are searched for room, which keeps a construction near-linear. */
    private static final int LOOK_BACK = 1024;

    private final int capacity;
    private final long[] from;
    private final int[] held;
    private int steps = 1;
    private int cursor;

    Profile(int capacity, int users) {
        this.capacity = capacity;
        from = new long[2 * users + 2];
        held = new int[from.length];
    }

    /** The start itself if the amount is free until the end, and otherwise a later time that is worth trying. */
    long firstChance(long start, long end, int amount) {
        if (steps > LOOK_BACK && start < from[steps - LOOK_BACK]) {
            return from[steps - LOOK_BACK];
        }
        int room = capacity - amount;
        for (int step = stepAt(start); step < steps && from[step] < end; step++) {
            if (held[step] > room) {
                int clear = step + 1;
                while (held[clear] > room) {
                    clear++;
                }
                return from[clear];
            }
        }
        return start;
    }

    /** A negative amount gives back what was held. */
    void hold(long start, long end, int amount) {
        int first = split(start);
        int last = split(end);
        for (int step = first; step < last; step++) {
            held[step] += amount;
        }
        merge(last);
        merge(first);
    }

    private int stepAt(long time) {
        int step = Math.min(cursor, steps - 1);
        while (from[step] > time) {
            step--;
        }
        while (step + 1 < steps && from[step + 1] <= time) {
            step++;
        }
        cursor = step;
        return step;
    }

    private int split(long time) {
        int step = stepAt(time);
        if (from[step] == time) {
            return step;
        }
        for (int each = steps++; each > step; each--) {
            from[each] = from[each - 1];
            held[each] = held[each - 1];
        }
        from[step + 1] = time;
        return step + 1;
    }

    private void merge(int step) {
        if (step > 0 && held[step] == held[step - 1]) {
            steps--;
            for (int each = step; each < steps; each++) {
                from[each] = from[each + 1];
                held[each] = held[each + 1];
            }
        }
    }
}
