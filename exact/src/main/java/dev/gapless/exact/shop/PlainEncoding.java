package dev.gapless.exact.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.exact.learning.Engine;
import dev.gapless.exact.learning.Literals;
import dev.gapless.exact.learning.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A shop for the learning solver, as its definition states it. It checks other methods' proofs, so it must gain no
 * symmetry breaking, machine bounds, windows or deferred operations.
 */
final class PlainEncoding {
    final Model model = new Model();

    private final Shop shop;
    private final int horizon;
    private final long[] optionChosen;
    private final int[] start;
    private final List<Model.Term> cost = new ArrayList<>();

    PlainEncoding(Shop shop) {
        this.shop = shop;
        horizon = (int) shop.horizon();
        long[] routeChosen = new long[shop.routes()];
        optionChosen = new long[shop.options()];
        start = IntStream.range(0, shop.operations())
                .map(op -> model.integer(0, horizon))
                .toArray();
        for (int job = 0; job < shop.jobs(); job++) {
            chooseOne(routeChosen, shop.firstRoute(job), shop.endRoute(job), Literals.TRUE);
        }
        int makespan = model.integer(0, horizon);
        for (int op = 0; op < shop.operations(); op++) {
            chooseOne(optionChosen, shop.firstOption(op), shop.endOption(op), routeChosen[shop.routeOf(op)]);
            for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                model.edge(
                        start[op], shop.isLast(op) ? makespan : start[op + 1], duration(option), optionChosen[option]);
            }
        }
        IntStream.range(0, shop.machines()).forEach(this::keepExclusive);
        if (shop.costs().lateWork()) {
            IntStream.range(0, shop.operations()).forEach(this::chargeLateWork);
        } else {
            cost.add(new Model.Term(shop.costs().makespan(), makespan));
            chargeWorkloads();
        }
        model.sum(cost, 0, 1);
    }

    ShopSolution decode(Engine engine) {
        int[] option = new int[shop.operations()];
        Arrays.fill(option, ShopSolution.SKIPPED);
        IntStream.range(0, shop.options())
                .filter(each -> engine.holds(optionChosen[each]))
                .forEach(each -> option[shop.operationOf(each)] = each);
        return ShopSolutions.earliest(
                shop, option, Arrays.stream(start).mapToLong(engine::valueOf).toArray());
    }

    /** Σ x = the condition. */
    private void chooseOne(long[] literals, int from, int to, long condition) {
        for (int each = from; each < to; each++) {
            literals[each] = model.decision();
            model.clause(Literals.not(literals[each]), condition);
        }
        model.sum(
                IntStream.range(from, to)
                        .mapToObj(each -> new Model.Term(1, Literals.view(literals[each])))
                        .toList(),
                1,
                0);
        model.clause(LongStream.concat(LongStream.of(Literals.not(condition)), Arrays.stream(literals, from, to))
                .toArray());
    }

    /** Of two chosen options, one ends before the other starts. */
    private void keepExclusive(int machine) {
        int[] options = optionsOn(machine).toArray();
        for (int one : options) {
            for (int other : options) {
                if (shop.jobOf(shop.operationOf(one)) < shop.jobOf(shop.operationOf(other))) {
                    long forward = before(one, other);
                    long backward = before(other, one);
                    model.clause(forward, backward, Literals.not(optionChosen[one]), Literals.not(optionChosen[other]));
                    model.clause(Literals.not(forward), Literals.not(backward));
                }
            }
        }
        model.machine(Arrays.stream(options)
                .mapToObj(each -> new Model.Task(startOf(each), duration(each), optionChosen[each], horizon))
                .toList());
    }

    private long before(int first, int second) {
        long literal = model.decision();
        model.clause(Literals.not(literal), optionChosen[first]);
        model.clause(Literals.not(literal), optionChosen[second]);
        model.edge(startOf(first), startOf(second), duration(first), literal);
        return literal;
    }

    /** Y ≥ p or Y ≥ s + p − d, for the chosen option. */
    private void chargeLateWork(int op) {
        int due = (int) Math.max(0, Math.min(horizon, shop.due(shop.jobOf(op))));
        int late = model.integer(0, horizon);
        for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
            long whole = model.decision();
            long part = model.decision();
            model.clause(Literals.not(optionChosen[option]), whole, part);
            model.clause(Literals.not(whole), Literals.atLeast(late, duration(option)));
            model.edge(start[op], late, duration(option) - due, part);
        }
        cost.add(new Model.Term(shop.weight(shop.jobOf(op)), late));
    }

    /** Wmax ≥ Σ p·x on each machine. */
    private void chargeWorkloads() {
        int busiest = model.integer(0, horizon);
        cost.add(new Model.Term(shop.costs().maxWorkload(), busiest));
        for (int machine = 0; machine < shop.machines() && shop.costs().hasWorkloads(); machine++) {
            List<Model.Term> excess = new ArrayList<>(List.of(new Model.Term(1, busiest ^ 1)));
            optionsOn(machine).forEach(option -> {
                int used = Literals.view(optionChosen[option]);
                excess.add(new Model.Term(duration(option), used));
                cost.add(new Model.Term(shop.costs().totalWorkload() * duration(option), used));
            });
            model.sum(excess, 0, 0);
        }
    }

    private IntStream optionsOn(int machine) {
        return IntStream.range(0, shop.options())
                .filter(option -> shop.machine(option) == machine && duration(option) > 0);
    }

    private int startOf(int option) {
        return start[shop.operationOf(option)];
    }

    private int duration(int option) {
        return (int) shop.duration(option);
    }
}
