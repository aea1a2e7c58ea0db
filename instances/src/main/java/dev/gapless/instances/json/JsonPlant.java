package dev.gapless.instances.json;

import dev.gapless.core.Plant;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** Reads what a shop has besides its jobs: downtime, setups and resources. */
final class JsonPlant {
    private static final List<String> MACHINE_KEYS = List.of("down", "setups", "first-setups");

    private JsonPlant() {}

    static Plant read(JsonValue root) {
        return new Plant(
                root.find("machines").map(JsonPlant::machines).orElse(Map.of()),
                root.find("setups").map(JsonPlant::table).orElse(Map.of()),
                root.find("first-setups").map(JsonPlant::row).orElse(Map.of()),
                root.find("resources")
                        .map(each -> amounts(each, "the capacity"))
                        .orElse(Map.of()));
    }

    static Map<String, Integer> amounts(JsonValue byResource, String what) {
        return byResource.map(amount -> amount.index(what, Integer.MAX_VALUE));
    }

    private static Map<String, Plant.Machine> machines(JsonValue machines) {
        if (!machines.isObject()) {
            throw machines.error("the operations name a shop's machines. Leave \"machines\" out, or give"
                    + " downtime and setups in the form {\"mill\": {\"down\": [[8, 12]]}}.");
        }
        return machines.map(JsonPlant::machine);
    }

    private static Plant.Machine machine(JsonValue machine) {
        machine.allowOnly(MACHINE_KEYS);
        return new Plant.Machine(
                machine.find("down").map(down -> down.list(JsonPlant::span)).orElse(List.of()),
                machine.find("setups").map(JsonPlant::table).orElse(null),
                machine.find("first-setups").map(JsonPlant::row).orElse(null));
    }

    private static Plant.Span span(JsonValue span) {
        if (!span.isList() || span.items().size() != 2) {
            throw span.error(
                    "\"down\" is a list of spans, each of two numbers; expected the form [[8, 12], [32, 36]].");
        }
        BigDecimal from = span.items().get(0).number();
        BigDecimal to = span.items().get(1).number();
        return span.check(() -> new Plant.Span(from, to));
    }

    private static Map<String, Map<String, BigDecimal>> table(JsonValue table) {
        return table.map(JsonPlant::row);
    }

    private static Map<String, BigDecimal> row(JsonValue row) {
        return row.map(time -> time.number("the setup", Decimals::nonNegative));
    }
}
