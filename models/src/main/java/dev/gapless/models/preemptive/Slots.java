package dev.gapless.models.preemptive;

import dev.gapless.core.problem.Pieces;
import java.util.Arrays;

/** A schedule as the slot models see it. */
final class Slots {
    private Slots() {}

    /** The job in each of the first slots, or {@link Pieces#IDLE}. Later work is left out. */
    static int[] of(Pieces solution, int count) {
        int[] slots = new int[count];
        Arrays.fill(slots, Pieces.IDLE);
        for (Pieces.Piece piece : solution.pieces()) {
            Arrays.fill(slots, (int) Math.min(count, piece.start()), (int) Math.min(count, piece.end()), piece.job());
        }
        return slots;
    }
}
