package dev.gapless.heuristics.preemptive;

import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A schedule as pieces that tile the horizon, idle time included, with one kind of move: two stretches of time change
 * places. A move costs time in proportion to the pieces from its first cut to its last, however long they are.
 */
final class Timeline {
    /** What a move's cost change is when the move would leave too many pieces. */
    static final long REFUSED = Long.MAX_VALUE;

    private static final int PIECES_PER_JOB = 4;

    private final PreemptiveMachine problem;
    private final long[] start;
    private final long[] end;
    private final long[] jobCost;
    private final int[] owner;
    private final long[] begin;
    private int count;

    // The proposed move: pieces from `first` up to `last` give way to the drafted ones.
    private final int[] draftOwner;
    private final long[] draftBegin;
    private final long[] draftStart;
    private final long[] draftEnd;
    private final int[] touched;
    private int drafted;
    private int touchedCount;
    private int first;
    private int last;
    private long now;

    Timeline(PreemptiveMachine problem, Pieces schedule) {
        this.problem = problem;
        int jobs = problem.jobs();
        int capacity = 2 * Math.max(schedule.pieces().size(), PIECES_PER_JOB * (jobs + 1)) + 8;
        start = new long[jobs];
        end = new long[jobs];
        jobCost = new long[jobs];
        draftStart = new long[jobs];
        draftEnd = new long[jobs];
        touched = new int[jobs];
        owner = new int[capacity];
        begin = new long[capacity];
        draftOwner = new int[capacity];
        draftBegin = new long[capacity];
        for (Pieces.Piece piece : schedule.pieces()) {
            append(Pieces.IDLE, piece.start() - begin[count]);
            append(piece.job(), piece.end() - piece.start());
            if (end[piece.job()] == 0) {
                start[piece.job()] = piece.start();
            }
            end[piece.job()] = piece.end();
        }
        append(Pieces.IDLE, problem.horizon() - begin[count]);
        Arrays.setAll(jobCost, job -> problem.cost(job, start[job], end[job]));
    }

    int count() {
        return count;
    }

    int owner(int piece) {
        return owner[piece];
    }

    /** When a piece begins; the one after the last begins at the horizon. */
    long begin(int piece) {
        return begin[piece];
    }

    /** The cost of the job that a piece belongs to. */
    long costAt(int piece) {
        return owner[piece] == Pieces.IDLE ? 0 : jobCost[owner[piece]];
    }

    Pieces pieces() {
        List<Pieces.Piece> pieces = new ArrayList<>();
        for (int piece = 0; piece < count; piece++) {
            if (owner[piece] != Pieces.IDLE) {
                pieces.add(new Pieces.Piece(owner[piece], begin[piece], begin[piece + 1]));
            }
        }
        return new Pieces(pieces);
    }

    /** The change in cost if [a, b) and [c, d) changed places, for a ≤ b ≤ c ≤ d. Piece {@code near} is a hint. */
    long propose(int near, long a, long b, long c, long d) {
        int atA = pieceAt(a, near);
        int atB = pieceAt(b, atA);
        int atC = pieceAt(c, atB);
        int atD = pieceAt(d, atC);
        first = begin[atA] == a ? Math.max(0, atA - 1) : atA;
        last = atD + 1;
        drafted = 0;
        now = begin[first];
        draft(first, now, a);
        draft(atC, c, d);
        draft(atB, b, c);
        draft(atA, a, b);
        draft(atD, d, begin[last]);
        draftBegin[drafted] = now;
        return growth() > 0 && count + growth() > PIECES_PER_JOB * (start.length + 1) ? REFUSED : draftChange();
    }

    /** Makes the move last proposed. */
    void accept() {
        for (int index = 0; index < touchedCount; index++) {
            int job = touched[index];
            start[job] = draftStart[job];
            end[job] = draftEnd[job];
            jobCost[job] = problem.cost(job, start[job], end[job]);
        }
        if (first + drafted != last) {
            System.arraycopy(owner, last, owner, first + drafted, count - last);
            System.arraycopy(begin, last, begin, first + drafted, count - last + 1);
            count += first + drafted - last;
        }
        System.arraycopy(draftOwner, 0, owner, first, drafted);
        System.arraycopy(draftBegin, 0, begin, first, drafted);
    }

    private long draftChange() {
        touchedCount = 0;
        for (int piece = 0; piece < drafted; piece++) {
            if (draftOwner[piece] != Pieces.IDLE) {
                draftStart[draftOwner[piece]] = -1;
            }
        }
        for (int piece = 0; piece < drafted; piece++) {
            int job = draftOwner[piece];
            if (job != Pieces.IDLE) {
                if (draftStart[job] < 0) {
                    touched[touchedCount++] = job;
                    draftStart[job] = start[job] < draftBegin[0] ? start[job] : draftBegin[piece];
                }
                draftEnd[job] = end[job] > now ? end[job] : draftBegin[piece + 1];
            }
        }
        long change = 0;
        for (int index = 0; index < touchedCount; index++) {
            int job = touched[index];
            change += problem.cost(job, draftStart[job], draftEnd[job]) - jobCost[job];
        }
        return change;
    }

    private void draft(int firstPiece, long from, long to) {
        long done = from;
        for (int piece = firstPiece; done < to; piece++) {
            if (drafted == 0 || draftOwner[drafted - 1] != owner[piece]) {
                draftOwner[drafted] = owner[piece];
                draftBegin[drafted++] = now;
            }
            long next = Math.min(to, begin[piece + 1]);
            now += next - done;
            done = next;
        }
    }

    private int pieceAt(long time, int near) {
        int piece = near;
        while (begin[piece] > time) {
            piece--;
        }
        while (piece + 1 < count && begin[piece + 1] <= time) {
            piece++;
        }
        return piece;
    }

    private void append(int job, long length) {
        if (length > 0) {
            owner[count] = job;
            begin[count + 1] = begin[count] + length;
            count++;
        }
    }

    /** How many pieces the move last proposed adds. */
    int growth() {
        return drafted - (last - first);
    }
}
