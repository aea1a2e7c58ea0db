package dev.gapless.exact.preemptive;

import dev.gapless.core.problem.Pieces;

/**
 * Finds prefixes that no optimal schedule has, because moving one piece, or one slot of it, makes them strictly
 * cheaper. The costs are scaled, by job and time.
 */
record Exchanges(long[][] startCost, long[][] endCost) {
    /** How many pieces a move may pass. */
    private static final int REACH = 8;

    boolean improve(Prefix last) {
        return gainsSooner(last, last.length()) || (last.length() > 1 && gainsSooner(last, 1)) || anyGainsLast(last);
    }

    /** Moves the first slots of the last piece back, but not past its job's other work. */
    private boolean gainsSooner(Prefix last, int slots) {
        long others = 0;
        Prefix passed = last.before;
        for (int count = 0;
                count < REACH && passed != null && passed.before != null && passed.job != last.job;
                count++) {
            others += shift(passed, slots, slots);
            int by = passed.begin() - last.begin();
            if (others + shift(last, by, slots == last.length() ? by : 0) < 0) {
                return true;
            }
            passed = passed.before;
        }
        return false;
    }

    /** Moves an earlier piece, or its last slot, to the end. */
    private boolean anyGainsLast(Prefix last) {
        long oneSooner = shift(last, -Math.min(1, last.begin()), -Math.min(1, last.begin()));
        Prefix moved = last.before;
        for (int count = 0; count < REACH && moved != null && moved.before != null; count++) {
            int length = moved.length();
            int by = last.end - moved.end;
            long whole = shift(moved, by, by);
            boolean latest = true;
            for (Prefix passed = last; passed != null && passed.end > moved.end; passed = passed.before) {
                whole += shift(passed, -length, -length);
                latest &= passed.job != moved.job;
            }
            if (latest && (whole < 0 || (length > 1 && oneSooner + shift(moved, 0, by) < 0))) {
                return true;
            }
            oneSooner += moved.begin() > 0 ? shift(moved, -1, -1) : 0;
            moved = moved.before;
        }
        return false;
    }

    /** The change in cost when the piece's beginning and end move by so much. */
    private long shift(Prefix piece, int beginBy, int endBy) {
        if (piece.job == Pieces.IDLE) {
            return 0;
        }
        long[] starts = startCost[piece.job];
        long[] ends = endCost[piece.job];
        return (piece.starts ? starts[piece.begin() + beginBy] - starts[piece.begin()] : 0)
                + (piece.breaksOff ? 0 : ends[piece.end + endBy] - ends[piece.end]);
    }
}
