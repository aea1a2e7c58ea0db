package dev.gapless.heuristics.preemptive;

import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Pieces of work in an order, given the best idle times. A job's cost is a convex function of its start plus one of its
 * end, so timing is isotonic regression on the idle time before each piece. Halving its range takes
 * O(pieces · log horizon).
 */
final class PieceOrder {
    private final PreemptiveMachine problem;
    private final int[] owner;
    private final long[] length;

    /** The work, and the idle time, before each piece. */
    private final long[] packed;

    private final long[] idle;
    private final int[] firstPiece;
    private final int[] lastPiece;

    PieceOrder(PreemptiveMachine problem, Pieces schedule) {
        this.problem = problem;
        owner = schedule.pieces().stream().mapToInt(Pieces.Piece::job).toArray();
        length = schedule.pieces().stream()
                .mapToLong(piece -> piece.end() - piece.start())
                .toArray();
        packed = new long[owner.length + 1];
        idle = new long[owner.length];
        firstPiece = new int[problem.jobs()];
        lastPiece = new int[problem.jobs()];
    }

    int count() {
        return owner.length;
    }

    /** Gives a piece another place in the order. The opposite call undoes it. */
    void move(int from, int to) {
        int job = owner[from];
        long work = length[from];
        int step = to > from ? 1 : -1;
        for (int piece = from; piece != to; piece += step) {
            owner[piece] = owner[piece + step];
            length[piece] = length[piece + step];
        }
        owner[to] = job;
        length[to] = work;
    }

    /** The cost with the best idle times. */
    long cost() {
        for (int piece = 0; piece < owner.length; piece++) {
            packed[piece + 1] = packed[piece] + length[piece];
            lastPiece[owner[piece]] = piece;
            int mirrored = owner.length - 1 - piece;
            firstPiece[owner[mirrored]] = mirrored;
        }
        place(0, owner.length, 0, problem.horizon() - problem.totalWork());
        long cost = 0;
        for (int job = 0; job < firstPiece.length; job++) {
            int first = firstPiece[job];
            int last = lastPiece[job];
            cost += problem.cost(job, packed[first] + idle[first], packed[last + 1] + idle[last]);
        }
        return cost;
    }

    /** The schedule with the best idle times. */
    Pieces timed() {
        cost();
        return new Pieces(IntStream.range(0, owner.length)
                .mapToObj(piece ->
                        new Pieces.Piece(owner[piece], packed[piece] + idle[piece], packed[piece + 1] + idle[piece]))
                .toList());
    }

    /** The pieces that wait longer than the middle of the range are the suffix that gains most by doing so. */
    private void place(int from, int to, long leastIdle, long mostIdle) {
        if (from == to || leastIdle == mostIdle) {
            Arrays.fill(idle, from, to, leastIdle);
            return;
        }
        long middle = (leastIdle + mostIdle) / 2;
        int split = to;
        long change = 0;
        long bestChange = 0;
        for (int piece = to - 1; piece >= from; piece--) {
            change += costOfDelay(piece, middle);
            if (change < bestChange) {
                bestChange = change;
                split = piece;
            }
        }
        place(from, split, leastIdle, middle);
        place(split, to, middle + 1, mostIdle);
    }

    private long costOfDelay(int piece, long waited) {
        int job = owner[piece];
        long start = packed[piece] + waited;
        long end = packed[piece + 1] + waited;
        return problem.cost(job, start + (firstPiece[job] == piece ? 1 : 0), end + (lastPiece[job] == piece ? 1 : 0))
                - problem.cost(job, start, end);
    }
}
