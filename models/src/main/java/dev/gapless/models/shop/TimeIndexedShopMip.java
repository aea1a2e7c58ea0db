package dev.gapless.models.shop;

import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.Totals;
import dev.gapless.models.mip.BackEnd;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipCoding;
import dev.gapless.models.mip.MipFormulation;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipOutcome;
import dev.gapless.models.mip.MipSize;
import dev.gapless.models.mip.MipValues;
import dev.gapless.models.mip.Relation;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.mip.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A binary per operation, machine and start time. Machines and job order are written as balances from one time to the
 * next, which relax no further than a row per time over all covering starts would, with far fewer coefficients.
 *
 * <p>Under late work only starts before the due date are modelled. An operation that starts later costs the same
 * whenever it runs, so it is postponed, with the rest of its job, until all others are done.
 */
public final class TimeIndexedShopMip implements MipFormulation<Shop, ShopSolution> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("mip-time-indexed", "A binary per operation, machine and start time.")
                .supporting(Support.CLASSIC);
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public MipSize size(Shop shop) {
        long horizon = MipHorizon.of(shop);
        double starts = 0;
        double balances = 0;
        double[] machineTimes = new double[shop.machines()];
        for (int op = 0; op < shop.operations(); op++) {
            long mostStarts = 0;
            for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                long count = startCount(shop, horizon, option);
                starts += (double) count;
                mostStarts = Math.max(mostStarts, count);
                int machine = shop.machine(option);
                machineTimes[machine] = Math.max(machineTimes[machine], (double) (shop.head(op) + count));
            }
            balances += shop.isFirst(op) ? 0 : (double) mostStarts;
        }
        balances += Math.min(starts, Arrays.stream(machineTimes).sum());
        double options = shop.options();
        return MipChoices.size(shop)
                .plus(new MipSize(
                        starts + balances + options, balances + options, 6 * starts + 2 * (balances + options)));
    }

    @Override
    public Function<MipValues, ShopSolution> build(Shop shop, MipModel model) {
        Builder builder = new Builder(shop, model, MipHorizon.of(shop));

        builder.objective();
        return new MipCoding<>(builder::solution, builder::decisions);
    }

    /**
     * Tells whether SCIP proves that no schedule is within the caps; one that is goes to the consumer. The objective
     * must not be late work, and the cap on the makespan must be small.
     */
    public static boolean refutes(Shop shop, Totals caps, Run<?> run, Consumer<ShopSolution> found) {
        MipModel model = new MipModel();
        Builder builder = new Builder(shop, model, caps.makespan());

        builder.choices.keepWorkloadsWithin(caps);
        MipOutcome outcome = BackEnd.SCIP.solve(model, run);
        outcome.values().map(builder::solution).ifPresent(found);
        return outcome.verdict() == MipOutcome.Verdict.INFEASIBLE;
    }

    /** How many starts an option has, counting from its operation's head. */
    private static long startCount(Shop shop, long horizon, int option) {
        int op = shop.operationOf(option);
        long last = horizon - shop.tail(op) - shop.duration(option);
        if (shop.costs().lateWork()) {
            last = Math.min(last, shop.due(shop.jobOf(op)) - 1);
        }
        return Math.max(0, last - shop.head(op) + 1);
    }

    private record Start(int option, long time, long end, Variable chosen) {}

    private static final class Builder {
        private final Shop shop;
        private final MipModel model;
        private final long horizon;
        private final MipChoices choices;

        /** s[o,k,t]: operation o starts on machine k at time t. Listed by operation. */
        private final List<List<Start>> starts = new ArrayList<>();

        /** Σ w p[o,k] u[o,k], where u[o,k] postpones operation o on machine k. */
        private final Sum postponedCost = new Sum();

        Builder(Shop shop, MipModel model, long horizon) {
            this.shop = shop;
            this.model = model;
            this.horizon = horizon;
            choices = new MipChoices(shop, model);
            IntStream.range(0, shop.operations()).forEach(op -> starts.add(new ArrayList<>()));
            oneStartEach();
            jobOrder();
            oneAtATime();
        }

        void oneStartEach() {
            // Σt s[o,k,t] + u[o,k] = x[o,k]
            for (int option = 0; option < shop.options(); option++) {
                int op = shop.operationOf(option);
                Sum placed = new Sum();
                long end = shop.head(op) + startCount(shop, horizon, option);
                for (long time = shop.head(op); time < end; time++) {
                    Variable chosen = model.binary("s", op, shop.machine(option), time);
                    starts.get(op).add(new Start(option, time, time + shop.duration(option), chosen));
                    placed.plus(chosen);
                }
                if (shop.costs().lateWork()) {
                    Variable postponed = model.binary("u", op, shop.machine(option));
                    postponedCost.plus(shop.weight(shop.jobOf(op)) * shop.duration(option), postponed);
                    placed.plus(postponed);
                }
                model.require("start", placed.equalTo(choices.uses(option)));
            }
        }

        void jobOrder() {
            // wait[o,t] = wait[o,t−1] + (o−1 ends at t) − (o starts at t) ≥ 0
            for (int op = 0; op < shop.operations(); op++) {
                if (!shop.isFirst(op)) {
                    balance("wait", op, 0, starts.get(op - 1), starts.get(op));
                }
            }
        }

        void oneAtATime() {
            // idle[k,t] = idle[k,t−1] + (ends on k at t) − (starts on k at t) ≥ 0, and 1 before time 0
            starts.stream()
                    .flatMap(List::stream)
                    .filter(start -> start.end() > start.time())
                    .collect(Collectors.groupingBy(
                            start -> shop.machine(start.option()), TreeMap::new, Collectors.toList()))
                    .forEach((machine, its) -> balance("idle", machine, 1, its, its));
        }

        void objective() {
            if (shop.costs().lateWork()) {
                Sum cost = Sum.of(postponedCost);
                starts.stream()
                        .flatMap(List::stream)
                        .forEach(start -> cost.plus(shop.lateCost(start.option(), start.end()), start.chosen()));
                model.minimise(cost);
            } else {
                choices.minimiseMakespanAndWorkloads(horizon, route -> {
                    Sum end = new Sum();
                    starts.get(shop.endOperation(route) - 1).forEach(start -> end.plus(start.end(), start.chosen()));
                    return end;
                });
            }
        }

        ShopSolution solution(MipValues values) {
            return choices.solution(
                    values,
                    op -> starts.get(op).stream()
                            .filter(start -> values.holds(start.chosen()))
                            .mapToLong(Start::time)
                            .findFirst()
                            .orElse(Long.MAX_VALUE));
        }

        /** An operation that starts at or after its due date matches no start, and so is postponed. */
        List<Relation> decisions(ShopSolution solution) {
            List<Relation> fixed = choices.decisions(solution);
            for (int op = 0; op < shop.operations(); op++) {
                for (Start start : starts.get(op)) {
                    boolean taken = start.option() == solution.option()[op] && start.time() == solution.start()[op];
                    fixed.add(start.chosen().equalTo(taken ? 1 : 0));
                }
            }
            return fixed;
        }

        /** A stock of at most 1, which givers add to as they end and takers draw on as they start. */
        private void balance(String symbol, int index, long initial, List<Start> givers, List<Start> takers) {
            NavigableMap<Long, Sum> change = new TreeMap<>();
            for (Start taker : takers) {
                change.computeIfAbsent(taker.time(), time -> new Sum()).minus(taker.chosen());
            }
            for (Start giver : givers) {
                Map.Entry<Long, Sum> next = change.ceilingEntry(giver.end());
                if (next != null) {
                    next.getValue().plus(giver.chosen());
                }
            }
            Linear before = Sum.of(initial);
            for (Map.Entry<Long, Sum> step : change.entrySet()) {
                Variable stock = model.continuous(0, 1, symbol, index, step.getKey());
                model.require(symbol + "Balance", stock.equalTo(step.getValue().plus(before)));
                before = stock;
            }
        }
    }
}
