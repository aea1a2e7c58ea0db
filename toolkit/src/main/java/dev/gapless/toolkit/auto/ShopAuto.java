package dev.gapless.toolkit.auto;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.exact.latework.BeamStarts;
import dev.gapless.exact.latework.LateWorkPriceSearch;
import dev.gapless.exact.shop.Bottlenecks;
import dev.gapless.exact.shop.LateWorkCapacity;
import dev.gapless.exact.shop.LearningProof;
import dev.gapless.exact.shop.LearningSearch;
import dev.gapless.exact.shop.MachineWeights;
import dev.gapless.exact.shop.RouteSearch;
import dev.gapless.heuristics.shop.ShopConstruction;
import dev.gapless.heuristics.shop.ShopLocalSearch;
import dev.gapless.models.cp.CpMethod;
import dev.gapless.models.shop.AssignmentMip;
import dev.gapless.models.shop.ShopCp;
import dev.gapless.toolkit.Enumeration;
import dev.gapless.verify.Enumerator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** {@code auto} for shops: local search and the exact searches that suit the shop take turns on the threads. */
public final class ShopAuto implements Method<Shop, ShopSolution> {
    /** With more operations to schedule, a proof needs a bound that local search can meet, so that comes first. */
    private static final int PROVABLE_OPERATIONS = 320;

    private static final int MAX_ASSIGNMENT_OPTIONS = 20_000;

    /** With more operations, slot prices and the assignment model only take time from local search. */
    private static final int MAX_RELAXED_OPERATIONS = 5_000;

    /** Slot prices drive a search well only where they leave a smaller gap than this. */
    private static final double PRICED_GAP = 0.12;

    @Override
    public MethodInfo info() {
        return MethodInfo.exact("auto", Stages.SUMMARY).supportingRoutesChoiceAndObjectives();
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public void solve(Shop shop, Run<ShopSolution> run) {
        run.offer(ShopConstruction.of(shop));
        run.bound(LateWorkCapacity.bound(shop));
        MachineWeights weights = new MachineWeights(shop);
        run.bound(weights.bound());
        if (run.stopped()) {
            return;
        }
        Stages.fits(run, () -> search(shop, weights, run));
        // Time is left only if the searches have run out of memory.
        Stages.attempt(new ShopLocalSearch(BeamStarts::new), shop, run);
    }

    private static void search(Shop shop, MachineWeights weights, Run<ShopSolution> run) {
        int threads = run.settings().threads();
        boolean large = (long) shop.operations() * shop.jobs() / shop.routes() > PROVABLE_OPERATIONS;
        if (large && threads > 1) {
            int searching = (threads + 1) / 2;
            run.together(List.of(
                    part -> new ShopLocalSearch(BeamStarts::new)
                            .solve(
                                    shop,
                                    part.with(Settings.of(
                                            searching, run.settings().seed() - 1))),
                    part -> portfolio(shop, weights, true, part.withThreads(threads - searching))));
        } else {
            Pace pace = new Pace(run);
            BooleanSupplier pricesLead =
                    () -> threads > 1 && shop.costs().lateWork() && pace.seconds() > 2 && pace.gap() < PRICED_GAP;
            portfolio(shop, weights, large, run.until(pricesLead));
            // Its threads share one tree, so it gains more from all of them than the others would from their turns.
            if (pricesLead.getAsBoolean()) {
                Stages.attempt(new LateWorkPriceSearch(), shop, run);
            }
        }
    }

    private static void portfolio(Shop shop, MachineWeights weights, boolean large, Run<ShopSolution> run) {
        Pace pace = new Pace(run);
        int threads = run.settings().threads();
        Turns<ShopSolution> turns = new Turns<>();
        turns.add(
                () -> pace.improving() ? 3 : large ? 1 : 0.25,
                part -> new ShopLocalSearch(BeamStarts::new).solve(shop, part));
        // Clause learning steps back while a search that knows more about the shop is at work.
        BooleanSupplier outdone = shop.costs().lateWork()
                ? addPrices(shop, turns, pace, run)
                : addChoices(shop, weights, turns, pace, run);
        if (new LearningSearch().refusal(shop).isEmpty()) {
            LearningProof proof = new LearningProof(shop, weights);
            for (int thread = 0; thread < threads; thread++) {
                boolean first = thread == 0;
                turns.add(() -> outdone.getAsBoolean() ? (first ? 0.1 : 0) : large ? 0.5 : 1, proof::descend);
            }
            turns.add(
                    () -> pace.seconds() < 1.5 || outdone.getAsBoolean()
                            ? 0
                            : large || shop.costs().hasWorkloads() ? 1 : 0.1,
                    proof::climb);
        } else if (!large) {
            // It takes times of any size, and ends a tiny shop before CP-SAT has loaded.
            if (Enumerator.refusal(shop.instance()).isEmpty()) {
                turns.add(() -> pace.seconds() < 1 ? 4 : 0.1, part -> new Enumeration<>(Shop.class).solve(shop, part));
            }
            turns.addUnbroken(pace.after(0.2, 1), part -> Stages.attempt(new CpMethod<>(new ShopCp()), shop, part));
        }
        turns.run(run);
    }

    private static BooleanSupplier addPrices(Shop shop, Turns<ShopSolution> turns, Pace pace, Run<ShopSolution> run) {
        if (shop.operations() > MAX_RELAXED_OPERATIONS || LateWorkPriceSearch.tooCoarse(shop)) {
            run.note("left out price-search: the instance is too large for it.");
            return () -> false;
        }
        BooleanSupplier priced = () -> pace.seconds() > 0.5 && pace.gap() < PRICED_GAP;
        turns.add(
                () -> priced.getAsBoolean() ? 2 : pace.seconds() < 3 ? 0.5 : 0.1,
                part -> Stages.attempt(new LateWorkPriceSearch(), shop, part));
        return priced;
    }

    private static BooleanSupplier addChoices(
            Shop shop, MachineWeights weights, Turns<ShopSolution> turns, Pace pace, Run<ShopSolution> run) {
        AtomicBoolean listing = new AtomicBoolean(
                RouteSearch.applies(shop) && new LearningSearch().refusal(shop).isEmpty());
        if (listing.get()) {
            turns.add(() -> 4, part -> {
                Stages.fits(part, () -> new RouteSearch(shop, weights).search(part));
                listing.set(false);
            });
        } else if (shop.options() > shop.operations() || shop.routes() > shop.jobs()) {
            if (shop.options() <= MAX_ASSIGNMENT_OPTIONS && shop.operations() <= MAX_RELAXED_OPERATIONS) {
                double seconds = Math.max(1, run.secondsLeft() / 3);
                turns.addUnbroken(
                        pace.after(0.4, 1),
                        part -> Stages.attempt(
                                "the assignment model",
                                part,
                                () -> new AssignmentMip(shop, Bottlenecks.makespan(shop))
                                        .solve(part.within(seconds))
                                        .ifPresent(part::offer)));
            }
        }
        return listing::get;
    }
}
