package dev.gapless.toolkit.auto;

import static dev.gapless.core.problem.Support.CLASSIC;
import static dev.gapless.core.problem.Support.GENERAL;
import static dev.gapless.core.problem.Support.LOADS;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.exact.latework.BeamStarts;
import dev.gapless.exact.latework.LateWorkPriceSearch;
import dev.gapless.exact.prices.PriceBound;
import dev.gapless.exact.prices.ShopPriceSearch;
import dev.gapless.exact.shop.CeilingClimb;
import dev.gapless.exact.shop.LateWorkCapacity;
import dev.gapless.exact.shop.LearningProof;
import dev.gapless.exact.shop.LearningSearch;
import dev.gapless.exact.shop.MachineWeights;
import dev.gapless.exact.shop.RouteSearch;
import dev.gapless.exact.shop.SoloBound;
import dev.gapless.exact.single.SingleMachineDp;
import dev.gapless.heuristics.shop.ShopConstruction;
import dev.gapless.heuristics.shop.ShopLocalSearch;
import dev.gapless.heuristics.shop.general.JobOrderSearch;
import dev.gapless.heuristics.shop.general.ListBreeding;
import dev.gapless.heuristics.shop.rules.GeneralRules;
import dev.gapless.models.cp.CpMethod;
import dev.gapless.models.shop.ShopCp;
import dev.gapless.toolkit.Enumeration;
import dev.gapless.verify.Enumerator;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** {@code auto} for shops: local search and the exact searches that suit the shop share the threads. */
public final class ShopAuto extends Portfolio<ShopSolution> {
    /** With more operations to schedule, a proof needs a bound that local search can meet, so that comes first. */
    private static final int PROVABLE_OPERATIONS = 320;

    private static final int PROVABLE_JOBS = 24;

    private static final int ORDERED_JOBS = 45;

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
    private static final double EAGER = 1.5;
    private static final double HALF = 0.5;
    private static final double QUARTER = 0.25;
    private static final double BACKGROUND = 0.1;

    // The seconds at which shares change. Easy shops are proven before CP-SAT or SCIP would be loaded.
    private static final double CP_START = 0.2;
    private static final double FIRST_CP_SLICE = 0.5;
    private static final double ASSIGNMENT_START = 0.4;
    private static final double PRICES_SETTLED = 0.5;
    private static final double NEIGHBOURHOOD_START = 1;
    private static final double ENUMERATION_END = 1;
    private static final double ROUTES_END = 3;
    private static final double CLIMB_START = 1.5;
    private static final double PRICES_TAKE_OVER = 2;
    private static final double PRICES_GIVE_UP = 3;
    private static final double ORDERS_END = 5;
    private static final double CLIMB_TRIAL_END = 7;

    public static final Method<Shop, ShopSolution> METHOD = new Auto<>(
            Shop.class, GENERAL, (shop, run) -> new ShopAuto(shop, run).solve(), new ShopLocalSearch(BeamStarts::new));

    private final Shop shop;
    private final boolean large;
    private final boolean classic;
    private final boolean learnable;
    private final boolean priced;

    /** The gap from which late work is beyond proof; infinite for other shops. */
    private final double farGap;

    /** Whether it is a general shop with too many jobs for a proof of their summed costs. */
    private final boolean crowded;

    /** Whether it is crowded with jobs of several operations, under rules that lists can be bred for. */
    private final boolean bred;

    private @Nullable MachineWeights weights;

    /** Whether a search is at work that will very likely finish the proof alone. */
    private volatile boolean specialistRuns;

    private ShopAuto(Shop shop, Run<ShopSolution> run) {
        super(shop, run);
        this.shop = shop;
        large = (long) shop.operations() * shop.jobs() / shop.routes() > PROVABLE_OPERATIONS;
        classic = CLASSIC.covers(shop);
        learnable = GENERAL.covers(shop) && new LearningSearch().refusal(shop).isEmpty();
        priced = canBePriced();
        farGap = classic && priced ? LateWorkPriceSearch.farGap(shop) : Double.POSITIVE_INFINITY;
        crowded = !classic && PriceBound.applies(shop) && shop.jobs() > PROVABLE_JOBS;
        bred = crowded && !large && shop.operations() >= 2 * shop.jobs() && ListBreeding.applies(shop);
    }

    private void solve() {
        root(CLASSIC, () -> run.offer(ShopConstruction.of(shop)));
        if (!classic) {
            root(GENERAL, () -> GeneralRules.best(shop, run::stopped).ifPresent(run::offer));
        }
        root(CLASSIC, () -> run.bound(LateWorkCapacity.bound(shop)));
        root(GENERAL, () -> run.bound(SoloBound.of(shop, weights())));
        if (!run.stopped()) {
            search();
        }
    }

    /** A row is an engine, when it applies, and its share of the time. */
    private void search() {
        int dedicated = large && threads > 1 ? (threads + 1) / 2 : 0;
        LearningProof proof = new LearningProof(shop, weights());
        Engine<ShopSolution> localSearch = Engine.of(new ShopLocalSearch(BeamStarts::new), shop);
        Engine<ShopSolution> priceSearch =
                Engine.ifAccepted(new ShopPriceSearch(), shop).when(priced);

        // Good schedules shorten every proof, and are all that a shop beyond proof can get.
        add(localSearch, SLICE, this::localSearchShare);
        // Neighbourhoods reach schedules that annealing's moves do not, and find the first where limits are tight.
        add(learning(proof::improve).when(!classic), SLICE, this::neighbourhoodShare);
        // Among a few dozen jobs, their order decides most of the cost, and is found sooner than that of all
        // operations.
        add(
                jobOrders().when(crowded && !bred && shop.jobs() <= ORDERED_JOBS),
                SLICE,
                () -> specialistRuns ? 0 : before(ORDERS_END) ? TRIPLE : HALF);
        // Where the rules are common ones, lists are timed several times as fast, which pays for a population.
        Engine<ShopSolution> breeding = breeding().when(bred);
        for (int thread = 0; thread < threads; thread++) {
            add(breeding, SLICE, () -> specialistRuns ? 0 : DOMINANT);
        }
        addSpecialists(priceSearch);
        addProvers(proof, threads - dedicated);
        // A large shop is proven only if local search meets a bound.
        addDedicated(localSearch.when(dedicated > 0), dedicated);

        // The price search's threads share one tree, so it gains more from all of them than the others would.
        BooleanSupplier takeOver =
                () -> classic && !large && threads > 1 && pricesTight(PRICES_TAKE_OVER) && !beyondProof();
        interleave(run.until(takeOver));
        stage(priceSearch.when(takeOver.getAsBoolean()), run);
    }

    /** The rows for searches that know one kind of shop. */
    private void addSpecialists(Engine<ShopSolution> priceSearch) {
        boolean routes = learnable && RouteSearch.applies(shop);
        boolean choices = shop.options() > shop.operations() || shop.routes() > shop.jobs();
        Engine<ShopSolution> oneMachine = Engine.ifAccepted(new SingleMachineDp(), shop);
        specialistRuns = routes || oneMachine.suits(shop);

        // One machine has a dynamic programme, which proves a hundred jobs.
        add(specialist(oneMachine), SLICE, () -> DOMINANT);
        // Slot prices give the best bound on a sum over jobs, and the best search where that bound is close.
        CeilingClimb lateClimb = CeilingClimb.overSums(shop, weights());
        add(priceSearch, SLICE, () -> lateClimb.keepsUp() ? BACKGROUND : priceShare());
        // On square shops clause learning bounds late work better, which a trial shows.
        for (int thread = 0; thread < threads && Double.isFinite(farGap) && !large; thread++) {
            add(learning(lateClimb::climb), SLICE, () -> lateClimbShare(lateClimb));
        }
        // Where their search cannot take the shop's rules, their bound still holds.
        add(priceBound().when(priced && !priceSearch.suits(shop)), SLICE, () -> before(CLIMB_START) ? 0 : QUARTER);
        // Few choices of routes survive the bounds, and each leaves a plain job shop.
        CeilingClimb climb = CeilingClimb.overRoutes(shop, weights());
        boolean longJobs = routes && CeilingClimb.paysOverRoutes(shop, weights());
        add(
                longJobs
                        ? routeEnumeration(ROUTES_END)
                        : specialist(routeEnumeration(Double.MAX_VALUE).when(routes)),
                SLICE,
                () -> DOMINANT);
        // Among long jobs too many survive, and refuting ceilings on all routes at once does better.
        for (int thread = 0; thread < threads && longJobs; thread++) {
            add(specialist(learning(climb::climb)), SLICE, () -> before(ROUTES_END) ? 0 : DOUBLE);
        }
        // Where machines can be chosen, balancing their loads often gives the optimum's value.
        addUninterrupted(assignmentModel().when(choices && !routes), from(ASSIGNMENT_START));
    }

    /** The rows for searches that prove any shop. */
    private void addProvers(LearningProof proof, int descents) {
        double descending = crowded ? BACKGROUND : large ? HALF : 1;
        double climbing = !crowded && (large || shop.features().contains(Feature.WORKLOADS)) ? 1 : BACKGROUND;
        Engine<ShopSolution> cp = Engine.of(new CpMethod<>(new ShopCp()), shop).when(!large);

        // Descending makes most proofs, and steps back while a search that knows more about the shop is at work.
        add(learning(proof::descend), SLICE, () -> specialistLeads() ? BACKGROUND : descending);
        for (int thread = 1; thread < descents; thread++) {
            add(learning(proof::descend), SLICE, () -> specialistLeads() || crowded ? 0 : descending);
        }
        // Climbing raises the bound where no proof is near.
        add(learning(proof::climb), SLICE, () -> before(CLIMB_START) || specialistLeads() ? 0 : climbing);
        // These two take times of any size, and enumeration ends a tiny shop before CP-SAT has loaded.
        add(enumeration(!learnable && !large), SLICE, () -> before(ENUMERATION_END) ? DOMINANT : BACKGROUND);
        addUninterrupted(cp.when(!learnable && threads > 1), from(CP_START));
        addRestarted(cp.when(!learnable && threads == 1), FIRST_CP_SLICE, run.secondsLeft(), from(CP_START));
        // Earliness trades against the other terms tick by tick, which a linear programme settles at once.
        boolean waitingPays = learnable && shop.features().contains(Feature.EARLINESS);
        addRestarted(cp.when(waitingPays), FIRST_CP_SLICE, run.secondsLeft(), from(CP_START));
    }

    /** Clause learning finds a small general shop's schedules about as soon as annealing does. */
    private double localSearchShare() {
        if (bred) {
            return before(NEIGHBOURHOOD_START) ? 1 : BACKGROUND;
        }
        if (beyondProof()) {
            return TRIPLE;
        }
        if (!large && Support.of(Feature.LATE_WORK).covers(shop)) {
            return improving() ? EAGER : QUARTER;
        }
        if (classic || large || crowded) {
            return improving() ? TRIPLE : large || crowded ? 1 : QUARTER;
        }
        return improving() && !specialistRuns ? HALF : BACKGROUND;
    }

    private double neighbourhoodShare() {
        if (specialistRuns || (before(NEIGHBOURHOOD_START) && run.upper() < Long.MAX_VALUE)) {
            return 0;
        }
        if (bred) {
            return QUARTER;
        }
        return large || crowded ? 1 : improving() ? HALF : BACKGROUND;
    }

    private double lateClimbShare(CeilingClimb climb) {
        if (!beyondProof() || before(CLIMB_START)) {
            return 0;
        }
        return climb.keepsUp() ? DOMINANT : before(CLIMB_TRIAL_END) ? DOUBLE : 0;
    }

    private double priceShare() {
        if (classic) {
            return specialistLeads() ? DOUBLE : before(PRICES_GIVE_UP) ? HALF : BACKGROUND;
        }
        return specialistRuns || before(PRICES_SETTLED) ? 0 : pricesTight(PRICES_SETTLED) ? HALF : BACKGROUND;
    }

    private Engine<ShopSolution> learning(Consumer<Run<ShopSolution>> search) {
        return new Engine<>("learning-search", GENERAL, search).when(learnable);
    }

    private boolean canBePriced() {
        if (!PriceBound.applies(shop) || LOADS.covers(shop)) {
            return false;
        }
        boolean fits = shop.operations() <= MAX_RELAXED_OPERATIONS
                && !(classic ? LateWorkPriceSearch.tooCoarse(shop) : PriceBound.tooCoarse(shop));
        if (!fits && classic) {
            run.note("left out price-search: the instance is too large for it.");
        }
        return fits;
    }

    private Engine<ShopSolution> jobOrders() {
        return new Engine<>("job orders", JobOrderSearch.SUPPORT, part -> JobOrderSearch.search(shop, part));
    }

    private Engine<ShopSolution> breeding() {
        return new Engine<>("list breeding", ListBreeding.SUPPORT, ListBreeding.shared(shop));
    }

    private Engine<ShopSolution> priceBound() {
        return new Engine<>("the price bound", PriceBound.SUPPORT, part -> PriceBound.compute(shop, part));
    }

    private Engine<ShopSolution> routeEnumeration(double seconds) {
        return new Engine<>(
                "route enumeration",
                Support.of(Feature.ROUTES),
                part -> new RouteSearch(shop, weights()).search(part.within(seconds)));
    }

    /** The others step forward again if it gives up. */
    private Engine<ShopSolution> specialist(Engine<ShopSolution> engine) {
        Consumer<Run<ShopSolution>> search = part -> {
            try {
                engine.search().accept(part);
            } finally {
                specialistRuns = false;
            }
        };
        return new Engine<>(engine.name(), engine.support(), search, engine.applies());
    }

    private Engine<ShopSolution> assignmentModel() {
        double seconds = Math.max(1, ASSIGNMENT_FRACTION * run.secondsLeft());
        Consumer<Run<ShopSolution>> search = part -> AssignmentCuts.minimise(shop, part.within(seconds));
        return new Engine<>("the assignment model", LOADS, search)
                .when(shop.options() <= MAX_ASSIGNMENT_OPTIONS && shop.operations() <= MAX_RELAXED_OPERATIONS);
    }

    private Engine<ShopSolution> enumeration(boolean wanted) {
        return Engine.of(new Enumeration<>(Shop.class), shop)
                .when(wanted && Enumerator.refusal(shop.instance()).isEmpty());
    }

    private DoubleSupplier from(double seconds) {
        return () -> before(seconds) ? 0 : 1;
    }

    private boolean specialistLeads() {
        // On general shops a small gap is as likely the work of clause learning as of the prices.
        return specialistRuns || (classic && pricesTight(PRICES_SETTLED)) || beyondProof();
    }

    /** Then local search lowers the value, prices or refuted ceilings raise the bound, and descents do neither. */
    private boolean beyondProof() {
        return !large && !before(PRICES_SETTLED) && (double) (run.upper() - run.lower()) > farGap;
    }

    private boolean pricesTight(double fromSeconds) {
        return priced && !before(fromSeconds) && gap() < PRICED_GAP;
    }

    private synchronized MachineWeights weights() {
        if (weights == null) {
            weights = new MachineWeights(shop);
        }
        return weights;
    }
}
