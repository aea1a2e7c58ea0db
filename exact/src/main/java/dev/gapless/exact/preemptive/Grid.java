package dev.gapless.exact.preemptive;

import java.util.Arrays;
import java.util.stream.LongStream;

/** The horizon, cut into cells. All slots of a cell have the same price. */
final class Grid {
    private final long[] cuts;

    private Grid(long[] cuts) {
        this.cuts = cuts;
    }

    /** A cell for every slot. */
    static Grid ofSlots(long horizon) {
        return new Grid(LongStream.rangeClosed(0, horizon).toArray());
    }

    /** Cut at those of the times that lie within the horizon. */
    static Grid of(long horizon, LongStream times) {
        LongStream inner = times.filter(time -> time > 0 && time < horizon);
        return new Grid(LongStream.concat(LongStream.of(0, horizon), inner)
                .sorted()
                .distinct()
                .toArray());
    }

    /** This grid, cut at these times too. */
    Grid with(long... times) {
        return everySlot() ? this : of(cuts[cells()], LongStream.concat(Arrays.stream(cuts), Arrays.stream(times)));
    }

    boolean everySlot() {
        return cuts[cells()] == cells();
    }

    int cells() {
        return cuts.length - 1;
    }

    /** When a cell begins; the one after the last begins at the horizon. */
    long begin(int cell) {
        return cuts[cell];
    }

    long width(int cell) {
        return cuts[cell + 1] - cuts[cell];
    }

    int cellAt(long slot) {
        int found = Arrays.binarySearch(cuts, slot);
        return found >= 0 ? found : -found - 2;
    }
}
