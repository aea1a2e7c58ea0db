package dev.gapless.models.shop;

import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.gapless.core.problem.Setups;
import dev.gapless.core.problem.Shop;
import dev.gapless.models.cp.Expressions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Setups in a CP model: a circuit through a machine's operations says which follows which directly. */
final class CpCircuits {
    /** The node of a machine before its first operation and after its last. */
    private static final int DEPOT = 0;

    private final Shop shop;
    private final CpModel model;
    private final ShopIntervals intervals;
    private final LinearExprBuilder setupTime = LinearExpr.newBuilder();

    /** z: the second option directly follows the first. */
    record Arc(int first, int second, Literal follows) {}

    CpCircuits(Shop shop, CpModel model, ShopIntervals intervals) {
        this.shop = shop;
        this.model = model;
        this.intervals = intervals;
    }

    /** The number of ordered pairs of options on machines with setups. */
    static double pairs(Shop shop) {
        List<List<Integer>> occupants = ShopIntervals.occupants(shop);
        return IntStream.range(0, shop.machines())
                .filter(shop.setups()::on)
                .mapToDouble(machine -> Math.pow(occupants.get(machine).size(), 2))
                .sum();
    }

    /** Σ setup·z over the circuits so far. */
    LinearExpr setupTime() {
        return setupTime.build();
    }

    /** One circuit passes through the depot and the chosen ones of a machine's options. */
    List<Arc> sequence(int machine, List<Integer> options) {
        List<Arc> arcs = new ArrayList<>();
        CircuitConstraint circuit = model.addCircuit();
        Literal unused = model.newBoolVar("unused" + machine);
        circuit.addArc(DEPOT, DEPOT, unused);
        for (int node = 1; node <= options.size(); node++) {
            int option = options.get(node - 1);
            model.addImplication(intervals.optionChosen(option), unused.not());
            circuit.addArc(node, node, intervals.optionChosen(option).not());
            circuit.addArc(DEPOT, node, comesFirst(option));
            circuit.addArc(node, DEPOT, model.newBoolVar("last" + option));
            for (int next = 1; next <= options.size(); next++) {
                if (mayPrecede(shop, option, options.get(next - 1))) {
                    Arc arc = follows(option, options.get(next - 1));
                    circuit.addArc(node, next, arc.follows());
                    arcs.add(arc);
                }
            }
        }
        return arcs;
    }

    /** Within a job, only an earlier operation of the same route can come before another. */
    static boolean mayPrecede(Shop shop, int first, int second) {
        int earlier = shop.operationOf(first);
        int later = shop.operationOf(second);
        return shop.jobOf(earlier) != shop.jobOf(later)
                || (shop.routeOf(earlier) == shop.routeOf(later) && earlier < later);
    }

    /** z → u ≥ the first setup. */
    private Literal comesFirst(int option) {
        long setup = shop.setups().between(shop.machine(option), Setups.IDLE, shop.operationOf(option));
        Literal first = model.newBoolVar("first" + option);
        model.addGreaterOrEqual(intervals.upStart(option), setup).onlyEnforceIf(first);
        setupTime.addTerm(first, setup);
        return first;
    }

    /** z → u′ ≥ u + p + setup. */
    private Arc follows(int first, int second) {
        long setup = shop.setups().between(shop.machine(first), shop.operationOf(first), shop.operationOf(second));
        Literal follows = model.newBoolVar("z" + first + "_" + second);
        model.addGreaterOrEqual(
                        intervals.upStart(second),
                        Expressions.plus(intervals.upStart(first), shop.duration(first) + setup))
                .onlyEnforceIf(follows);
        setupTime.addTerm(follows, setup);
        return new Arc(first, second, follows);
    }
}
