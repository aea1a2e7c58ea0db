package dev.gapless.heuristics.preemptive;

import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/**
 * Changes which jobs are sent far from their due dates to make room for the rest. Annealing settles that while still
 * hot, and cannot undo it later, because such a change pays only after many other jobs have moved.
 */
record Perturbation(PreemptiveMachine problem, SplittableRandom random) {
    /** Recalls a distant piece, banishes a cheap one, or does both. */
    Pieces apply(Pieces schedule) {
        int kind = random.nextInt(3);
        Pieces recalled = kind == 0 ? schedule : recall(schedule);
        return kind == 1 ? recalled : banish(recalled);
    }

    private Pieces recall(Pieces schedule) {
        List<Pieces.Piece> pieces = schedule.pieces();
        int from = lowest(pieces, piece -> (double) -Math.abs(piece.end() - problem.due(piece.job())));
        long due = problem.due(pieces.get(from).job());
        long before = pieces.stream().filter(piece -> piece.end() < due).count();
        return moved(schedule, from, (int) Math.min(pieces.size() - 1, before));
    }

    private Pieces banish(Pieces schedule) {
        List<Pieces.Piece> pieces = schedule.pieces();
        boolean early = random.nextInt(3) > 0;
        int from = lowest(pieces, piece -> {
            long rate = early ? problem.earlinessRate(piece.job()) : problem.tardinessRate(piece.job());
            return (double) rate / (double) problem.duration(piece.job());
        });
        int step = early ? -1 : 1;
        int to = from;
        // As far as the next idle time, which can take the piece in.
        while (to + step >= 0
                && to + step < pieces.size()
                && pieces.get(Math.min(to, to + step)).end()
                        == pieces.get(Math.max(to, to + step)).start()) {
            to += step;
        }
        return moved(schedule, from, to);
    }

    /** The lowest of a few pieces drawn at random. */
    private int lowest(List<Pieces.Piece> pieces, ToDoubleFunction<Pieces.Piece> key) {
        int best = random.nextInt(pieces.size());
        for (int draws = 2 << random.nextInt(4); draws > 0; draws--) {
            int rival = random.nextInt(pieces.size());
            best = key.applyAsDouble(pieces.get(rival)) < key.applyAsDouble(pieces.get(best)) ? rival : best;
        }
        return best;
    }

    private Pieces moved(Pieces schedule, int from, int to) {
        PieceOrder order = new PieceOrder(problem, schedule);
        order.move(from, to);
        return order.timed();
    }
}
