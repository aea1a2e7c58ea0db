package dev.gapless.toolkit.auto;

import static dev.gapless.core.problem.Support.CLASSIC;
import static dev.gapless.core.problem.Support.LOADS;

import dev.gapless.core.Criterion;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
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
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** {@code auto} for shops: local search and the exact searches that suit the shop share the threads. */
public final class ShopAuto extends Portfolio<ShopSolution> {
    /** With more operations to schedule, a proof needs a bound that local search can meet, so that comes first. */
    private static final int PROVABLE_OPERATIONS = 320;

    /** With more operations, slot prices and the assignment model only take time from local search. */
    private static final int MAX_RELAXED_OPERATIONS = 5_000;

    private static final int MAX_ASSIGNMENT_OPTIONS = 20_000;
    private static final double ASSIGNMENT_FRACTION = 1.0 / 3;

    /** Slot prices drive a search well only where they leave a smaller gap than this. */
    private static final double PRICED_GAP = 0.12;

    // Shares of the time, where the usual one is 1.
    private static final double DOMINANT = 4;
    private static final double TRIPLE = 3;
    private static final double DOUBLE = 2;
    private static final double HALF = 0.5;
    private static final double QUARTER = 0.25;
    private static final double BACKGROUND = 0.1;

    // The seconds at which shares change. Easy shops are proven before CP-SAT or SCIP would be loaded.
    private static final double CP_START = 0.2;
    private static final double ASSIGNMENT_START = 0.4;
    private static final double PRICES_SETTLED = 0.5;
    private static final double ENUMERATION_END = 1;
    private static final double CLIMB_START = 1.5;
    private static final double PRICES_TAKE_OVER = 2;
    private static final double PRICES_GIVE_UP = 3;

    public static final Method<Shop, ShopSolution> METHOD = new Auto<>(
            Shop.class, CLASSIC, (shop, run) -> new ShopAuto(shop, run).solve(), new ShopLocalSearch(BeamStarts::new));

    private final Shop shop;
    private final boolean large;
    private @Nullable MachineWeights weights;

    /** Whether a search that knows more about the shop than clause learning is at work. */
    private volatile BooleanSupplier specialistLeads = () -> false;

    private ShopAuto(Shop shop, Run<ShopSolution> run) {
        super(shop, run);
        this.shop = shop;
        large = (long) shop.operations() * shop.jobs() / shop.routes() > PROVABLE_OPERATIONS;
    }

    private void solve() {
        root(CLASSIC, () -> run.offer(ShopConstruction.of(shop)));
        root(CLASSIC, () -> run.bound(LateWorkCapacity.bound(shop)));
        root(CLASSIC, () -> run.bound(weights().bound()));
        if (run.stopped()) {
            return;
        }
        int dedicated = large && threads > 1 ? (threads + 1) / 2 : 0;
        boolean lateWork = CLASSIC.covers(shop) && shop.objective().is(Criterion.LATE_WORK);
        boolean learnable =
                CLASSIC.covers(shop) && new LearningSearch().refusal(shop).isEmpty();
        Engine<ShopSolution> localSearch = Engine.of(new ShopLocalSearch(BeamStarts::new), shop);
        Engine<ShopSolution> prices = Engine.of(new LateWorkPriceSearch(), shop);

        add(localSearch, SLICE, () -> improving() ? TRIPLE : large ? 1 : QUARTER);
        if (lateWork) {
            addPrices(prices);
        } else if (learnable && RouteSearch.applies(shop)) {
            addRouteEnumeration();
        } else if (shop.options() > shop.operations() || shop.routes() > shop.jobs()) {
            addAssignmentModel();
        }
        if (learnable) {
            addClauseLearning(threads - dedicated);
        } else if (!large) {
            addFallbacks();
        }
        if (dedicated > 0) {
            addDedicated(localSearch, dedicated);
        }
        // The price search's threads share one tree, so it gains more from all of them than the others would.
        BooleanSupplier takeOver = () -> lateWork && !large && threads > 1 && pricesTight(PRICES_TAKE_OVER);
        interleave(run.until(takeOver));
        if (takeOver.getAsBoolean()) {
            stage(prices, run);
        }
    }

    private void addPrices(Engine<ShopSolution> prices) {
        if (shop.operations() > MAX_RELAXED_OPERATIONS || LateWorkPriceSearch.tooCoarse(shop)) {
            run.note("left out price-search: the instance is too large for it.");
            return;
        }
        specialistLeads = () -> pricesTight(PRICES_SETTLED);
        add(prices, SLICE, () -> pricesTight(PRICES_SETTLED) ? DOUBLE : before(PRICES_GIVE_UP) ? HALF : BACKGROUND);
    }

    /** Few choices of routes survive the bounds, and each leaves a plain job shop. */
    private void addRouteEnumeration() {
        specialistLeads = () -> true;
        Engine<ShopSolution> routes = new Engine<>("route enumeration", Support.of(Feature.ROUTES), part -> {
            try {
                new RouteSearch(shop, weights()).search(part);
            } finally {
                specialistLeads = () -> false;
            }
        });
        add(routes, SLICE, () -> DOMINANT);
    }

    /** Where machines can be chosen, balancing their loads often gives the optimum's value. */
    private void addAssignmentModel() {
        if (shop.options() <= MAX_ASSIGNMENT_OPTIONS && shop.operations() <= MAX_RELAXED_OPERATIONS) {
            double seconds = Math.max(1, ASSIGNMENT_FRACTION * run.secondsLeft());
            Engine<ShopSolution> model = new Engine<>(
                    "the assignment model",
                    LOADS,
                    part -> new AssignmentMip(shop, Bottlenecks.makespan(shop))
                            .solve(part.within(seconds))
                            .ifPresent(part::offer));
            addUninterrupted(model, () -> before(ASSIGNMENT_START) ? 0 : 1);
        }
    }

    /** Descending makes most proofs. Climbing raises the bound where no proof is near. */
    private void addClauseLearning(int descents) {
        LearningProof proof = new LearningProof(shop, weights());
        Engine<ShopSolution> descent = new Engine<>("learning-search", CLASSIC, proof::descend);
        for (int thread = 0; thread < descents; thread++) {
            double behind = thread == 0 ? BACKGROUND : 0;
            add(descent, SLICE, () -> specialistLeads.getAsBoolean() ? behind : large ? HALF : 1);
        }
        double share = large || shop.features().contains(Feature.WORKLOADS) ? 1 : BACKGROUND;
        Engine<ShopSolution> climb = new Engine<>("learning-search", CLASSIC, proof::climb);
        add(climb, SLICE, () -> before(CLIMB_START) || specialistLeads.getAsBoolean() ? 0 : share);
    }

    /** Both take times of any size, and enumeration ends a tiny shop before CP-SAT has loaded. */
    private void addFallbacks() {
        if (Enumerator.refusal(shop.instance()).isEmpty()) {
            Engine<ShopSolution> enumeration = Engine.of(new Enumeration<>(Shop.class), shop);
            add(enumeration, SLICE, () -> before(ENUMERATION_END) ? DOMINANT : BACKGROUND);
        }
        addUninterrupted(Engine.of(new CpMethod<>(new ShopCp()), shop), () -> before(CP_START) ? 0 : 1);
    }

    private boolean pricesTight(double fromSeconds) {
        return !before(fromSeconds) && gap() < PRICED_GAP;
    }

    private synchronized MachineWeights weights() {
        if (weights == null) {
            weights = new MachineWeights(shop);
        }
        return weights;
    }
}
