package dev.gapless.heuristics.shop.general;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Calendar;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Resources;
import dev.gapless.core.problem.Setups;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.Support;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A shop with only the commonest rules, laid out for {@link ListTimer}. The state of its floor is one row of numbers:
 * by machine the up time at which it is free, by machine its last family, and by unit of a resource when it is free.
 */
final class FlatShop {
    static final Support SUPPORT = Support.of(
            Feature.MACHINE_CHOICE,
            Feature.TARDINESS,
            Feature.FLOW_TIME,
            Feature.RELEASES,
            Feature.JOB_PRECEDENCES,
            Feature.MIN_WAITS,
            Feature.DOWNTIME,
            Feature.PAUSES,
            Feature.SETUPS,
            Feature.RESOURCES);

    private static final long MOST_TABLE_ENTRIES = 2_000_000;

    final Shop shop;
    final int width;
    final double meanWork;

    /** By operation. */
    final Step[] steps;

    /** By option. */
    final Choice[] choices;

    /**
     * An operation.
     *
     * @param before the operations that it waits for
     * @param due from when its end makes the job cost more
     * @param firstUnit where its resource's units begin in the state; they end there too if it needs none
     */
    record Step(int[] before, int release, int minWait, long rate, long due, int firstUnit, int endUnit) {}

    /**
     * An option.
     *
     * @param unbroken the work that must fit before the next downtime
     * @param setup by the machine's last family, where 0 is none
     */
    record Choice(int op, int machine, int duration, int unbroken, int family, int[] setup, UpTable table) {}

    FlatShop(Shop shop) {
        this.shop = shop;
        Resources resources = shop.resources();
        int[] firstUnit = new int[resources.count() + 1];
        firstUnit[0] = 2 * shop.machines();
        for (int each = 0; each < resources.count(); each++) {
            firstUnit[each + 1] = firstUnit[each] + Math.min(resources.capacity(each), shop.machines());
        }
        width = firstUnit[resources.count()];
        meanWork = IntStream.range(0, shop.operations())
                .mapToLong(shop::shortest)
                .average()
                .orElseThrow();
        steps = new Step[shop.operations()];
        Arrays.setAll(steps, op -> step(op, firstUnit));
        int[] member = new int[families(shop)];
        Arrays.fill(member, Setups.IDLE);
        IntStream.range(0, steps.length).forEach(op -> member[shop.setups().family(op) + 1] = op);
        int horizon = (int) horizon(shop);
        Map<Calendar, UpTable> tables = new HashMap<>();
        choices = new Choice[shop.options()];
        Arrays.setAll(choices, option -> {
            Calendar calendar = shop.calendar(shop.machine(option));
            return choice(option, member, tables.computeIfAbsent(calendar, key -> new UpTable(key, horizon)));
        });
    }

    /** Every operation must take time and at most one unit of one resource, and the tables must stay small. */
    static boolean fits(Shop shop) {
        if (!SUPPORT.covers(shop)
                || !(shop.objective().is(Criterion.TARDINESS)
                        || shop.objective().is(Criterion.FLOW_TIME))) {
            return false;
        }
        Resources resources = shop.resources();
        for (int op = 0; op < shop.operations(); op++) {
            int[] used = resources.usedBy(op);
            if (shop.shortest(op) == 0 || used.length > 1 || (used.length == 1 && resources.amount(op, used[0]) > 1)) {
                return false;
            }
        }
        long calendars = IntStream.range(0, shop.machines())
                .mapToObj(shop::calendar)
                .distinct()
                .count();
        return shop.operations() > 0
                && horizon(shop) <= MOST_TABLE_ENTRIES / calendars
                && (long) shop.options() * families(shop) <= MOST_TABLE_ENTRIES;
    }

    /** No list ends later: past all downtime and releases, each operation adds at most its wait, setup and work. */
    private static long horizon(Shop shop) {
        long settled = 0;
        long work = 0;
        for (int op = 0; op < shop.operations(); op++) {
            long longest = 0;
            for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                int machine = shop.machine(option);
                longest =
                        Math.max(longest, shop.duration(option) + shop.setups().longest(machine));
                settled = Math.max(settled, shop.calendar(machine).lastDownEnd());
            }
            settled = Math.max(settled, shop.limits().release(shop.jobOf(op)));
            work += longest + shop.limits().minWait(op);
        }
        return settled + work;
    }

    private static int families(Shop shop) {
        return 2
                + IntStream.range(0, shop.operations())
                        .map(shop.setups()::family)
                        .reduce(0, Math::max);
    }

    private Step step(int op, int[] firstUnit) {
        int job = shop.jobOf(op);
        int[] before = shop.isFirst(op)
                ? Arrays.stream(shop.limits().predecessors(job))
                        .map(earlier -> shop.endOperation(shop.firstRoute(earlier)) - 1)
                        .toArray()
                : new int[] {op - 1};
        long release = shop.limits().release(job);
        Criterion term = shop.objective().is(Criterion.TARDINESS) ? Criterion.TARDINESS : Criterion.FLOW_TIME;
        long due = (term == Criterion.TARDINESS ? shop.due(job) : release) - shop.tail(op);
        int[] used = shop.resources().usedBy(op);
        return new Step(
                before,
                (int) release,
                (int) shop.limits().minWait(op),
                shop.objective().rates(term)[job],
                due,
                used.length == 0 ? 0 : firstUnit[used[0]],
                used.length == 0 ? 0 : firstUnit[used[0] + 1]);
    }

    private Choice choice(int option, int[] member, UpTable table) {
        int op = shop.operationOf(option);
        int machine = shop.machine(option);
        int duration = (int) shop.duration(option);
        int[] setup = Arrays.stream(member)
                .map(previous -> (int) shop.setups().between(machine, previous, op))
                .toArray();
        int unbroken = shop.pauses(option) ? 1 : duration;
        return new Choice(op, machine, duration, unbroken, shop.setups().family(op) + 1, setup, table);
    }
}
