package dev.gapless.models.shop;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.Literal;
import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Setups;
import dev.gapless.core.problem.Shop;
import dev.gapless.models.cp.Expressions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A Boolean for the order of each two options on a machine. These are better to branch and learn on than a circuit's
 * arcs, and under the triangle inequality they state the setups in full.
 */
final class CpPairs {
    private final Shop shop;
    private final CpModel model;
    private final ShopIntervals intervals;
    private final int machine;
    private final List<Integer> options;

    /** By family, its shortest option on this machine. */
    private final Map<Integer, Integer> shortest = new HashMap<>();

    private final boolean triangular;

    /** b, by two options: the first comes before the second, if both are chosen. */
    private final Map<List<Integer>, Literal> before = new HashMap<>();

    CpPairs(Shop shop, CpModel model, ShopIntervals intervals, int machine, List<Integer> options) {
        this.shop = shop;
        this.model = model;
        this.intervals = intervals;
        this.machine = machine;
        this.options = options;
        for (int option : options) {
            shortest.merge(
                    shop.setups().family(shop.operationOf(option)),
                    option,
                    (kept, other) -> shop.duration(other) < shop.duration(kept) ? other : kept);
        }
        triangular = !shop.setups().on(machine) || noDetourIsShorter();
    }

    /** States the machine's order and setups, with a circuit only if they cost or a detour can shorten one. */
    void sequence(CpCircuits circuits) {
        orderPairs();
        if (!shop.setups().on(machine)) {
            return;
        }
        if (triangular) {
            awaitFirstSetups();
        }
        if (!triangular || shop.objective().weight(Criterion.SETUP_TIME) > 0) {
            for (CpCircuits.Arc arc : circuits.sequence(machine, options)) {
                Literal ordered = before.get(List.of(arc.first(), arc.second()));
                if (ordered != null) {
                    model.addImplication(arc.follows(), ordered);
                }
            }
        }
    }

    /** One of b and b′ holds. A route's own order needs neither. */
    private void orderPairs() {
        for (int first : options) {
            for (int second : options) {
                if (first >= second || !CpCircuits.mayPrecede(shop, first, second)) {
                    continue;
                }
                if (CpCircuits.mayPrecede(shop, second, first)) {
                    Literal ordered = model.newBoolVar("b" + first + "_" + second);
                    separate(first, second, ordered);
                    separate(second, first, ordered.not());
                } else {
                    separate(first, second, model.trueLiteral());
                }
            }
        }
    }

    /** x ∧ x′ ∧ b → s′ ≥ e + gap, and the same in up time, where the gap is exact. */
    private void separate(int first, int second, Literal ordered) {
        before.put(List.of(first, second), ordered);
        Literal[] holds = {intervals.optionChosen(first), intervals.optionChosen(second), ordered};
        long gap = triangular ? setup(shop.operationOf(first), second) : 0;
        model.addGreaterOrEqual(
                        intervals.start(shop.operationOf(second)),
                        shop.pauses(first)
                                ? Expressions.plus(intervals.end(shop.operationOf(first)), gap)
                                : Expressions.plus(
                                        intervals.start(shop.operationOf(first)), shop.duration(first) + gap))
                .onlyEnforceIf(holds);
        if (gap > 0 && !shop.calendar(machine).alwaysUp()) {
            model.addGreaterOrEqual(
                            intervals.upStart(second),
                            Expressions.plus(intervals.upStart(first), shop.duration(first) + gap))
                    .onlyEnforceIf(holds);
        }
    }

    /** x → u ≥ the first setup. */
    private void awaitFirstSetups() {
        for (int option : options) {
            model.addGreaterOrEqual(intervals.upStart(option), setup(Setups.IDLE, option))
                    .onlyEnforceIf(intervals.optionChosen(option));
        }
    }

    /** setup(i, k) ≤ setup(i, j) + p(j) + setup(j, k) for all families, and for the idle machine as i. */
    private boolean noDetourIsShorter() {
        int[] members = shortest.values().stream().mapToInt(Integer::intValue).toArray();
        return IntStream.concat(
                        IntStream.of(Setups.IDLE), Arrays.stream(members).map(shop::operationOf))
                .allMatch(from -> Arrays.stream(members).allMatch(via -> {
                    long reached = setup(from, via) + shop.duration(via);
                    return Arrays.stream(members)
                            .allMatch(to -> setup(from, to) <= reached + setup(shop.operationOf(via), to));
                }));
    }

    private long setup(int previousOperation, int option) {
        return shop.setups().between(machine, previousOperation, shop.operationOf(option));
    }
}
