package dev.gapless.instances.generate;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.text.Spelling;
import dev.gapless.instances.Design;
import dev.gapless.instances.source.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Crosses the factors' levels, and leaves the making of one instance to each design. */
abstract class FactorialDesign implements Design {
    private static final int MOST_INSTANCES = 100_000;

    abstract Instance instance(Cell cell, long seed);

    @Override
    public final List<Instance> generate(Map<String, List<String>> levels, int count, long seed) {
        if (count < 1) {
            throw new InputException("the count is " + count + "; expected 1 or more.");
        }
        if (seed > Long.MAX_VALUE - (count - 1)) {
            throw new InputException("the seed is too large to count " + count + " up from; use a smaller one.");
        }
        // By name, so that a level given twice, perhaps as 0.5 and 0.50, makes its instances once.
        Map<String, Instance> instances = new LinkedHashMap<>();
        for (Cell cell : cells(levels, count)) {
            for (int i = 0; i < count; i++) {
                Instance instance = instance(cell, seed + i);
                instances.putIfAbsent(instance.name(), instance);
            }
        }
        return List.copyOf(instances.values());
    }

    private List<Cell> cells(Map<String, List<String>> levels, int count) {
        List<String> known = factors().stream().map(Factor::name).toList();
        for (String factor : levels.keySet()) {
            if (!known.contains(factor)) {
                throw new InputException(
                        name() + " has no factor " + Place.quote(factor) + ". " + Spelling.advice(factor, known));
            }
        }
        List<Cell> cells = List.of(new Cell(Map.of()));
        for (Factor factor : factors()) {
            List<String> chosen = levels.getOrDefault(factor.name(), factor.defaults());
            if (chosen.isEmpty()) {
                throw new InputException(factor.name() + " has no levels; expected at least one.");
            }
            if ((long) cells.size() * chosen.size() * count > MOST_INSTANCES) {
                throw new InputException(
                        "that is more than " + MOST_INSTANCES + " instances; use fewer levels or a smaller count.");
            }
            cells = cells.stream()
                    .flatMap(cell -> chosen.stream().map(level -> cell.with(factor.name(), level)))
                    .toList();
        }
        return cells;
    }
}
