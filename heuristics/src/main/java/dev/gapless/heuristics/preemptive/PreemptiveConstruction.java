package dev.gapless.heuristics.preemptive;

import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.Indices;
import java.util.ArrayList;
import java.util.List;

/** A first schedule: unbroken jobs in due-date order, each as near its due date as the later ones allow. */
public final class PreemptiveConstruction {
    private PreemptiveConstruction() {}

    public static Pieces of(PreemptiveMachine problem) {
        Support.of(Feature.EARLINESS_FROM_COMPLETION).require(problem.features(), "the construction");
        int[] order = Indices.sortedBy(problem.jobs(), problem::due);
        long[] latestStart = new long[order.length];
        long next = problem.horizon();
        for (int rank = order.length - 1; rank >= 0; rank--) {
            next = Math.min(next, problem.due(order[rank])) - problem.duration(order[rank]);
            latestStart[rank] = next;
        }
        List<Pieces.Piece> pieces = new ArrayList<>();
        long free = 0;
        for (int rank = 0; rank < order.length; rank++) {
            long start = Math.max(free, latestStart[rank]);
            free = start + problem.duration(order[rank]);
            pieces.add(new Pieces.Piece(order[rank], start, free));
        }
        return new Pieces(pieces);
    }
}
