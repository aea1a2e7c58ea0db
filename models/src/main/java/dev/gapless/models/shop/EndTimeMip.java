package dev.gapless.models.shop;

import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.problem.Support;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipCoding;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipSize;
import dev.gapless.models.mip.MipValues;
import dev.gapless.models.mip.Relation;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.mip.Variable;
import java.util.List;

/**
 * The big-M model of a shop: an end time per operation and an either-or pair of rows for every two that may share a
 * machine. Formulations differ in which pairs share an order binary.
 *
 * <p>The other families are in {@link EndTimeJobs}, {@link EndTimeDowntime}, {@link EndTimeSetups} and {@link
 * EndTimeCosts}.
 */
public final class EndTimeMip {
    /**
     * An order of pairs cannot say how much of a resource is held, and a pause makes a duration depend on the start.
     */
    static final Support SUPPORT = Support.GENERAL.without(Feature.PAUSES, Feature.RESOURCES);

    private final Shop shop;
    private final MipModel model;
    private final MipChoices choices;
    private final EndTimes ends;

    /** Gives the binary y that is 1 when the first option goes before the second, of a later job, on their machine. */
    public interface Order {
        Variable precedes(int firstOption, int secondOption);
    }

    public EndTimeMip(Shop shop, MipModel model, Order order, long horizon) {
        this(shop, model, order, new MipWindows(shop, job -> horizon));
    }

    private EndTimeMip(Shop shop, MipModel model, Order order, MipWindows windows) {
        SUPPORT.require(shop.features(), "the big-M model");
        this.shop = shop;
        this.model = model;
        choices = new MipChoices(shop, model);
        ends = new EndTimes(shop, model, choices, windows);
        new EndTimeJobs(shop, model, ends).require();
        oneAtATime(order);
        Linear setupTime = setups(order, new EndTimeDowntime(shop, model, ends));
        new EndTimeCosts(shop, model, ends).minimise(setupTime);
    }

    static MipCoding<ShopSolution> build(Shop shop, MipModel model, Order order) {
        return new EndTimeMip(shop, model, order, MipHorizon.windows(shop)).coding();
    }

    public Linear follows(int route) {
        return choices.follows(route);
    }

    public Linear uses(int option) {
        return choices.uses(option);
    }

    public Linear end(int operation) {
        return ends.of(operation);
    }

    public MipCoding<ShopSolution> coding() {
        return new MipCoding<>(this::solution, this::decisions);
    }

    /** For a model with rows that an earlier start could break. It makes the ends whole, so that they can be kept. */
    public MipCoding<ShopSolution> codingThatKeepsTimes() {
        for (int op = 0; op < shop.operations(); op++) {
            model.require(
                    "whole",
                    model.integer(ends.earliest(op), ends.latest(op), "wholeC", op)
                            .equalTo(ends.of(op)));
        }
        return new MipCoding<>(this::solutionAtItsTimes, this::decisions);
    }

    static MipSize size(Shop shop) {
        long[] visits = new long[shop.machines()];
        double pairs = 0;
        for (int option = 0; option < shop.options(); option++) {
            pairs += shop.duration(option) > 0 ? (double) visits[shop.machine(option)]++ : 0;
        }
        double ops = shop.operations();
        double termsPerPair = shop.options() == shop.operations() && shop.routes() == shop.jobs() ? 6 : 10;
        MipSize general = Support.CLASSIC.covers(shop)
                ? new MipSize(0, 0, 0)
                : EndTimeJobs.size(shop)
                        .plus(EndTimeDowntime.size(shop))
                        .plus(EndTimeSetups.size(shop))
                        .plus(EndTimeCosts.size(shop));
        return MipChoices.size(shop)
                .plus(general)
                .plus(new MipSize(3 * ops, 3 * ops, 10 * ops + 2.0 * shop.options()))
                .plus(new MipSize(pairs, 2 * pairs, termsPerPair * pairs));
    }

    private void oneAtATime(Order order) {
        for (List<Integer> options : MipChoices.byMachine(shop).values()) {
            for (int first : options) {
                for (int second : options) {
                    if (shop.jobOf(shop.operationOf(first)) < shop.jobOf(shop.operationOf(second))) {
                        Variable precedes = order.precedes(first, second);
                        sequence(first, second, precedes);
                        sequence(second, first, precedes.not());
                    }
                }
            }
        }
    }

    /** Each big-M is the most by which the row can fail, within the time windows, when its binary is 0. */
    private void sequence(int earlier, int later, Linear inThisOrder) {
        int a = shop.operationOf(earlier);
        int b = shop.operationOf(later);
        long overlap = Math.max(0, ends.latest(a) - ends.earliestStart(b));
        long overlapElsewhere = overlap + shop.duration(later) - shop.shortest(b);
        // C[b] ≥ C[a] + p[b,k] − M (1 − y) − M (1 − x[a,k]) − M' (1 − x[b,k])
        model.require(
                "machine",
                ends.of(b)
                        .atLeast(Sum.of(ends.of(a))
                                .plus(shop.duration(later))
                                .minus(overlap, inThisOrder.not())
                                .minus(overlap, choices.uses(earlier).not())
                                .minus(overlapElsewhere, choices.uses(later).not())));
    }

    private Linear setups(Order order, EndTimeDowntime downtime) {
        Sum setupTime = new Sum();
        MipChoices.byMachine(shop).forEach((machine, options) -> {
            if (shop.setups().on(machine)) {
                setupTime.plus(new EndTimeSetups(shop, model, ends, downtime).chain(machine, options, order));
            }
        });
        return setupTime;
    }

    /** Mostly only the order of the ends is kept. Half ticks keep two ends apart that rounding to ticks could join. */
    private ShopSolution solution(MipValues values) {
        return choices.timesAreDecisions()
                ? solutionAtItsTimes(values)
                : choices.solution(values, op -> Math.round(2 * values.of(ends.of(op))));
    }

    private ShopSolution solutionAtItsTimes(MipValues values) {
        return choices.solutionAt(values, op -> values.rounded(ends.start(op)));
    }

    private List<Relation> decisions(ShopSolution solution) {
        List<Relation> fixed = choices.decisions(solution);
        ShopSolutions.running(solution)
                .forEach(op -> fixed.add(ends.of(op).equalTo(ShopSolutions.end(shop, solution, op))));
        return fixed;
    }
}
