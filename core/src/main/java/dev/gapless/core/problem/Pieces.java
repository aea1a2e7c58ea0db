package dev.gapless.core.problem;

import dev.gapless.core.Internal;
import dev.gapless.core.search.Indices;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** A schedule of the preemptive machine: its unbroken pieces in time order, with touching ones of a job joined. */
public record Pieces(List<Piece> pieces) {
    /** The slot of a machine that does nothing. */
    public static final int IDLE = -1;

    /** Sorts and joins pieces given in any order. */
    public Pieces {
        List<Piece> joined = new ArrayList<>();
        for (Piece piece :
                pieces.stream().sorted(Comparator.comparingLong(Piece::start)).toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).job == piece.job && joined.get(last).end == piece.start) {
                joined.set(last, new Piece(piece.job, joined.get(last).start, piece.end));
            } else {
                joined.add(piece);
            }
        }
        pieces = List.copyOf(joined);
    }

    /** From the job in each slot since time 0, or {@link #IDLE}. */
    public static Pieces ofSlots(int[] slots) {
        return new Pieces(IntStream.range(0, slots.length)
                .filter(slot -> slots[slot] != IDLE)
                .mapToObj(slot -> new Piece(slots[slot], slot, slot + 1L))
                .toList());
    }

    /** From each job's span, where spans are disjoint or nested and the innermost open job always runs. */
    @Internal
    public static Pieces ofNestedSpans(long[] start, long[] end) {
        List<Piece> pieces = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        int[] byStart = Indices.sortedBy(start.length, job -> start[job]);
        long now = 0;
        for (int next = 0; next < byStart.length || !open.isEmpty(); ) {
            long opening = next < byStart.length ? start[byStart[next]] : Long.MAX_VALUE;
            long event = open.isEmpty() ? opening : Math.min(opening, end[open.element()]);
            if (!open.isEmpty() && event > now) {
                pieces.add(new Piece(open.element(), now, event));
            }
            now = event;
            if (!open.isEmpty() && end[open.element()] == now) {
                open.pop();
            } else {
                open.push(byStart[next++]);
            }
        }
        return new Pieces(pieces);
    }

    /** A job's work from {@code start} up to {@code end}. */
    public record Piece(int job, long start, long end) {}
}
