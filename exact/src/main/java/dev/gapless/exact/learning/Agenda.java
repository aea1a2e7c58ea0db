package dev.gapless.exact.learning;

import java.util.Arrays;
import java.util.List;

/** The constraints of one kind that must be looked at again, because a view that they read has changed. */
final class Agenda {
    private static final int[] NO_READERS = {};

    private final int[][] readers;
    private final boolean[] queued;
    private final int[] queue;
    private int head;
    private int size;

    /** Takes the views that each constraint reads. All start on the agenda. */
    Agenda(int views, List<int[]> reads) {
        readers = new int[views][];
        Arrays.fill(readers, NO_READERS);
        queued = new boolean[reads.size()];
        queue = new int[reads.size()];
        for (int constraint = 0; constraint < queue.length; constraint++) {
            for (int view : reads.get(constraint)) {
                if (view > (Literals.ZERO ^ 1)) {
                    readers[view] = Arrays.copyOf(readers[view], readers[view].length + 1);
                    readers[view][readers[view].length - 1] = constraint;
                }
            }
            add(constraint);
        }
    }

    void changed(int view) {
        for (int constraint : readers[view]) {
            add(constraint);
        }
    }

    void add(int constraint) {
        if (!queued[constraint]) {
            queued[constraint] = true;
            queue[(head + size++) % queue.length] = constraint;
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    int take() {
        int constraint = queue[head];
        head = (head + 1) % queue.length;
        size--;
        queued[constraint] = false;
        return constraint;
    }

    void clear() {
        while (size > 0) {
            take();
        }
    }
}
