package dev.gapless.heuristics.shop.rules;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.heuristics.search.Genes;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * The eight priority rules of the late-work paper.
 *
 * <p>The paper does not say how its two queue rules fit job-by-job placement, so they dispatch operation by operation.
 * Routes, machine choice, the other objectives and the meaning of a division by 0 or less are additions.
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
        return MethodInfo.heuristic(name().toLowerCase(Locale.ROOT), summary).supportingRoutesChoiceAndObjectives();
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
        BooleanSupplier hurry = () -> {
            boolean stopped = run.stopped();
            if (stopped) {
                run.note("the run stopped before the rule had finished, so the schedule was completed without it.");
            }
            return stopped;
        };
        run.offer(
                switch (this) {
                    case WSPT -> JobPlacement.of(shop, JobOrders.wspt(shop), hurry);
                    case WLPT -> JobPlacement.of(shop, JobOrders.wlpt(shop), hurry);
                    case WD -> JobPlacement.of(shop, JobOrders.wd(shop), hurry);
                    case EDD -> JobPlacement.of(shop, JobOrders.edd(shop), hurry);
                    case SQNO -> QueueDispatch.of(shop, QueueDispatch.Measure.WORK, hurry);
                    case SQNO1 -> QueueDispatch.of(shop, QueueDispatch.Measure.JOBS, hurry);
                    case WS -> JobPlacement.of(shop, JobOrders.ws(shop), hurry);
                    case RANDOM -> {
                        SplittableRandom random =
                                new SplittableRandom(run.settings().seed());
                        yield JobPlacement.of(shop, Genes.shuffle(JobOrders.asInFile(shop), random), hurry);
                    }
                });
    }
}
