package dev.gapless.core.problem;

import java.util.ArrayList;
import java.util.Comparator;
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

    /** A job's work from {@code start} up to {@code end}. */
    public record Piece(int job, long start, long end) {}
}
