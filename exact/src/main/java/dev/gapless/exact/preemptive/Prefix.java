package dev.gapless.exact.preemptive;

import dev.gapless.core.problem.Pieces;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A nested schedule up to some time. Two that are equal and end together have the same continuations. */
final class Prefix {
    /** A job that has been broken off, inside those further out. */
    record Open(int job, int left, @Nullable Open outer) {}

    final @Nullable Prefix before;
    /** The job of the last piece, or {@link Pieces#IDLE}, and the end of that piece. */
    final int job;

    final int end;
    /** Bits for the jobs that have not started: the first 64, and the others. */
    final long waitingLow;

    final long waitingHigh;
    final @Nullable Open open;
    /** Whether the last piece is its job's first, and whether it leaves the job unfinished. */
    final boolean starts;

    final boolean breaksOff;
    /** The scaled cost of the starts and ends so far, and a bound on any completion. */
    long cost;

    long value;
    /** The value, raised by what follows from the order of the pieces so far. */
    long rank;

    Prefix(int jobs) {
        before = null;
        job = Pieces.IDLE;
        end = 0;
        waitingLow = jobs >= Long.SIZE ? -1 : (1L << jobs) - 1;
        waitingHigh = jobs <= Long.SIZE ? 0 : -1L >>> (2 * Long.SIZE - jobs);
        open = null;
        starts = false;
        breaksOff = false;
    }

    Prefix(Prefix before, int job, int end, @Nullable Open open) {
        this.before = before;
        this.job = job;
        this.end = end;
        this.open = open;
        starts = job != Pieces.IDLE && before.waits(job);
        breaksOff = open != null && open.job == job;
        waitingLow = before.waitingLow & ~(job != Pieces.IDLE && job < Long.SIZE ? 1L << job : 0);
        waitingHigh = before.waitingHigh & ~(job >= Long.SIZE ? 1L << (job - Long.SIZE) : 0);
    }

    boolean waits(int other) {
        return ((other < Long.SIZE ? waitingLow >>> other : waitingHigh >>> (other - Long.SIZE)) & 1) == 1;
    }

    int begin() {
        return before == null ? 0 : before.end;
    }

    int length() {
        return end - begin();
    }

    /** Whether the last piece is a whole job. */
    boolean endsUnbroken() {
        return starts && !breaksOff;
    }

    boolean complete() {
        return waitingLow == 0 && waitingHigh == 0 && open == null;
    }

    Pieces pieces(boolean mirrored, int horizon) {
        List<Pieces.Piece> pieces = new ArrayList<>();
        for (Prefix last = this; last.before != null; last = last.before) {
            if (last.job != Pieces.IDLE) {
                int begin = mirrored ? horizon - last.end : last.begin();
                pieces.add(
                        mirrored ? pieces.size() : 0, new Pieces.Piece(last.job, begin, (long) begin + last.length()));
            }
        }
        return new Pieces(pieces);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Prefix that
                && waitingLow == that.waitingLow
                && waitingHigh == that.waitingHigh
                && breaksOff == that.breaksOff
                && Objects.equals(open, that.open);
    }

    @Override
    public int hashCode() {
        long hash = waitingLow * 0x9E3779B97F4A7C15L;
        hash = (hash ^ (hash >>> 32) ^ waitingHigh) * 0x9E3779B97F4A7C15L;
        for (Open each = open; each != null; each = each.outer) {
            hash = (hash ^ (hash >>> 32) ^ (each.job + 128L * each.left)) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> 32);
    }
}
