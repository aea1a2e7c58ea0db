package dev.gapless.exact.prices;

import dev.gapless.core.problem.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Running sums of prices, from which any start's payment is a difference. */
final class Tariff {
    /** Per row, the slots that can have a price. */
    final int[] from;

    final int[] to;

    private final SlotGrid grid;
    private final Shop shop;

    /** Per row, the sum of the prices before each slot. It is kept as far as {@link #reach}. */
    private final long[][] sums;

    private final int[] reach;

    /** Per operation, the sums of the resources that it holds, times their amounts. Equal uses share one array. */
    private final long[][] held;

    /** One operation for each of those arrays. */
    private final List<Integer> holders = new ArrayList<>();

    Tariff(SlotGrid grid) {
        this.grid = grid;
        shop = grid.shop;
        from = new int[grid.rows];
        to = new int[grid.rows];
        reach = new int[grid.rows];
        sums = new long[grid.rows][2 * grid.slots + 1];
        held = new long[shop.operations()][0];
        Map<List<Integer>, long[]> byUses = new HashMap<>();
        for (int op = 0; op < held.length; op++) {
            List<Integer> uses = new ArrayList<>();
            for (int resource : shop.resources().usedBy(op)) {
                uses.addAll(List.of(resource, shop.resources().amount(op, resource)));
            }
            if (!uses.isEmpty()) {
                if (!byUses.containsKey(uses)) {
                    holders.add(op);
                }
                held[op] = byUses.computeIfAbsent(uses, unseen -> new long[2 * grid.slots + 1]);
            }
        }
    }

    /** Prices only the slots in which something can start, since every overload shows at a start. */
    void restrictTo(StartWindows windows) {
        Arrays.fill(from, grid.slots);
        Arrays.fill(to, 0);
        Arrays.fill(reach, 0);
        for (int option = 0; option < shop.options(); option++) {
            for (Stretch stretch : grid.stretches[option]) {
                int first = Math.max(stretch.first(), windows.first[option]);
                int last = Math.min(stretch.last(), windows.last[option]);
                if (first <= last) {
                    cover(shop.machine(option), first - stretch.lead(), last, stretch.length());
                    for (int resource : shop.resources().usedBy(shop.operationOf(option))) {
                        cover(shop.machines() + resource, first, last, stretch.length());
                    }
                }
            }
        }
        for (int row = 0; row < from.length; row++) {
            from[row] = Math.min(from[row], to[row]);
            Arrays.fill(sums[row], 0, from[row] + 1, 0);
        }
    }

    private void cover(int row, int first, int last, int length) {
        from[row] = Math.min(from[row], first);
        to[row] = Math.max(to[row], Math.min(grid.slots, last + 1));
        reach[row] = Math.max(reach[row], Math.max(to[row], last + length));
    }

    /** Takes new prices, and returns what all capacity is worth under them. */
    long set(long[][] prices) {
        long worth = 0;
        for (int row = 0; row < from.length; row++) {
            long sum = accumulate(prices[row], sums[row], from[row], to[row]);
            Arrays.fill(sums[row], to[row], reach[row] + 1, sum);
            worth += sum * grid.capacity(row);
        }
        for (int op : holders) {
            long[] total = held[op];
            Arrays.fill(total, 0);
            for (int resource : shop.resources().usedBy(op)) {
                int row = shop.machines() + resource;
                long amount = shop.resources().amount(op, resource);
                for (int slot = from[row]; slot <= reach[row]; slot++) {
                    total[slot] += amount * sums[row][slot];
                }
            }
        }
        return worth;
    }

    private static long accumulate(long[] prices, long[] sums, int from, int to) {
        long sum = 0;
        for (int slot = from; slot < to; slot++) {
            sum += prices[slot];
            sums[slot + 1] = sum;
        }
        return sum;
    }

    long[] onMachine(int option) {
        return sums[shop.machine(option)];
    }

    /** Empty for an operation that holds nothing. */
    long[] onResources(int op) {
        return held[op];
    }

    long payment(int option, Stretch stretch, int slot) {
        long[] machine = onMachine(option);
        long[] resources = held[shop.operationOf(option)];
        int end = slot + stretch.length();
        return machine[end]
                - machine[slot - stretch.lead()]
                + (resources.length == 0 ? 0 : resources[end] - resources[slot]);
    }
}
