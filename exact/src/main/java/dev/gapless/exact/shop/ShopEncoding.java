package dev.gapless.exact.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.problem.Support;
import dev.gapless.exact.learning.Engine;
import dev.gapless.exact.learning.Literals;
import dev.gapless.exact.learning.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A shop for the learning solver: a start per operation, and a Boolean per route, per option and per order of two
 * options on a machine. Each family of constraints is a class of its own.
 */
final class ShopEncoding {
    static final Support SUPPORT = Support.GENERAL;

    final Shop shop;
    final Model model = new Model();
    final long[] routeChosen;

    /** Whether an operation needs a machine. */
    final long[] scheduled;

    final long[] optionChosen;

    /** Some optimal solution within the ceiling and the caps ends by then. */
    final int horizon;

    /**
     * Whether an operation that starts at or after its due date needs no machine, which makes a job's late work simply
     * its tardiness. That holds only where nothing keeps such an operation from waiting until all others are done.
     */
    final boolean defersLateWork;

    final SearchStyle style;
    final TimeEncoding times;

    /** A Boolean, and how to tell whether a schedule makes it true. */
    private record Meaning(long literal, Predicate<Guide> holdsIn) {}

    /** A Boolean that a neighbourhood keeps unless one of two operations is free: as it is, or only if it is true. */
    private record Structure(long literal, int first, int second, boolean eitherWay) {}

    private final List<Structure> structure = new ArrayList<>();

    private final List<Meaning> meanings = new ArrayList<>();

    /** Holds an optimal solution if that costs at most the ceiling. */
    ShopEncoding(Shop shop, MachineWeights weights, long ceiling) {
        this(shop, weights, ceiling, Map.of());
    }

    /** The same, among the solutions whose terms are within the caps. Caps are in each term's own ticks. */
    ShopEncoding(Shop shop, MachineWeights weights, long ceiling, Map<Criterion, Long> caps) {
        this(shop, weights, ceiling, caps, SearchStyle.of(shop), true);
    }

    /** Without symmetry breaking, it holds every solution that ends by the horizon, and not just one of each alike. */
    ShopEncoding(
            Shop shop,
            MachineWeights weights,
            long ceiling,
            Map<Criterion, Long> caps,
            SearchStyle style,
            boolean breaksSymmetry) {
        SUPPORT.require(shop.features(), "clause learning");
        this.shop = shop;
        long weight = shop.objective().weight(Criterion.MAKESPAN);
        long affordable = weight == 0 ? shop.horizon() : Math.max(0, ceiling) / weight;
        horizon =
                (int) Math.min(shop.horizon(), Math.min(affordable, caps.getOrDefault(Criterion.MAKESPAN, affordable)));
        defersLateWork = Support.CLASSIC.covers(shop) && shop.objective().is(Criterion.LATE_WORK);
        routeChosen = new long[shop.routes()];
        scheduled = new long[shop.operations()];
        optionChosen = new long[shop.options()];
        this.style = style;
        times = new TimeEncoding(this);

        chooseRoutesAndMachines();
        times.keepJobsInOrder();
        MachineEncoding machines = new MachineEncoding(this, weights.ends);
        ResourceEncoding.keepWithinCapacities(this);
        new CostEncoding(this, machines, weights).limitCost(caps);
        if (breaksSymmetry) {
            SymmetryEncoding.orderAlikeJobsAndMachines(this);
        }
        style.applyTo(model, times.start);
    }

    /** A new Boolean to branch on. */
    long decision(Predicate<Guide> holdsIn) {
        return meaning(model.decision(), holdsIn);
    }

    /** Tells {@link #prefer} what a Boolean stands for. */
    long meaning(long literal, Predicate<Guide> holdsIn) {
        meanings.add(new Meaning(literal, holdsIn));
        return literal;
    }

    /** Steers the search towards a known solution. */
    void prefer(ShopSolution solution, Engine engine) {
        Guide guide = new Guide(shop, solution, defersLateWork);
        for (Meaning meaning : meanings) {
            engine.prefer(meaning.holdsIn.test(guide) ? meaning.literal : Literals.not(meaning.literal));
        }
    }

    /** Makes the order of two operations part of what neighbourhoods keep. */
    void keepWith(long literal, int first, int second, boolean eitherWay) {
        structure.add(new Structure(literal, first, second, eitherWay));
    }

    /**
     * Literals that hold the operations which are not free to their machines and orders in the solution that the engine
     * prefers.
     */
    long[] keeping(ShopSolution solution, boolean[] free, Engine engine) {
        Guide guide = new Guide(shop, solution, defersLateWork);
        IntPredicate kept = op -> !free[op] && guide.schedules(op);
        LongStream.Builder literals = LongStream.builder();
        IntStream.range(0, free.length).filter(kept).forEach(op -> literals.add(optionChosen[solution.option()[op]]));
        for (Structure each : structure) {
            if (kept.test(each.first) && kept.test(each.second) && (each.eitherWay || engine.prefers(each.literal))) {
                literals.add(engine.prefers(each.literal) ? each.literal : Literals.not(each.literal));
            }
        }
        return literals.build().toArray();
    }

    ShopSolution decode(Engine engine) {
        int[] option = new int[shop.operations()];
        long[] start = new long[shop.operations()];
        for (int op = 0; op < option.length; op++) {
            option[op] = engine.holds(routeChosen[shop.routeOf(op)])
                    ? IntStream.range(shop.firstOption(op), shop.endOption(op))
                            .filter(each -> engine.holds(optionChosen[each]))
                            .findFirst()
                            .orElse(shop.fastest(op))
                    : ShopSolution.SKIPPED;
            start[op] = engine.holds(scheduled[op]) ? engine.valueOf(times.start[op]) : Long.MAX_VALUE;
        }
        return shiftedLeft(shop, option, start);
    }

    /** An engine's solution with its operations as early as pays. A deferred operation starts at the greatest long. */
    static ShopSolution shiftedLeft(Shop shop, int[] option, long[] start) {
        Optional<ShopSolution> shifted = shop.features().contains(Feature.EARLINESS)
                ? Optional.empty()
                : ShopSolutions.earliestIfAny(shop, option, start);
        if (Support.CLASSIC.covers(shop)) {
            return shifted.orElseThrow();
        }
        ShopSolution found = new ShopSolution(option, start);
        // Under max-waits, shifting one operation left can take a resource from another.
        return shifted.filter(each -> shop.cost(each) <= shop.cost(found)).orElse(found);
    }

    /** A due date brought between 0 and the horizon. All work is late before the one, and none after the other. */
    int due(int job) {
        return (int) Math.max(0, Math.min(horizon, shop.due(job)));
    }

    /** A variable is at least a value, unless one of the excuses holds. */
    void atLeastUnless(int view, int value, LongStream excuses) {
        model.clause(LongStream.concat(LongStream.of(Literals.atLeast(view, value)), excuses.distinct())
                .toArray());
    }

    private void chooseRoutesAndMachines() {
        for (int job = 0; job < shop.jobs(); job++) {
            chooseOne(routeChosen, shop.firstRoute(job), shop.endRoute(job), Literals.TRUE, Guide::takes);
        }
        for (int op = 0; op < shop.operations(); op++) {
            times.place(op);
            scheduled[op] = defersLateWork ? startsBeforeDue(op) : routeChosen[shop.routeOf(op)];
            chooseOne(optionChosen, shop.firstOption(op), shop.endOption(op), scheduled[op], Guide::uses);
        }
    }

    private long startsBeforeDue(int op) {
        long chosen = routeChosen[shop.routeOf(op)];
        int due = due(shop.jobOf(op));
        long early = decision(guide -> guide.schedules(op));
        model.clause(Literals.not(early), chosen);
        model.clause(Literals.not(early), Literals.atMost(times.start[op], due - 1));
        model.clause(Literals.not(chosen), early, Literals.atLeast(times.start[op], due));
        return early;
    }

    /** Exactly one of a range of literals holds if the condition does, and otherwise none. */
    private void chooseOne(long[] literals, int from, int to, long condition, Guide.Choice choice) {
        if (to == from + 1) {
            literals[from] = condition;
            return;
        }
        for (int each = from; each < to; each++) {
            int index = each;
            literals[each] = decision(guide -> choice.isMade(guide, index));
            model.clause(Literals.not(literals[each]), condition);
            for (int other = from; other < each; other++) {
                model.clause(Literals.not(literals[each]), Literals.not(literals[other]));
            }
        }
        model.clause(LongStream.concat(Arrays.stream(literals, from, to), LongStream.of(Literals.not(condition)))
                .toArray());
    }
}
