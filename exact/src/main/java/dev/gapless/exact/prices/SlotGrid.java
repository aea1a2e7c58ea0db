package dev.gapless.exact.prices;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.search.Indices;
import dev.gapless.exact.tree.CostScale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A shop's time in slots, and what each start in them takes and costs at least. A slot is priced at its last tick, so
 * an operation from s to e takes the slots from ⌊s / width⌋ up to but excluding ⌊e / width⌋. One more slot stands for
 * all later time, in which nothing has a price. Prices come in rows: the machines, and then the resources.
 */
final class SlotGrid {
    final JobCosts costs;
    final Shop shop;
    final CostScale scale;

    /** Ticks in a slot. */
    final long width;

    /** The number of priced slots, and so the number of the one for all later time. */
    final int slots;

    final int rows;

    /** Keeps every sum of prices within 2^60. */
    final long highestPrice;

    /** Per option, in order. A slot that is in none has no valid start. */
    final Stretch[][] stretches;

    /** Per option, the fewest slots that it takes. */
    final int[] length;

    /** Per machine, the options that take time on it. */
    final int[][] rivals;

    private SlotGrid(JobCosts costs, long width, int slots) {
        this.costs = costs;
        this.width = width;
        this.slots = slots;
        shop = costs.shop;
        scale = costs.scale;
        rows = shop.machines() + shop.resources().count();
        double payers = shop.operations() + shop.machines() + 1.0;
        for (int resource = 0; resource < shop.resources().count(); resource++) {
            payers += (shop.resources().users(resource).length + 1.0)
                    * shop.resources().capacity(resource);
        }
        highestPrice = (long) (0x1p59 / payers / slots);
        stretches = new Stretch[shop.options()][];
        length = new int[shop.options()];
        Arrays.setAll(length, option -> slot(shop.duration(option)));
        int[][] taken = new int[shop.options()][];
        Arrays.setAll(taken, option -> shop.duration(option) > 0 ? new int[] {shop.machine(option)} : new int[0]);
        rivals = Indices.inverse(taken, shop.machines());
    }

    /** A grid that prices at least so many ticks, or null if it is stopped before it is complete. */
    static @Nullable SlotGrid of(JobCosts costs, long width, long reach, BooleanSupplier stopped) {
        SlotGrid grid = new SlotGrid(costs, width, (int) (reach / width) + 1);
        for (int option = 0; option < grid.stretches.length; option++) {
            if (stopped.getAsBoolean()) {
                return null;
            }
            grid.stretches[option] = grid.cut(option);
        }
        return grid;
    }

    int slot(long time) {
        return (int) Math.min(slots, time / width);
    }

    int capacity(int row) {
        return row < shop.machines() ? 1 : shop.resources().capacity(row - shop.machines());
    }

    long tableBytes() {
        return 1000 + 8L * slots * (3L * shop.operations() + 8L * rows) + 300L * shop.options();
    }

    /** The stretch that holds a slot, or null. */
    @Nullable
    Stretch at(int option, int slot) {
        for (Stretch stretch : stretches[option]) {
            if (slot <= stretch.last()) {
                return slot >= stretch.first() ? stretch : null;
            }
        }
        return null;
    }

    private Stretch[] cut(int option) {
        List<Stretch> found = new ArrayList<>();
        Stretch open = null;
        for (int slot = slot(costs.head[option]); slot <= slots; slot++) {
            long start = shop.firstStart(option, Math.max(costs.head[option], slot * width));
            if (costs.tooLate(option, start)) {
                break;
            }
            slot = slot(start);
            Stretch single = single(option, slot, start);
            Stretch joined = open == null ? null : join(open, single);
            if (open != null && joined == null) {
                found.add(open);
            }
            open = joined == null ? single : joined;
        }
        if (open != null) {
            found.add(open);
        }
        return found.toArray(Stretch[]::new);
    }

    /** A later start in the slot ends no sooner than its first, so it takes no fewer slots. */
    private Stretch single(int option, int slot, long start) {
        long end = shop.end(option, start);
        if (slot == slots) {
            return new Stretch(slot, slot, 0, 0, 0, costs.least(option, end, Long.MAX_VALUE), 0);
        }
        int op = shop.operationOf(option);
        long ready = shop.isLast(op) ? end : end + shop.limits().minWait(op + 1);
        long cost = costs.least(option, end, shop.end(option, (slot + 1) * width - 1));
        return new Stretch(
                slot, slot, slot(costs.setup[option]), slot(end - slot * width), slot(ready - slot * width), cost, 0);
    }

    private static @Nullable Stretch join(Stretch open, Stretch next) {
        long slope = next.base() - open.cost(open.last());
        boolean alike = next.first() == open.last() + 1
                && next.lead() == open.lead()
                && next.length() == open.length()
                && next.lag() == open.lag()
                && (open.first() == open.last() || slope == open.slope());
        return alike
                ? new Stretch(open.first(), next.last(), open.lead(), open.length(), open.lag(), open.base(), slope)
                : null;
    }
}
