package dev.gapless.core.problem;

import dev.gapless.core.Internal;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.search.Indices;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * A shop's shared resources, numbered in the order of their names. An operation holds its amounts from its start to its
 * end, pauses included, and nothing if it takes no time. The arrays must not be changed.
 */
@Internal
public final class Resources {
    private static final int[] NOTHING = {};

    private final int[] capacity;
    private final int[][] used;
    private final int[][] amount;
    private final int[][] users;

    Resources(Map<String, Integer> capacities, List<ShopInstance.Operation> operations) {
        capacity = capacities.values().stream().mapToInt(Integer::intValue).toArray();
        ToIntFunction<String> index = Indices.byName(List.copyOf(capacities.keySet()));
        used = new int[operations.size()][];
        amount = new int[operations.size()][];
        for (int op = 0; op < used.length; op++) {
            Map<String, Integer> uses = operations.get(op).uses();
            used[op] = NOTHING;
            amount[op] = NOTHING;
            if (!uses.isEmpty()) {
                List<Map.Entry<String, Integer>> held = uses.entrySet().stream()
                        .filter(use -> use.getValue() > 0)
                        .toList();
                used[op] = held.stream().map(Map.Entry::getKey).mapToInt(index).toArray();
                amount[op] = held.stream().mapToInt(Map.Entry::getValue).toArray();
            }
        }
        users = Indices.inverse(used, capacity.length);
    }

    public int count() {
        return capacity.length;
    }

    public int capacity(int resource) {
        return capacity[resource];
    }

    /** The resources of which an operation holds some. */
    public int[] usedBy(int operation) {
        return used[operation];
    }

    /** The operations that hold some of a resource, rising. */
    public int[] users(int resource) {
        return users[resource];
    }

    public int amount(int operation, int resource) {
        for (int rank = 0; rank < used[operation].length; rank++) {
            if (used[operation][rank] == resource) {
                return amount[operation][rank];
            }
        }
        return 0;
    }
}
