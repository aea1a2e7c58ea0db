package dev.gapless.core.search;

import dev.gapless.core.Instance;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Sorting and looking up by index. */
public final class Indices {
    private Indices() {}

    /** The indices below {@code count} by rising key; ties keep their order. */
    public static int[] sortedBy(int count, IntToLongFunction key) {
        long[] keys = IntStream.range(0, count).mapToLong(key).toArray();
        return sorted(count, (first, second) -> Long.compare(keys[first], keys[second]));
    }

    /** The indices below {@code count} in the given order; ties keep their order. */
    public static int[] sorted(int count, Comparator<Integer> order) {
        return IntStream.range(0, count)
                .boxed()
                .sorted(order)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** For each value below {@code values}, the rows that hold it, rising. */
    public static int[][] inverse(int[][] rows, int values) {
        int[] count = new int[values];
        for (int[] row : rows) {
            for (int value : row) {
                count[value]++;
            }
        }
        int[][] holders = new int[values][];
        Arrays.setAll(holders, value -> new int[count[value]]);
        for (int row = rows.length - 1; row >= 0; row--) {
            for (int value : rows[row]) {
                holders[value][--count[value]] = row;
            }
        }
        return holders;
    }

    public static ToIntFunction<String> byName(List<String> names) {
        Map<String, Integer> indices = new HashMap<>();
        names.forEach(name -> indices.put(name, indices.size()));
        return name -> Objects.requireNonNull(indices.get(name), name);
    }

    public static ToIntFunction<String> ofJobs(Instance instance) {
        return byName(instance.jobs().stream().map(Instance.NamedJob::name).toList());
    }
}
