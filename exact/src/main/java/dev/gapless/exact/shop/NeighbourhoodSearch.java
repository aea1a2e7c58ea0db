package dev.gapless.exact.shop;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.search.Indices;
import dev.gapless.exact.learning.ClausePool;
import dev.gapless.exact.learning.Engine;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;

/**
 * Large neighbourhood search on the clause-learning solver, so one piece of code serves every feature. It frees some
 * operations of the best schedule, assumes the choices and orders of the others, and looks for a better schedule within
 * a few conflicts. Each kind of neighbourhood grows when it is exhausted, and shrinks when it is not.
 */
final class NeighbourhoodSearch {
    private static final long CONFLICTS = 100;
    private static final double FIRST_SIZE = 12;
    private static final double LEAST_SIZE = 3;
    private static final double GROWTH = 1.08;

    /** Which operations are freed together. */
    private enum Kind {
        /** Those that start around one time. */
        WINDOW,
        /** Whole jobs that run around one time. */
        NEARBY_JOBS,
        /** Whole jobs from anywhere. */
        ANY_JOBS,
        /** Those around one time, reaching much further on some machines than on others. */
        MACHINES
    }

    private final Shop shop;
    private final ShopEncoding encoding;
    private final Engine engine;
    private final SplittableRandom random;
    private final Map<Kind, Double> sizes = new EnumMap<>(Kind.class);

    NeighbourhoodSearch(ShopEncoding encoding, SplittableRandom random) {
        this.encoding = encoding;
        this.random = random;
        shop = encoding.shop;
        // Its clauses are long with assumptions, and would only slow the other engines.
        engine = new Engine(encoding.model, new ClausePool(), random.split());
    }

    /** Searches one neighbourhood of the run's best schedule, which must exist. */
    void step(Run<ShopSolution> run) {
        ShopSolution best = run.best().orElseThrow();

        Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
        double size = sizes.getOrDefault(kind, FIRST_SIZE);
        encoding.prefer(best, engine);
        long[] kept = encoding.keeping(best, free(kind, best, (int) size), engine);
        long due = engine.conflicts() + CONFLICTS;
        long ceiling;
        Engine.Outcome outcome;
        do {
            ceiling = LearningProof.below(run.upper(), shop);
            outcome = engine.searchAssuming(kept, ceiling, due - engine.conflicts(), run::stopped);
            if (outcome == Engine.Outcome.SOLUTION) {
                ShopSolution found = encoding.decode(engine);
                run.count("neighbourhood-gains", run.offer(found) ? 1 : 0);
                encoding.prefer(found, engine);
            }
        } while (outcome == Engine.Outcome.SOLUTION && !run.stopped());
        if (outcome == Engine.Outcome.NO_SOLUTION) {
            run.bound(ceiling + 1);
        }
        double next = outcome == Engine.Outcome.NONE_ASSUMING ? size * GROWTH : size / GROWTH;
        sizes.put(kind, Math.max(LEAST_SIZE, Math.min(shop.operations(), next)));
        run.count("neighbourhoods", 1);
    }

    /** By operation. A job whose operations are all free may also change its route. */
    private boolean[] free(Kind kind, ShopSolution best, int size) {
        int[] running = ShopSolutions.running(best).toArray();
        long[] start = best.start();
        int centre = running[random.nextInt(running.length)];
        long[] jobKey = random.longs(shop.jobs(), 1, 1 << 10).toArray();
        long[] machineKey = random.longs(shop.machines(), 0, 3).toArray();
        if (kind == Kind.NEARBY_JOBS) {
            long[] nearest = new long[shop.jobs()];
            Arrays.fill(nearest, Long.MAX_VALUE);
            for (int op : running) {
                nearest[shop.jobOf(op)] = Math.min(nearest[shop.jobOf(op)], Math.abs(start[op] - start[centre]));
            }
            Arrays.setAll(jobKey, job -> jobKey[job] * nearest[job]);
        }
        IntToLongFunction distance = switch (kind) {
            case WINDOW -> op -> Math.abs(start[op] - start[centre]);
            case NEARBY_JOBS, ANY_JOBS -> op -> jobKey[shop.jobOf(op)];
            case MACHINES ->
                op -> Math.abs(start[op] - start[centre]) * (machineKey[shop.machine(best.option()[op])] == 0 ? 1 : 8);
        };
        boolean[] free = new boolean[shop.operations()];
        Arrays.stream(Indices.sortedBy(running.length, rank -> distance.applyAsLong(running[rank])))
                .limit(size)
                .forEach(rank -> free[running[rank]] = true);
        return free;
    }
}
