package dev.gapless.instances.json;

import dev.gapless.core.Plant;
import dev.gapless.core.ShopInstance;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the parts of a shop into the maps and lists of our JSON, leaving out what reading fills in by default. */
public enum ShopJson {
    /** Everything in the order in which it was given. */
    AS_GIVEN,
    /** Sorted wherever order has no meaning, for the hash. */
    SORTED;

    private static final Comparator<Plant.Span> BY_TIME =
            Comparator.comparing(Plant.Span::from).thenComparing(Plant.Span::to);

    public Map<String, Object> plant(Plant plant) {
        Map<String, Object> machines = new LinkedHashMap<>();
        plant.machines().forEach((name, machine) -> machines.put(name, machine(machine)));
        Map<String, Object> fields = new LinkedHashMap<>();
        putUnless(fields, "machines", machines, Map.of());
        putUnless(fields, "setups", plant.setups(), Map.of());
        putUnless(fields, "first-setups", plant.firstSetups(), Map.of());
        putUnless(fields, "resources", plant.resources(), Map.of());
        return fields;
    }

    private Map<String, Object> machine(Plant.Machine machine) {
        List<List<BigDecimal>> down = ordered(machine.down(), BY_TIME)
                .map(span -> List.of(span.from(), span.to()))
                .toList();
        Map<String, Object> fields = new LinkedHashMap<>();
        putUnless(fields, "down", down, List.of());
        // An empty table is written too, since it frees the machine from the shop's.
        putUnless(fields, "setups", machine.setups(), null);
        putUnless(fields, "first-setups", machine.firstSetups(), null);
        return fields;
    }

    /** All but the job's name. */
    public Map<String, Object> job(ShopInstance.Job job) {
        Map<String, Object> fields = new LinkedHashMap<>();
        putUnless(fields, "release", job.release(), BigDecimal.ZERO);
        putUnless(fields, "due", job.due(), null);
        putUnless(fields, "deadline", job.deadline(), null);
        putUnless(fields, "weight", job.weight(), BigDecimal.ONE);
        putUnless(fields, "earliness-weight", job.earlinessWeight(), null);
        putUnless(
                fields, "after", ordered(job.after(), Comparator.naturalOrder()).toList(), List.of());
        putUnless(fields, "family", job.family(), null);
        List<List<Map<String, Object>>> routes = job.routes().stream()
                .map(route -> route.operations().stream().map(this::operation).toList())
                .toList();
        if (routes.size() == 1) {
            fields.put("operations", routes.get(0));
        } else {
            fields.put("routes", routes);
        }
        return fields;
    }

    private Map<String, Object> operation(ShopInstance.Operation operation) {
        Map<String, Object> durations = this == SORTED ? new TreeMap<>() : new LinkedHashMap<>();
        operation.options().forEach(option -> durations.put(option.machine(), option.duration()));
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("machines", durations);
        putUnless(fields, "family", operation.family(), null);
        putUnless(fields, "min-wait", operation.minWait(), BigDecimal.ZERO);
        putUnless(fields, "max-wait", operation.maxWait(), null);
        putUnless(fields, "fixed-start", operation.fixedStart(), null);
        putUnless(fields, "resumable", operation.resumable(), false);
        putUnless(fields, "uses", operation.uses(), Map.of());
        boolean misleading = this == AS_GIVEN && !JsonOperations.fitsShortForm(durations.keySet());
        return fields.size() > 1 || misleading ? fields : durations;
    }

    private <T> Stream<T> ordered(List<T> items, Comparator<? super T> order) {
        return this == SORTED ? items.stream().sorted(order) : items.stream();
    }

    private static void putUnless(
            Map<String, Object> fields, String key, @Nullable Object value, @Nullable Object byDefault) {
        if (value != null && !value.equals(byDefault)) {
            fields.put(key, value);
        }
    }
}
