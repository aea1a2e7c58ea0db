package dev.gapless.core;

import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a shop has besides its jobs: downtime, setups and shared resources. Begin with {@link #NONE}; each {@code with}
 * method returns a changed copy. Every map is sorted by name.
 *
 * @param machines those that have downtime or setups of their own
 * @param setups from-family → to-family → time. A missing pair is 0
 * @param firstSetups family → the time before a machine's first operation
 * @param resources name → capacity
 */
public record Plant(
        Map<String, Machine> machines,
        Map<String, Map<String, BigDecimal>> setups,
        Map<String, BigDecimal> firstSetups,
        Map<String, Integer> resources) {
    /** Machines that are always up, with no setups and no resources. */
    public static final Plant NONE = new Plant(Map.of(), Map.of(), Map.of(), Map.of());

    @Internal
    public Plant {
        machines = sorted(machines, (name, machine) -> machine);
        setups = checkedSetups(setups);
        firstSetups = checkedFirstSetups(firstSetups);
        resources = sorted(resources, (name, capacity) -> whole("the capacity of \"" + name + "\"", capacity));
    }

    /** A time from which a machine does nothing, up to but excluding another. */
    public record Span(BigDecimal from, BigDecimal to) {
        public Span {
            from = Decimals.any("the start of a \"down\" span", from);
            to = Decimals.any("the end of a \"down\" span", to);
            if (to.compareTo(from) < 0) {
                throw new InputException(
                        "the \"down\" span [" + from + ", " + to + "] ends before it starts; expected [from, to].");
            }
        }
    }

    /**
     * What sets one machine apart.
     *
     * @param down in any order, and they may overlap
     * @param setups replaces the shop's table, unless null
     * @param firstSetups likewise
     */
    public record Machine(
            List<Span> down,
            @Nullable Map<String, Map<String, BigDecimal>> setups,
            @Nullable Map<String, BigDecimal> firstSetups) {
        /** Always up, with the shop's setups. */
        public static final Machine PLAIN = new Machine(List.of(), null, null);

        @Internal
        public Machine {
            down = List.copyOf(down);
            setups = setups == null ? null : checkedSetups(setups);
            firstSetups = firstSetups == null ? null : checkedFirstSetups(firstSetups);
        }

        public Machine withDown(List<Span> others) {
            return new Machine(others, setups, firstSetups);
        }

        public Machine withSetups(@Nullable Map<String, Map<String, BigDecimal>> others) {
            return new Machine(down, others, firstSetups);
        }

        public Machine withFirstSetups(@Nullable Map<String, BigDecimal> others) {
            return new Machine(down, setups, others);
        }
    }

    public Plant withMachines(Map<String, Machine> others) {
        return new Plant(others, setups, firstSetups, resources);
    }

    public Plant withSetups(Map<String, Map<String, BigDecimal>> others) {
        return new Plant(machines, others, firstSetups, resources);
    }

    public Plant withFirstSetups(Map<String, BigDecimal> others) {
        return new Plant(machines, setups, others, resources);
    }

    public Plant withResources(Map<String, Integer> others) {
        return new Plant(machines, setups, firstSetups, others);
    }

    /** Any machine, whether it is listed or not. */
    public Machine machine(String name) {
        return machines.getOrDefault(name, Machine.PLAIN);
    }

    /** The table that holds on a machine: its own, or else the shop's. */
    public Map<String, Map<String, BigDecimal>> setupsOn(String machine) {
        return Objects.requireNonNullElse(machine(machine).setups, setups);
    }

    /** The first setups that hold on a machine: its own, or else the shop's. */
    public Map<String, BigDecimal> firstSetupsOn(String machine) {
        return Objects.requireNonNullElse(machine(machine).firstSetups, firstSetups);
    }

    /** The setup on a machine between two families; {@code from} is null before its first operation. */
    @Internal
    public BigDecimal setup(String machine, @Nullable String from, String to) {
        Map<String, BigDecimal> row =
                from == null ? firstSetupsOn(machine) : setupsOn(machine).getOrDefault(from, Map.of());
        return row.getOrDefault(to, BigDecimal.ZERO);
    }

    /** Whether a table with entries holds on a machine, so that its operations need families. */
    public boolean hasSetups(String machine) {
        return !setupsOn(machine).isEmpty() || !firstSetupsOn(machine).isEmpty();
    }

    static <V> Map<String, V> sorted(Map<String, V> map, BiFunction<String, V, V> check) {
        if (map.isEmpty()) {
            return Map.of();
        }
        Map<String, V> copy = new TreeMap<>(map);
        copy.replaceAll(check);
        return Collections.unmodifiableMap(copy);
    }

    static int whole(String what, int amount) {
        if (amount < 0) {
            throw new InputException(what + " is " + amount + "; expected 0 or more.");
        }
        return amount;
    }

    private static Map<String, Map<String, BigDecimal>> checkedSetups(Map<String, Map<String, BigDecimal>> table) {
        return sorted(
                table,
                (from, row) -> sorted(
                        row,
                        (to, time) -> Decimals.nonNegative("the setup from \"" + from + "\" to \"" + to + "\"", time)));
    }

    private static Map<String, BigDecimal> checkedFirstSetups(Map<String, BigDecimal> row) {
        return sorted(row, (family, time) -> Decimals.nonNegative("the first setup of \"" + family + "\"", time));
    }
}
