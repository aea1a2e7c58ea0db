package dev.gapless.models.shop;

import dev.gapless.core.problem.Setups;
import dev.gapless.core.problem.Shop;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipSize;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.mip.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Setups on one machine of a big-M model. The binary next[k,a,b] is 1 when operation b directly follows a, and
 * first[k,b] when b opens the machine. Only neighbours are charged, so no triangle inequality is needed. Every
 * operation here takes time, which rules out cycles.
 */
final class EndTimeSetups {
    private final Shop shop;
    private final MipModel model;
    private final EndTimes ends;
    private final EndTimeDowntime downtime;
    private final List<Arc> arcs = new ArrayList<>();

    /** Two options, of which the earlier may be {@link Setups#IDLE}. */
    private record Arc(int earlier, int later, long setup, Variable taken) {}

    EndTimeSetups(Shop shop, MipModel model, EndTimes ends, EndTimeDowntime downtime) {
        this.shop = shop;
        this.model = model;
        this.ends = ends;
        this.downtime = downtime;
    }

    static MipSize size(Shop shop) {
        MipSize size = new MipSize(0, 0, 0);
        for (Map.Entry<Integer, List<Integer>> each : MipChoices.byMachine(shop).entrySet()) {
            double arcs =
                    shop.setups().on(each.getKey()) ? Math.pow(each.getValue().size() + 1.0, 2) : 0;
            size = size.plus(new MipSize(
                    arcs,
                    2 * arcs,
                    arcs * (7 + 2.0 * shop.calendar(each.getKey()).spans())));
        }
        return size;
    }

    /** Chains the options of the machine, and returns its setup time. */
    Linear chain(int machine, List<Integer> options, EndTimeMip.Order order) {
        for (int later : options) {
            int b = shop.operationOf(later);
            arcs.add(new Arc(
                    Setups.IDLE,
                    later,
                    shop.setups().between(machine, Setups.IDLE, b),
                    model.binary("first", machine, b)));
            for (int earlier : options) {
                int a = shop.operationOf(earlier);
                if (shop.jobOf(a) != shop.jobOf(b) || (shop.routeOf(a) == shop.routeOf(b) && a < b)) {
                    arcs.add(new Arc(
                            earlier, later, shop.setups().between(machine, a, b), model.binary("next", machine, a, b)));
                }
            }
        }
        onePredecessor();
        atMostOneSuccessor();
        roomForSetups();
        agreeWith(order);
        Sum setupTime = new Sum();
        arcs.forEach(arc -> setupTime.plus(arc.setup(), arc.taken()));
        return setupTime;
    }

    private void onePredecessor() {
        // first[k,b] + Σa next[k,a,b] = x[b,k]
        sumsBy(Arc::later)
                .forEach((later, into) ->
                        model.require("predecessor", into.equalTo(ends.choices().uses(later))));
    }

    private void atMostOneSuccessor() {
        // Σb next[k,a,b] ≤ x[a,k], and Σb first[k,b] ≤ 1
        sumsBy(Arc::earlier)
                .forEach((earlier, out) -> model.require(
                        "successor",
                        out.atMost(
                                earlier == Setups.IDLE
                                        ? Sum.of(1)
                                        : ends.choices().uses(earlier))));
    }

    private void roomForSetups() {
        // In up time, C[b] ≥ C[a] + setup[a,b] + p[b,k] − M (1 − next[k,a,b]), with C[a] = 0 before the first
        for (Arc arc : arcs) {
            boolean opens = arc.earlier() == Setups.IDLE;
            long needed = arc.setup() + shop.duration(arc.later());
            long latestFree = opens ? 0 : ends.latest(shop.operationOf(arc.earlier()));
            long overlap = Math.max(0, latestFree + needed - downtime.leastUpEnd(arc.later()));
            Sum free = opens ? new Sum() : Sum.of(downtime.upEnd(arc.earlier()));
            model.require(
                    "setup",
                    downtime.upEnd(arc.later())
                            .atLeast(
                                    free.plus(needed).minus(overlap, arc.taken().not())));
        }
    }

    private void agreeWith(EndTimeMip.Order order) {
        // next[k,a,b] ≤ y[a,b], which the times imply only at whole points
        for (Arc arc : arcs) {
            if (arc.earlier() != Setups.IDLE && jobOf(arc.earlier()) != jobOf(arc.later())) {
                Linear inOrder = jobOf(arc.earlier()) < jobOf(arc.later())
                        ? order.precedes(arc.earlier(), arc.later())
                        : order.precedes(arc.later(), arc.earlier()).not();
                model.require("nextInOrder", arc.taken().atMost(inOrder));
            }
        }
    }

    private Map<Integer, Sum> sumsBy(Function<Arc, Integer> option) {
        Map<Integer, Sum> sums = new TreeMap<>();
        arcs.forEach(arc ->
                sums.computeIfAbsent(option.apply(arc), each -> new Sum()).plus(arc.taken()));
        return sums;
    }

    private int jobOf(int option) {
        return shop.jobOf(shop.operationOf(option));
    }
}
