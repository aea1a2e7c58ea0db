package dev.gapless.heuristics.shop.rules;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.Indices;
import dev.gapless.heuristics.search.Genes;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The eight priority rules of the late-work paper.
 *
 * <p>The paper does not say how its two queue rules fit job-by-job placement, so they dispatch operation by operation.
 * Routes, machine choice, the other objectives and the meaning of a division by 0 or less are additions.
 * Only {@code edd} takes general shops.
 */
public enum DispatchingRule implements Method<Shop, ShopSolution> {
    WSPT("Places jobs by falling weight over total duration."),
    WLPT("Places jobs by falling total duration over weight."),
    WD("Places jobs by falling weight over due date."),
    EDD("Places jobs by rising due date."),
    SQNO("Dispatches the job with the least work waiting at its next machine."),
    SQNO1("Dispatches the job with the fewest jobs waiting at its next machine."),
    WS("Places jobs by falling weight times total duration over due date."),
    RANDOM("Places jobs in a random order.");

    private final String summary;

    DispatchingRule(String summary) {
        this.summary = summary;
    }

    @Override
    public MethodInfo info() {
        return MethodInfo.heuristic(name().toLowerCase(Locale.ROOT), summary).supporting(support());
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public Optional<String> refusal(Shop shop) {
        if (this != WD && this != EDD && this != WS) {
            return Optional.empty();
        }
        return shop.instance().jobs().stream()
                .filter(job -> job.due() == null)
                .findFirst()
                .map(job -> "it needs due dates, and job \"" + job.name()
                        + "\" has none; give every job a \"due\", or pass --due-factor");
    }

    @Override
    public void solve(Shop shop, Run<ShopSolution> run) {
        support().require(shop.features(), info().name());
        if (!Support.CLASSIC.covers(shop)) {
            GeneralRules.solve(shop, run, GeneralRules::earliestDueDate);
            return;
        }
        BooleanSupplier hurry = GeneralRules.hurry(run);
        IntFunction<BigDecimal> length = job -> length(shop, job);
        // The shop's own weights and due dates are 0 unless the objective is late work.
        IntFunction<BigDecimal> weight = job -> shop.instance().jobs().get(job).weight();
        IntFunction<BigDecimal> due =
                job -> Objects.requireNonNull(shop.instance().jobs().get(job).due());
        Function<int[], ShopSolution> place = order -> JobPlacement.of(shop, order, hurry);
        int jobs = shop.jobs();
        run.offer(
                switch (this) {
                    case WSPT -> place.apply(Ratio.falling(jobs, weight, length));
                    case WLPT -> place.apply(Ratio.falling(jobs, length, weight));
                    case WD -> place.apply(Ratio.falling(jobs, weight, due));
                    case EDD -> place.apply(Indices.sorted(jobs, Comparator.comparing(due::apply)));
                    case SQNO -> QueueDispatch.of(shop, QueueDispatch.Measure.WORK, hurry);
                    case SQNO1 -> QueueDispatch.of(shop, QueueDispatch.Measure.JOBS, hurry);
                    case WS ->
                        place.apply(Ratio.falling(jobs, job -> weight.apply(job).multiply(length.apply(job)), due));
                    case RANDOM ->
                        place.apply(Genes.shuffle(
                                IntStream.range(0, jobs).toArray(),
                                new SplittableRandom(run.settings().seed())));
                });
    }

    private Support support() {
        return this == EDD ? Support.GENERAL : Support.CLASSIC;
    }

    /** The job's least total duration, in ticks. */
    private static BigDecimal length(Shop shop, int job) {
        return BigDecimal.valueOf(IntStream.range(shop.firstRoute(job), shop.endRoute(job))
                .mapToLong(shop::length)
                .min()
                .orElseThrow());
    }
}
