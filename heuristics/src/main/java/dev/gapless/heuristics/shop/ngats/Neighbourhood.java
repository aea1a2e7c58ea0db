package dev.gapless.heuristics.shop.ngats;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Shop;
import dev.gapless.heuristics.search.Genes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The moves from one plan that can lower its cost, each with its exact cost. */
final class Neighbourhood {
    /** At most so many operations are tried, which keeps an iteration linear in the size of the shop. */
    private static final int SAMPLE = 32;

    private final Shop shop;
    private final Evaluator evaluator;
    private final TimedOrder plan;
    private final SplittableRandom random;
    private final Precedences graph;
    private final long[] load;

    /** Hears of a move. Among those of equal cost, a lower {@code strain} leaves more room for later gains. */
    interface Listener {
        void consider(Move move, long cost, long strain);
    }

    Neighbourhood(Evaluator evaluator, TimedOrder plan, SplittableRandom random) {
        this.shop = evaluator.shop();
        this.evaluator = evaluator;
        this.plan = plan;
        this.random = random;
        graph = new Precedences(shop, plan);
        load = new long[shop.machines()];
        for (int option : plan.option()) {
            load[shop.machine(option)] += shop.duration(option);
        }
    }

    void scan(Listener listener) {
        boolean lateWork = shop.objective().is(Criterion.LATE_WORK);
        long[] through = new long[shop.operations()];
        Arrays.setAll(through, graph::through);
        int[] promising = IntStream.range(0, through.length)
                .filter(op -> lateWork || through[op] == plan.makespan() || weighsOnLoads(op))
                .toArray();
        Genes.shuffle(promising, random);
        for (int index = 0; index < Math.min(SAMPLE, promising.length); index++) {
            int op = promising[index];
            graph.lift(op);
            if (lateWork) {
                tryOnePlace(op, listener);
            } else {
                tryEveryPlace(op, through[op], listener);
            }
        }
    }

    TimedOrder apply(Move move) {
        return graph.apply(move, evaluator);
    }

    private boolean weighsOnLoads(int op) {
        int option = plan.option()[op];
        return shop.duration(option) > shop.shortest(op)
                || (shop.costs().maxWorkload() > 0 && load[shop.machine(option)] == plan.maxWorkload());
    }

    private void tryEveryPlace(int op, long through, Listener listener) {
        int current = plan.option()[op];
        load[shop.machine(current)] -= shop.duration(current);
        long busiestWithout = 0;
        for (long each : load) {
            busiestWithout = Math.max(busiestWithout, each);
        }
        for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
            // Off the critical paths, another place on the same machine gains nothing.
            if (option != current || through == plan.makespan()) {
                long busiest = Math.max(busiestWithout, load[shop.machine(option)] + shop.duration(option));
                long added = shop.duration(option) - shop.duration(current);
                graph.insertions(
                        option,
                        move -> listener.consider(
                                move,
                                shop.costs().weigh(move.makespan(), busiest, plan.totalWorkload() + added),
                                move.through() - through + added));
            }
        }
        load[shop.machine(current)] += shop.duration(current);
    }

    /** Heads and tails do not price late work, so one random move is evaluated in full. */
    private void tryOnePlace(int op, Listener listener) {
        List<Move> moves = new ArrayList<>();
        graph.insertions(random.nextInt(shop.firstOption(op), shop.endOption(op)), moves::add);
        if (!moves.isEmpty()) {
            Move move = moves.get(random.nextInt(moves.size()));
            listener.consider(move, apply(move).cost(), 0);
        }
    }
}
