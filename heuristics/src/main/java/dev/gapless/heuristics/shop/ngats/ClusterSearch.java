package dev.gapless.heuristics.shop.ngats;

import dev.gapless.heuristics.search.Stopping;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Stage three: always takes the best move, but a moved operation rests a while unless it would set a record. */
final class ClusterSearch {
    private final Evaluator evaluator;
    private final SplittableRandom random;
    private final Stopping stopping;
    private final int tenure;
    private final long[] restsUntil;
    private long record = Long.MAX_VALUE;

    ClusterSearch(Evaluator evaluator, SplittableRandom random, Stopping stopping, int tenure) {
        this.evaluator = evaluator;
        this.random = random;
        this.stopping = stopping;
        this.tenure = tenure;
        restsUntil = new long[evaluator.shop().operations()];
    }

    void improve(TimedOrder start) {
        TimedOrder plan = start;
        takeNote(plan);
        while (stopping.next()) {
            Neighbourhood neighbourhood = new Neighbourhood(evaluator, plan, random);
            Choice choice = new Choice();
            neighbourhood.scan(choice);
            Move move = choice.best;
            if (move != null) {
                plan = neighbourhood.apply(move);
                restsUntil[move.operation()] = stopping.iterations() + random.nextInt(tenure) + 1;
                takeNote(plan);
            }
        }
        evaluator.run().count("iterations", stopping.iterations());
    }

    private void takeNote(TimedOrder plan) {
        if (stopping.gains(plan.cost())) {
            record = plan.cost();
        }
    }

    /** The allowed move of least cost, then of least strain, then by lot. */
    private final class Choice implements Neighbourhood.Listener {
        private @Nullable Move best;
        private long leastCost = Long.MAX_VALUE;
        private long leastStrain;
        private int ties;

        @Override
        public void consider(Move move, long cost, long strain) {
            int rank = cost == leastCost ? Long.compare(strain, leastStrain) : Long.compare(cost, leastCost);
            if (rank > 0 || (restsUntil[move.operation()] >= stopping.iterations() && cost >= record)) {
                return;
            }
            ties = rank < 0 ? 1 : ties + 1;
            if (random.nextInt(ties) == 0) {
                best = move;
                leastCost = cost;
                leastStrain = strain;
            }
        }
    }
}
