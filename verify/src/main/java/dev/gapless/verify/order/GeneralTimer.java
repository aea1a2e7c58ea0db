package dev.gapless.verify.order;

import static dev.gapless.core.text.Decimals.text;

import dev.gapless.core.InputException;
import dev.gapless.core.Rule;
import dev.gapless.core.Schedule.Entry;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.Violation;
import dev.gapless.core.problem.Feature;
import dev.gapless.verify.Grid;
import dev.gapless.verify.order.Dispatcher.Step;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * Gives the steps of a general shop their earliest times in a given order. An operation that would wait too long
 * holds back the one before it, and all are timed again. No time ever falls, so what is too late cannot be helped.
 */
final class GeneralTimer {
    private static final long MOST_STEPS_TIMED = 5_000_000;

    private final ShopInstance shop;
    private final List<Step> steps;
    private final Map<String, Integer> capacities;
    private final Dispatcher dispatcher;
    private final Grid grid;
    private final int[] previous;
    private final BigDecimal[] notBefore;
    private final Entry[] entries;

    /** One resource, which operations take in their order. */
    private static final class Pool {
        private final Queue<Map.Entry<BigDecimal, Integer>> holds = new PriorityQueue<>(Map.Entry.comparingByKey());
        private BigDecimal time = BigDecimal.ZERO;
        private long held;

        BigDecimal whenAtMost(long limit) {
            while (held > limit) {
                time = time.max(holds.element().getKey());
                held -= holds.remove().getValue();
            }
            return time;
        }

        void hold(BigDecimal until, int amount) {
            holds.add(Map.entry(until, amount));
            held += amount;
        }
    }

    /** Each step comes after those that it waits for. Resources without a capacity here are left out. */
    GeneralTimer(ShopInstance shop, List<Step> steps, Map<String, Integer> capacities) {
        this.shop = shop;
        this.steps = steps;
        this.capacities = capacities;
        dispatcher = new Dispatcher(shop.plant());
        grid = Grid.of(shop);
        entries = new Entry[steps.size()];
        notBefore = new BigDecimal[entries.length];
        Arrays.fill(notBefore, BigDecimal.ZERO);
        previous = new int[entries.length];
        Map<String, Integer> latest = new HashMap<>();
        for (int at = 0; at < previous.length; at++) {
            previous[at] = latest.getOrDefault(steps.get(at).job().name(), -1);
            latest.put(steps.get(at).job().name(), at);
        }
    }

    Timing time() {
        // Where all rules limit differences, a longest path uses each max-wait at most once.
        long enoughPasses = capacities.isEmpty() && !Feature.of(shop).contains(Feature.DOWNTIME)
                ? steps.stream()
                                .filter(step -> step.operation().maxWait() != null)
                                .count()
                        + 1
                : Long.MAX_VALUE;
        BigDecimal horizon = horizon();
        for (long pass = 1; ; pass++) {
            appendAll();
            int waiting = holdBack();
            if (waiting < 0) {
                List<Violation> missed = missed();
                return missed.isEmpty() ? Timing.of(Arrays.asList(entries)) : Timing.failed(missed);
            }
            if (pass >= enoughPasses || entries[waiting].start().compareTo(horizon) > 0) {
                return Timing.failed(List.of(new Violation(
                        Rule.MAX_WAIT,
                        "no times keep every max-wait in this order: "
                                + steps.get(waiting).describe()
                                + " waits too long, however much the operations before it are held back.")));
            }
            if (pass * entries.length > MOST_STEPS_TIMED) {
                throw new InputException("no times were found that keep every max-wait in this order, though some"
                        + " may exist. Give a table with the columns job, operation and start.");
            }
        }
    }

    private void appendAll() {
        dispatcher.clear();
        Map<String, Pool> pools = new HashMap<>();
        for (int at = 0; at < entries.length; at++) {
            Step step = steps.get(at);
            Map<Pool, Integer> taken = new HashMap<>();
            for (Map.Entry<String, Integer> use : step.operation().uses().entrySet()) {
                Integer capacity = capacities.get(use.getKey());
                if (capacity != null && use.getValue() > 0 && step.takesTime()) {
                    Pool pool = pools.computeIfAbsent(use.getKey(), name -> new Pool());
                    notBefore[at] = notBefore[at].max(pool.whenAtMost((long) capacity - use.getValue()));
                    taken.put(pool, use.getValue());
                }
            }
            Entry entry = dispatcher.next(step, previous[at] < 0 ? null : entries[previous[at]], notBefore[at]);
            dispatcher.append(step, entry);
            taken.forEach((pool, amount) -> pool.hold(entry.end(), amount));
            entries[at] = entry;
        }
    }

    /** Delays each step whose successor waits too long. Returns the first such successor, or −1. */
    private int holdBack() {
        int waiting = -1;
        for (int at = entries.length - 1; at >= 0; at--) {
            BigDecimal most = steps.get(at).operation().maxWait();
            if (most != null) {
                int before = previous[at];
                BigDecimal end = entries[at].start().max(notBefore[at]).subtract(most);
                if (entries[before].end().compareTo(end) < 0) {
                    notBefore[before] = dispatcher.startToEndAt(steps.get(before), end, grid);
                    waiting = at;
                }
            }
        }
        return waiting;
    }

    private List<Violation> missed() {
        List<Violation> missed = new ArrayList<>();
        for (int at = 0; at < entries.length; at++) {
            Step step = steps.get(at);
            BigDecimal fixed = step.operation().fixedStart();
            if (fixed != null && entries[at].start().compareTo(fixed) > 0) {
                missed.add(new Violation(
                        Rule.FIXED_START,
                        "in this order, " + step.describe() + " cannot start before " + text(entries[at].start())
                                + "; expected its fixed start of " + text(fixed) + "."));
            }
            BigDecimal deadline = step.job().deadline();
            if (deadline != null && step.endsJob() && entries[at].end().compareTo(deadline) > 0) {
                missed.add(new Violation(
                        Rule.DEADLINE,
                        "in this order, job " + step.job().name() + " cannot end before " + text(entries[at].end())
                                + "; expected its deadline of " + text(deadline) + " at the latest."));
            }
        }
        return missed;
    }

    /** After the last given time, an earliest schedule has no moment without an operation, a setup or a min-wait. */
    private BigDecimal horizon() {
        BigDecimal given = BigDecimal.ZERO;
        BigDecimal busy = BigDecimal.ZERO;
        Map<String, BigDecimal> longestSetups = new HashMap<>();
        for (Step step : steps) {
            BigDecimal fixed = step.operation().fixedStart();
            given = given.max(step.job().release()).max(fixed == null ? BigDecimal.ZERO : fixed);
            busy = busy.add(step.option().duration())
                    .add(step.operation().minWait())
                    .add(longestSetups.computeIfAbsent(step.option().machine(), this::longestSetup));
        }
        return shop.plant().machines().values().stream()
                .flatMap(machine -> machine.down().stream())
                .map(span -> span.to())
                .reduce(given, BigDecimal::max)
                .add(busy);
    }

    private BigDecimal longestSetup(String machine) {
        return Stream.concat(
                        Stream.of(shop.plant().firstSetupsOn(machine)),
                        shop.plant().setupsOn(machine).values().stream())
                .flatMap(row -> row.values().stream())
                .max(Comparator.naturalOrder())
                .orElse(BigDecimal.ZERO);
    }
}
