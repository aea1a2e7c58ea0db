package dev.gapless.instances.json;

import dev.gapless.core.ShopInstance.Operation;
import dev.gapless.core.ShopInstance.Option;
import dev.gapless.core.ShopInstance.Route;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a route, whose operations are in the short form, machine → duration, or in the long form. */
final class JsonOperations {
    /** In the short form these would pass as machines, because their values are numbers too. */
    private static final List<String> TIME_KEYS = List.of("min-wait", "max-wait", "fixed-start");

    private static final List<String> KEYS =
            List.of("machines", "family", "min-wait", "max-wait", "fixed-start", "resumable", "uses");

    private JsonOperations() {}

    /** Errors end by naming the {@code owner}, which is the job and perhaps the route. */
    static Route route(JsonValue route, String owner) {
        List<Operation> operations = new ArrayList<>();
        for (JsonValue operation : route.items()) {
            operations.add(JsonJobs.within(
                    () -> owner + ", operation " + (operations.size() + 1),
                    () -> operation.find("machines").filter(JsonValue::isObject).isPresent()
                            ? longForm(operation, operations.isEmpty())
                            : shortForm(operation)));
        }
        return route.check(() -> new Route(operations));
    }

    /** Whether machines of these names can be written in the short form without being taken for a slip. */
    static boolean fitsShortForm(Set<String> machines) {
        return machines.size() == 1
                || (!looksLikeRecord(machines) && TIME_KEYS.stream().noneMatch(machines::contains));
    }

    /** With numbered machines, {"machine": 2, "duration": 5} would pass as a choice between two odd names. */
    private static boolean looksLikeRecord(Set<String> keys) {
        return keys.contains("machine") && Stream.of("duration", "time").anyMatch(keys::contains);
    }

    private static Operation shortForm(JsonValue operation) {
        Map<String, JsonValue> members = operation.members();
        if (looksLikeRecord(members.keySet())) {
            throw operation.error("an operation's keys are the names of its machines; expected the form {\"M2\": 5}.");
        }
        members.forEach((key, value) -> {
            if (value.isObject() && !KEYS.contains(key)) {
                throw value.error("found an object; expected a number. In the long form of an operation, the durations"
                        + " go under \"machines\".");
            }
            if (value.isNumber() ? members.size() > 1 && TIME_KEYS.contains(key) : KEYS.contains(key)) {
                throw value.error("\"" + key + "\" needs the long form of an operation, in which \"machines\" holds"
                        + " the durations: {\"machines\": {\"M2\": 5}, \"max-wait\": 0}.");
            }
        });
        return onMachines(operation);
    }

    private static Operation onMachines(JsonValue durations) {
        List<Option> options = new ArrayList<>();
        durations
                .members()
                .forEach((machine, duration) ->
                        options.add(new Option(machine, duration.number("duration", Decimals::nonNegative))));
        return durations.check(() -> new Operation(options));
    }

    private static Operation longForm(JsonValue operation, boolean first) {
        operation.allowOnly(KEYS);
        for (String key : List.of("min-wait", "max-wait")) {
            if (first && operation.find(key).isPresent()) {
                throw operation
                        .get(key)
                        .error("\"" + key + "\" counts from the previous operation, and a route's first has none."
                                + " Remove it, or give the job a \"release\".");
            }
        }
        return new Operation(
                onMachines(operation.get("machines")).options(),
                family(operation),
                JsonJobs.weight(operation, "min-wait", BigDecimal.ZERO),
                JsonJobs.optional(operation, "max-wait", Decimals::nonNegative),
                JsonJobs.optional(operation, "fixed-start", Decimals::nonNegative),
                operation.find("resumable").map(JsonValue::bool).orElse(false),
                operation
                        .find("uses")
                        .map(uses -> JsonPlant.amounts(uses, "the use"))
                        .orElse(Map.of()));
    }

    /** The family of a job or of an operation. */
    static @Nullable String family(JsonValue owner) {
        return owner.find("family").map(JsonValue::string).orElse(null);
    }
}
