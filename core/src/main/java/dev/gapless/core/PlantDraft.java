package dev.gapless.core;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plant that a {@link ShopBuilder} has been told of so far. A null machine stands for the whole shop. */
final class PlantDraft {
    private final Map<String, List<Plant.Span>> down = new HashMap<>();
    private final Map<@Nullable String, Map<String, Map<String, BigDecimal>>> setups = new HashMap<>();
    private final Map<@Nullable String, Map<String, BigDecimal>> firstSetups = new HashMap<>();
    private final Map<String, Integer> resources = new HashMap<>();

    void down(String machine, Plant.Span span) {
        down.computeIfAbsent(machine, key -> new ArrayList<>()).add(span);
    }

    void setup(@Nullable String machine, String from, String to, BigDecimal time) {
        setups.computeIfAbsent(machine, key -> new HashMap<>())
                .computeIfAbsent(from, key -> new HashMap<>())
                .put(to, time);
    }

    void firstSetup(@Nullable String machine, String family, BigDecimal time) {
        firstSetups.computeIfAbsent(machine, key -> new HashMap<>()).put(family, time);
    }

    void noSetups(String machine) {
        setups.put(machine, new HashMap<>());
        firstSetups.put(machine, new HashMap<>());
    }

    void resource(String name, int capacity) {
        resources.put(name, capacity);
    }

    Plant plant() {
        Map<String, Plant.Machine> machines = new HashMap<>();
        Stream.of(down, setups, firstSetups)
                .flatMap(map -> map.keySet().stream())
                .filter(name -> name != null)
                .distinct()
                .forEach(name -> machines.put(
                        name,
                        new Plant.Machine(
                                down.getOrDefault(name, List.of()), setups.get(name), firstSetups.get(name))));
        return new Plant(
                machines, setups.getOrDefault(null, Map.of()), firstSetups.getOrDefault(null, Map.of()), resources);
    }
}
