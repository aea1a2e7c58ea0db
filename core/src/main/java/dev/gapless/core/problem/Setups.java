package dev.gapless.core.problem;

import dev.gapless.core.Internal;
import dev.gapless.core.Plant;
import dev.gapless.core.ShopInstance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A shop's setups, in ticks of up time. They hold between operations that follow each other directly on a machine, and
 * need not obey the triangle inequality. An option of duration 0 has none.
 */
@Internal
public final class Setups {
    /** Stands for the operation before a machine's first. */
    public static final int IDLE = -1;

    private static final long[] NO_ROW = {};

    /** By operation. Families that no table names share the number 0. */
    private final int[] family;

    // By machine, and then by family. A row that is too short is 0 from there on; equal tables are one array.
    private final long[][][] between;
    private final long[][] first;
    private final long[] longest;

    Setups(ShopInstance instance, List<String> machines, Unit unit) {
        Plant plant = instance.plant();
        Map<String, Integer> numbers = new HashMap<>();
        IdentityHashMap<Object, long[][]> tables = new IdentityHashMap<>();
        IdentityHashMap<Object, long[]> firstRows = new IdentityHashMap<>();
        IdentityHashMap<Object, Long> longestOf = new IdentityHashMap<>();
        between = new long[machines.size()][][];
        first = new long[machines.size()][];
        longest = new long[machines.size()];
        for (int machine = 0; machine < between.length; machine++) {
            Map<String, Map<String, BigDecimal>> table = plant.setupsOn(machines.get(machine));
            between[machine] = tables.computeIfAbsent(table, key -> table(table, numbers, unit));
            Map<String, BigDecimal> firstRow = plant.firstSetupsOn(machines.get(machine));
            first[machine] = firstRows.computeIfAbsent(firstRow, key -> row(firstRow, numbers, unit));
            longest[machine] = Math.max(
                    longestOf.computeIfAbsent(between[machine], key -> longestIn(table.values(), unit)),
                    longestOf.computeIfAbsent(first[machine], key -> longestIn(List.of(firstRow), unit)));
        }
        family = instance.jobs().stream()
                .flatMapToInt(job -> job.allOperations().mapToInt(op -> numbers.getOrDefault(job.familyOf(op), 0)))
                .toArray();
    }

    /** Every time that a plant's tables state. */
    static Stream<BigDecimal> times(Plant plant) {
        Stream<Map<String, BigDecimal>> own = plant.machines().values().stream()
                .flatMap(machine -> rows(
                        Objects.requireNonNullElse(machine.setups(), Map.of()),
                        Objects.requireNonNullElse(machine.firstSetups(), Map.of())));
        return Stream.concat(rows(plant.setups(), plant.firstSetups()), own).flatMap(row -> row.values().stream());
    }

    /** Whether any setup on a machine takes time. */
    public boolean on(int machine) {
        return longest[machine] > 0;
    }

    /** No setup on the machine takes longer. */
    public long longest(int machine) {
        return longest[machine];
    }

    /** Operations with the same number have the same setups. */
    public int family(int operation) {
        return family[operation];
    }

    /** The setup on a machine when an operation directly follows another, or follows {@link #IDLE}. */
    public long between(int machine, int previous, int operation) {
        long[][] table = between[machine];
        long[] row =
                previous == IDLE ? first[machine] : family[previous] < table.length ? table[family[previous]] : NO_ROW;
        return family[operation] < row.length ? row[family[operation]] : 0;
    }

    private static Stream<Map<String, BigDecimal>> rows(
            Map<String, Map<String, BigDecimal>> table, Map<String, BigDecimal> firstRow) {
        return Stream.concat(table.values().stream(), Stream.of(firstRow));
    }

    private static long[][] table(Map<String, Map<String, BigDecimal>> table, Map<String, Integer> numbers, Unit unit) {
        List<long[]> rows = new ArrayList<>();
        table.forEach((from, row) -> {
            int number = number(from, numbers);
            IntStream.rangeClosed(rows.size(), number).forEach(missing -> rows.add(NO_ROW));
            rows.set(number, row(row, numbers, unit));
        });
        return rows.toArray(long[][]::new);
    }

    private static long[] row(Map<String, BigDecimal> times, Map<String, Integer> numbers, Unit unit) {
        int last = times.keySet().stream()
                .mapToInt(name -> number(name, numbers))
                .max()
                .orElse(-1);
        long[] row = new long[last + 1];
        times.forEach((name, time) -> row[number(name, numbers)] = unit.ticks(time));
        return row;
    }

    private static long longestIn(Collection<Map<String, BigDecimal>> rows, Unit unit) {
        return rows.stream()
                .flatMap(row -> row.values().stream())
                .mapToLong(unit::ticks)
                .max()
                .orElse(0);
    }

    private static int number(String name, Map<String, Integer> numbers) {
        return numbers.computeIfAbsent(name, unseen -> numbers.size() + 1);
    }
}
