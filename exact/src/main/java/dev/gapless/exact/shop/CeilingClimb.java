package dev.gapless.exact.shop;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.exact.learning.ClausePool;
import dev.gapless.exact.learning.Engine;
import dev.gapless.exact.learning.Model;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a shop's optimum by refuting ceilings. Any number of threads work on one ceiling together. The effort grows
 * exponentially with the ceiling and nothing carries over, so the steps are few and long, and the last is sized to the
 * time left. The run must already hold a schedule, and the shop must be one that {@link LearningSearch} takes.
 */
public final class CeilingClimb {
    /** From this ratio of the longest job to the load bound, sequencing decides more than balance. */
    private static final double LONG_JOB = 0.7;

    /** Each step aims at so many times the effort of the last. */
    private static final double GROWTH = 4;

    /** The share of the time left that the last step aims at, since forecasts are rough. */
    private static final double LAST_STEP = 0.5;

    // The share of the ceiling over which the effort is taken to grow by a factor of e, until that is measured.
    private static final double MAKESPAN_SCALE = 0.012;
    private static final double SUM_SCALE = 0.05;

    /** Fewer conflicts than this say nothing of the growth. */
    private static final long FEW_CONFLICTS = 100;

    private final LongFunction<Encoded> encoder;
    private final double firstScale;
    private volatile boolean refutedAny;
    private @Nullable Step step;
    private int engines;

    /** The ticks over which the effort grows by a factor of e. */
    private double scale;

    private record Encoded(Model model, Function<Engine, ShopSolution> decoder) {}

    /** A ceiling, with what the threads share on it. */
    private final class Step {
        final long ceiling;
        final Encoded encoding;
        private volatile boolean refuted;
        final ClausePool pool = new ClausePool();
        final long began = System.nanoTime();
        final long earlierCeiling;
        final long earlierConflicts;
        long conflicts;

        Step(long ceiling, long earlierCeiling, long earlierConflicts) {
            this.ceiling = ceiling;
            this.earlierCeiling = earlierCeiling;
            this.earlierConflicts = earlierConflicts;
            encoding = encoder.apply(ceiling);
        }
    }

    private CeilingClimb(LongFunction<Encoded> encoder, double firstScale) {
        this.encoder = encoder;
        this.firstScale = firstScale;
    }

    /** For a makespan, in a shop that {@link RouteSearch} takes. */
    public static CeilingClimb overRoutes(Shop shop, MachineWeights weights) {
        return new CeilingClimb(
                ceiling -> {
                    RouteEncoding encoding = new RouteEncoding(shop, weights.ends, (int) ceiling);
                    return new Encoded(encoding.model, encoding::decode);
                },
                MAKESPAN_SCALE);
    }

    /** For a sum of job costs. */
    public static CeilingClimb overSums(Shop shop, MachineWeights weights) {
        return new CeilingClimb(
                ceiling -> {
                    ShopEncoding encoding = new ShopEncoding(shop, weights, ceiling);
                    return new Encoded(encoding.model, encoding::decode);
                },
                SUM_SCALE);
    }

    /** Whether it has refuted a ceiling. The first is the bound that the run had, which tests it against the others. */
    public boolean keepsUp() {
        return refutedAny;
    }

    /** Whether the shop's jobs are so long that {@link #overRoutes} does better than {@link RouteSearch}. */
    public static boolean paysOverRoutes(Shop shop, MachineWeights weights) {
        long longest = IntStream.range(0, shop.jobs())
                .mapToLong(job -> IntStream.range(shop.firstRoute(job), shop.endRoute(job))
                        .mapToLong(shop::length)
                        .min()
                        .orElseThrow())
                .max()
                .orElse(0);
        return (double) longest >= LONG_JOB * (double) weights.makespanBound();
    }

    /** Works until the run stops. */
    public void climb(Run<ShopSolution> run) {
        while (!run.stopped()) {
            refute(current(run), run);
        }
    }

    private void refute(Step own, Run<ShopSolution> run) {
        Engine engine = new Engine(own.encoding.model, own.pool, random(run));
        BooleanSupplier overtaken = () -> run.stopped() || isOver(own, run);
        while (!overtaken.getAsBoolean()) {
            long before = engine.conflicts();
            Engine.Outcome outcome = engine.search(Math.min(own.ceiling, run.upper() - 1), overtaken);
            synchronized (this) {
                own.conflicts += engine.conflicts() - before;
            }
            if (outcome == Engine.Outcome.SOLUTION) {
                run.offer(own.encoding.decoder.apply(engine));
            } else if (outcome == Engine.Outcome.NO_SOLUTION) {
                // Another thread's clauses may rest on a lower ceiling than ours, but on none below the best known.
                run.bound(Math.min(own.ceiling + 1, run.upper()));
                refutedAny = true;
                own.refuted = true;
            }
        }
        run.count("conflicts", engine.conflicts());
    }

    private boolean isOver(Step own, Run<ShopSolution> run) {
        return own.refuted || (refutedAny && run.lower() > own.ceiling);
    }

    private synchronized Step current(Run<ShopSolution> run) {
        long lower = run.lower();
        Step last = step;
        if (last != null && !isOver(last, run)) {
            return last;
        }
        long ceiling = Math.min(run.upper() - 1, lower + (last == null ? 0 : stride(last, run.secondsLeft()) - 1));
        step = last == null ? new Step(ceiling, 0, 0) : new Step(ceiling, last.ceiling, last.conflicts);
        return step;
    }

    /** How far the next ceiling lies above the one just refuted. */
    private long stride(Step last, double secondsLeft) {
        double usual = firstScale * (double) last.ceiling;
        if (last.earlierConflicts < FEW_CONFLICTS) {
            scale = usual;
        } else {
            double growth = Math.max(1.1, (double) last.conflicts / (double) last.earlierConflicts);
            double measured = (double) (last.ceiling - last.earlierCeiling) / Math.log(growth);
            scale = (scale + Math.max(usual / 2, Math.min(2 * usual, measured))) / 2;
        }
        double affordable = LAST_STEP * secondsLeft / ((double) (System.nanoTime() - last.began) / 1e9);
        double growth = affordable < 1.5 * GROWTH ? affordable : GROWTH;
        return Math.max(1, Math.round(scale * Math.log(growth)));
    }

    private synchronized SplittableRandom random(Run<?> run) {
        return new SplittableRandom(run.settings().seed() + engines++);
    }
}
