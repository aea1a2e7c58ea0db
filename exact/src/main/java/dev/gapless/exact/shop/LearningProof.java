package dev.gapless.exact.shop;

import dev.gapless.core.InternalFault;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.exact.learning.ClausePool;
import dev.gapless.exact.learning.Engine;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Clause learning on a {@link ShopEncoding}, from above and from below. The shop must be one that {@link
 * LearningSearch} takes. Any number of threads may work on one proof.
 */
public final class LearningProof {
    /** A step of the climb that takes fewer conflicts than this is doubled. */
    private static final long EASY_CONFLICTS = 300;

    private final Shop shop;
    private final MachineWeights weights;
    private final ClausePool pool = new ClausePool();
    private final AtomicInteger engines = new AtomicInteger();
    private @Nullable ShopEncoding shared;

    public LearningProof(Shop shop, MachineWeights weights) {
        this.shop = shop;
        this.weights = weights;
    }

    /** Looks for a schedule below the best known, which it reads anew at every restart, until there is none. */
    public void descend(Run<ShopSolution> run) {
        if (run.stopped()) {
            return;
        }
        ShopEncoding encoding = encoding(highestCeiling(run));
        Engine engine = new Engine(encoding.model, pool, random(run));
        long followed = Long.MAX_VALUE;
        while (!run.stopped()) {
            long upper = run.upper();
            long ceiling = below(upper, shop);
            if (upper < followed) {
                encoding.prefer(run.best().orElseThrow(), engine);
                followed = upper;
            }
            Engine.Outcome outcome = engine.search(ceiling, () -> run.stopped() || run.upper() < upper);
            if (outcome == Engine.Outcome.SOLUTION) {
                offer(encoding.decode(engine), ceiling, run);
            } else if (outcome == Engine.Outcome.NO_SOLUTION) {
                // Another thread's clauses may rest on a lower ceiling than ours, but on none below the best known.
                run.nothingBetter();
            }
        }
        run.count("conflicts", engine.conflicts());
    }

    /** Improves the best schedule by {@link NeighbourhoodSearch}. While there is none, it looks for any. */
    public void improve(Run<ShopSolution> run) {
        descend(run.until(() -> run.upper() < Long.MAX_VALUE));
        if (!run.stopped()) {
            // The best schedule need not have alike jobs and machines in the order that symmetry breaking asks for.
            ShopEncoding encoding =
                    new ShopEncoding(shop, weights, highestCeiling(run), Map.of(), SearchStyle.of(shop), false);
            NeighbourhoodSearch search = new NeighbourhoodSearch(encoding, random(run));
            long most = Objects.requireNonNullElse(run.settings().iterations(), Long.MAX_VALUE);
            for (long done = 0; done < most && !run.stopped(); done++) {
                search.step(run);
            }
        }
    }

    /** Raises the bound by refuting one ceiling after another, in steps that grow while they are easy. */
    public void climb(Run<ShopSolution> run) {
        long step = 1;
        while (!run.stopped()) {
            long ceiling = run.lower() + Math.min(step - 1, (highestCeiling(run) + 1 - run.lower()) / 4);
            ShopEncoding encoding = new ShopEncoding(shop, weights, ceiling);
            Engine engine = new Engine(encoding.model, new ClausePool(), random(run));
            run.best().ifPresent(best -> encoding.prefer(best, engine));
            BooleanSupplier overtaken = () -> run.stopped() || ceiling < run.lower() || ceiling >= run.upper();
            Engine.Outcome outcome = Engine.Outcome.UNDECIDED;
            while (outcome == Engine.Outcome.UNDECIDED && !overtaken.getAsBoolean()) {
                outcome = engine.search(ceiling, overtaken);
            }
            if (outcome == Engine.Outcome.SOLUTION) {
                offer(encoding.decode(engine), ceiling, run);
            } else if (outcome == Engine.Outcome.NO_SOLUTION) {
                run.bound(ceiling + 1);
                if (ceiling >= shop.objective().ceiling()) {
                    run.nothingBetter();
                }
                step = engine.conflicts() < EASY_CONFLICTS
                        ? Math.min(2 * step, highestCeiling(run) + 1)
                        : (2 * step + 2) / 3;
            }
            run.count("conflicts", engine.conflicts());
        }
    }

    private long highestCeiling(Run<ShopSolution> run) {
        return below(run.upper(), shop);
    }

    /** The ceiling for solutions that are better than a cost, which is the greatest long while there is none. */
    static long below(long upper, Shop shop) {
        return Math.min(upper - 1, shop.objective().ceiling());
    }

    private void offer(ShopSolution solution, long ceiling, Run<ShopSolution> run) {
        run.offer(solution);
        if (run.upper() > ceiling) {
            throw new InternalFault("clause learning gave a schedule above its ceiling");
        }
    }

    private SplittableRandom random(Run<?> run) {
        return new SplittableRandom(run.settings().seed() + engines.getAndIncrement());
    }

    private synchronized ShopEncoding encoding(long ceiling) {
        if (shared == null) {
            shared = new ShopEncoding(shop, weights, ceiling);
        }
        return shared;
    }
}
