package dev.gapless.heuristics.shop.rules;

import dev.gapless.core.Criterion;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/** The rules for general shops. Each may find no schedule where there are hard limits, which proves nothing. */
public final class GeneralRules {
    /** The look-aheads k1 and k2 that a first schedule tries. */
    private static final double[][] LOOK_AHEADS = {{2, 1}, {6, 0.5}, {1, 3}};

    /** Rules are tried until they have placed so many operations in all, and at least two are. */
    private static final int PLACED_OPERATIONS = 60_000;

    private final Shop shop;
    private final Urgency urgency;
    private final BooleanSupplier hurry;

    GeneralRules(Shop shop, BooleanSupplier hurry) {
        Support.GENERAL.require(shop.features(), "the construction");
        this.shop = shop;
        this.hurry = hurry;
        urgency = new Urgency(shop);
    }

    /** A first schedule in near-linear time: the best of a few rules. Once stopped, it rushes the rule in hand. */
    public static Optional<ShopSolution> best(Shop shop, BooleanSupplier stopped) {
        ShopSolution best = null;
        long least = Long.MAX_VALUE;
        int tried = 0;
        for (Supplier<Optional<ShopSolution>> rule : new GeneralRules(shop, stopped).candidates()) {
            Optional<ShopSolution> found = rule.get();
            long cost = found.map(shop::cost).orElse(Long.MAX_VALUE);
            if (cost < least) {
                least = cost;
                best = found.orElseThrow();
            }
            tried++;
            boolean enough = tried > 1 && (long) tried * shop.operations() > PLACED_OPERATIONS;
            if (least == 0 || enough || stopped.getAsBoolean()) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Offers what a rule finds, or says that it found nothing. */
    static void solve(Shop shop, Run<ShopSolution> run, Function<GeneralRules, Optional<ShopSolution>> rule) {
        rule.apply(new GeneralRules(shop, hurry(run)))
                .ifPresentOrElse(
                        run::offer,
                        () -> run.note("the rule found no schedule that keeps every deadline, fixed start and"
                                + " max-wait. One may still exist; try the method auto."));
    }

    /** Whether the run has stopped, of which the user is then told. */
    static BooleanSupplier hurry(Run<ShopSolution> run) {
        return () -> {
            boolean stopped = run.stopped();
            if (stopped) {
                run.note("the run stopped before the rule had finished, so the schedule was completed without it.");
            }
            return stopped;
        };
    }

    Optional<ShopSolution> earliestDueDate() {
        return place(urgency::due);
    }

    Optional<ShopSolution> shortestProcessingTime() {
        return dispatch(option -> (double) shop.duration(option)).or(() -> place(urgency::length));
    }

    Optional<ShopSolution> apparentTardinessCost(double k1, double k2) {
        return dispatch(new ApparentCost(shop, urgency, k1, k2, false)).or(this::earliestDueDate);
    }

    /** The first always gives a schedule if any does, and the second suits the objective. */
    private List<Supplier<Optional<ShopSolution>>> candidates() {
        List<Supplier<Optional<ShopSolution>>> rules = new ArrayList<>();
        rules.add(this::earliestDueDate);
        if (shop.objective().weight(Criterion.MAKESPAN) > 0) {
            rules.add(() -> dispatch(option -> -urgency.workLeft(shop.operationOf(option))));
            rules.add(() -> place(job -> -urgency.workLeft(shop.firstOperation(shop.firstRoute(job)))));
        }
        for (double[] k : LOOK_AHEADS) {
            rules.add(() -> dispatch(new ApparentCost(shop, urgency, k[0], k[1], true)));
        }
        rules.add(() -> dispatch(new ApparentCost(shop, urgency, 2, 1, false)));
        rules.add(() -> place(job -> -urgency.weight(job) / Math.max(1, urgency.length(job))));
        return rules;
    }

    private Optional<ShopSolution> dispatch(Priority priority) {
        return Dispatcher.of(shop, priority, hurry);
    }

    private Optional<ShopSolution> place(IntToDoubleFunction key) {
        return JobByJob.of(shop, urgency, key, hurry);
    }
}
