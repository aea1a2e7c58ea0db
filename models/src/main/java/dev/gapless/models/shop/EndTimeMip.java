package dev.gapless.models.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.models.Factors;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipCoding;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipSize;
import dev.gapless.models.mip.MipValues;
import dev.gapless.models.mip.Relation;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.mip.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The big-M model of a shop: an end time per operation and an either-or pair of rows for every two that may share a
 * machine. Formulations differ in which pairs share an order binary.
 *
 * <p>An operation off the chosen route has no duration and meets no machine, so it can rest at its earliest end. The
 * big-M values that switch off its costs rely on that.
 */
public final class EndTimeMip {
    private final Shop shop;
    private final MipModel model;
    private final long horizon;
    private final MipChoices choices;

    /** C[o]: when operation o ends. */
    private final Variable[] end;

    /** Gives the binary y that is 1 when the first option goes before the second, of a later job, on their machine. */
    public interface Order {
        Variable precedes(int firstOption, int secondOption);
    }

    public EndTimeMip(Shop shop, MipModel model, Order order, long horizon) {
        this.shop = shop;
        this.model = model;
        this.horizon = horizon;
        choices = new MipChoices(shop, model);
        end = new Variable[shop.operations()];
        Arrays.setAll(end, op -> model.continuous(earliestEnd(op), latestEnd(op), "C", op));
        jobOrder();
        oneAtATime(order);
        objective();
    }

    static MipCoding<ShopSolution> build(Shop shop, MipModel model, Order order) {
        return new EndTimeMip(shop, model, order, MipHorizon.of(shop)).coding();
    }

    public Linear follows(int route) {
        return choices.follows(route);
    }

    public Linear uses(int option) {
        return choices.uses(option);
    }

    public Linear end(int operation) {
        return end[operation];
    }

    public MipCoding<ShopSolution> coding() {
        return new MipCoding<>(this::solution, this::decisions);
    }

    /** For a model with rows that an earlier start could break. It makes the ends whole, so that they can be kept. */
    public MipCoding<ShopSolution> codingThatKeepsTimes() {
        for (int op = 0; op < end.length; op++) {
            model.require(
                    "whole",
                    model.integer(earliestEnd(op), latestEnd(op), "wholeC", op).equalTo(end[op]));
        }
        return new MipCoding<>(
                values -> ShopSolutions.notBefore(
                        shop,
                        solution(values).option(),
                        op -> values.rounded(Sum.of(end[op]).minus(choices.duration(op)))),
                this::decisions);
    }

    static MipSize size(Shop shop) {
        long[] visits = new long[shop.machines()];
        double pairs = 0;
        for (int option = 0; option < shop.options(); option++) {
            pairs += shop.duration(option) > 0 ? (double) visits[shop.machine(option)]++ : 0;
        }
        double ops = shop.operations();
        double termsPerPair = shop.options() == shop.operations() && shop.routes() == shop.jobs() ? 6 : 10;
        return MipChoices.size(shop)
                .plus(new MipSize(3 * ops, 3 * ops, 10 * ops + 2.0 * shop.options()))
                .plus(new MipSize(pairs, 2 * pairs, termsPerPair * pairs));
    }

    private void jobOrder() {
        // C[o] ≥ C[o−1] + p[o]
        for (int op = 0; op < shop.operations(); op++) {
            Sum ready = shop.isFirst(op) ? new Sum() : Sum.of(end[op - 1]);
            model.require("job", end[op].atLeast(ready.plus(choices.duration(op))));
        }
    }

    private void oneAtATime(Order order) {
        // An operation of duration 0 overlaps nothing.
        Map<Integer, List<Integer>> byMachine = IntStream.range(0, shop.options())
                .filter(option -> shop.duration(option) > 0)
                .boxed()
                .collect(Collectors.groupingBy(shop::machine, TreeMap::new, Collectors.toList()));
        for (List<Integer> options : byMachine.values()) {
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
        long overlap = Math.max(0, latestEnd(a) - shop.head(b));
        long overlapElsewhere = overlap + shop.duration(later) - shop.shortest(b);
        // C[b] ≥ C[a] + p[b,k] − M (1 − y) − M (1 − x[a,k]) − M' (1 − x[b,k])
        model.require(
                "machine",
                end[b].atLeast(Sum.of(end[a])
                        .plus(shop.duration(later))
                        .minus(overlap, inThisOrder.not())
                        .minus(overlap, choices.uses(earlier).not())
                        .minus(overlapElsewhere, choices.uses(later).not())));
    }

    private void objective() {
        if (!shop.costs().lateWork()) {
            // A route ends at C[last] − its least length × (1 − z[r]).
            choices.minimiseMakespanAndWorkloads(
                    horizon,
                    route -> Sum.of(end[shop.endOperation(route) - 1])
                            .minus(shop.length(route), choices.follows(route).not()));
            return;
        }
        Sum cost = new Sum();
        for (int op = 0; op < shop.operations(); op++) {
            if (Factors.priced("late work", shop.weight(shop.jobOf(op)))) {
                cost.plus(shop.weight(shop.jobOf(op)), lateWork(op));
            }
        }
        model.minimise(cost);
    }

    /** L[o], which at an optimum is min(p[o], max(0, C[o] − d)). */
    private Linear lateWork(int op) {
        long due = shop.due(shop.jobOf(op));
        long longest = IntStream.range(shop.firstOption(op), shop.endOption(op))
                .mapToLong(shop::duration)
                .max()
                .orElseThrow();
        if (longest == 0 || latestEnd(op) <= due) {
            return new Sum();
        }
        if (shop.head(op) >= due) {
            return choices.duration(op);
        }
        Variable late = model.continuous(0, longest, "L", op);
        // u[o]: the whole operation is late.
        Variable whollyLate = model.binary("u", op);
        // L[o] ≥ C[o] − d − M u[o] − M' (1 − z[r])
        model.require(
                "partlyLate",
                late.atLeast(Sum.of(end[op])
                        .minus(due)
                        .minus(Math.max(0, latestEnd(op) - due - shop.shortest(op)), whollyLate)
                        .minus(
                                Math.max(0, earliestEnd(op) - due),
                                choices.follows(shop.routeOf(op)).not())));
        // L[o] ≥ p[o] − M (1 − u[o])
        model.require("whollyLate", late.atLeast(Sum.of(choices.duration(op)).minus(longest, whollyLate.not())));
        return late;
    }

    /** Only the order of the ends is kept. Half ticks keep two ends apart that rounding to ticks could join. */
    private ShopSolution solution(MipValues values) {
        return choices.solution(values, op -> Math.round(2 * values.of(end[op])));
    }

    private List<Relation> decisions(ShopSolution solution) {
        List<Relation> fixed = choices.decisions(solution);
        ShopSolutions.running(solution)
                .forEach(op -> fixed.add(end[op].equalTo(ShopSolutions.end(shop, solution, op))));
        return fixed;
    }

    private long earliestEnd(int op) {
        return shop.head(op) + shop.shortest(op);
    }

    /** A route too long for the horizon still needs somewhere to rest. */
    private long latestEnd(int op) {
        return Math.max(earliestEnd(op), horizon - shop.tail(op));
    }
}
