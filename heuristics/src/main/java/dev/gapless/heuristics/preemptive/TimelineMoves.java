package dev.gapless.heuristics.preemptive;

import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import java.util.SplittableRandom;

/** Draws moves on a {@link Timeline}: mostly short ones, and more often for the jobs that cost most. */
record TimelineMoves(PreemptiveMachine problem, SplittableRandom random) {
    private static final int NEAR = 5;

    /** Proposes a move from the region, and returns its change in cost or {@link Timeline#REFUSED}. */
    long propose(Timeline line, Region region) {
        int first = region.first(line.count());
        int size = region.size(line.count());
        int piece = first + below(size);
        if (below(4) == 0) {
            int rival = first + below(size);
            piece = line.costAt(rival) > line.costAt(piece) ? rival : piece;
        }
        int reach = below(8) > 0 ? NEAR : Math.max(NEAR, size >> below(5));
        int other = piece + (1 + below(reach)) * (2 * below(2) - 1);
        if (other < 0 || other >= line.count()) {
            return Timeline.REFUSED;
        }
        long from = line.begin(piece);
        long to = runEnd(line, piece);
        if (below(line.owner(piece) == Pieces.IDLE ? 1 : 5) == 0) {
            long room = line.begin(piece + 1) - from;
            long part = below(2) == 0 ? 1 : 1 + random.nextLong(Math.max(1, room >> below(8)));
            from = other > piece ? from + room - part : from;
            to = from + part;
        }
        long there = line.begin(other);
        long beyond = line.begin(other + 1);
        return switch (below(16)) {
            case 0, 1 -> insert(line, piece, from, to, there + random.nextLong(beyond - there));
            case 2 -> towardsDueDate(line, piece, from, to, reach > NEAR);
            case 3 -> swap(line, piece, from, to, there, there + to - from);
            case 4 -> swap(line, piece, from, to, beyond - (to - from), beyond);
            case 5, 6, 7, 8, 9 -> swap(line, piece, from, to, there, runEnd(line, other));
            default -> insert(line, piece, from, to, other > piece ? beyond : there);
        };
    }

    /** The end of a piece, or now and then of the next or the one after, so that nested jobs move as one. */
    private long runEnd(Timeline line, int piece) {
        return line.begin(Math.min(line.count(), piece + 1 + Math.max(0, below(8) - 5)));
    }

    private long towardsDueDate(Timeline line, int piece, long from, long to, boolean far) {
        int job = line.owner(piece);
        if (job == Pieces.IDLE) {
            return Timeline.REFUSED;
        }
        long due = problem.due(job);
        long target = Math.max(0, due > to ? due : due - (to - from));
        boolean near = target >= line.begin(Math.max(0, piece - 2 * NEAR))
                && target <= line.begin(Math.min(line.count(), piece + 2 * NEAR));
        return near || far ? insert(line, piece, from, to, target) : Timeline.REFUSED;
    }

    private long insert(Timeline line, int piece, long from, long to, long target) {
        return target == from || target == to ? Timeline.REFUSED : swap(line, piece, from, to, target, target);
    }

    private long swap(Timeline line, int piece, long from, long to, long otherFrom, long otherTo) {
        if (to <= otherFrom && otherTo <= problem.horizon()) {
            return line.propose(piece, from, to, otherFrom, otherTo);
        }
        return otherFrom >= 0 && otherTo <= from ? line.propose(piece, otherFrom, otherTo, from, to) : Timeline.REFUSED;
    }

    private int below(int limit) {
        return (int) (((random.nextLong() >>> 32) * limit) >>> 32);
    }
}
