package dev.gapless.instances.json;

import dev.gapless.core.Criterion;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.text.Decimals;
import dev.gapless.core.text.Spelling;
import dev.gapless.instances.source.Place;
import dev.gapless.instances.source.ShopOverrides;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a shop from our JSON. */
final class JsonShops {
    private static final List<String> KEYS = List.of("format", "name", "problem", "objective", "jobs");
    private static final List<String> JOB_KEYS = List.of("name", "due", "weight", "operations", "routes");
    private static final List<String> TERMS =
            Stream.of(Criterion.values()).map(Criterion::label).toList();

    private JsonShops() {}

    static ShopInstance read(JsonValue root, String name, ShopOverrides overrides) {
        root.allowOnly(KEYS);
        ShopObjective objective =
                root.find("objective").map(JsonShops::objective).orElse(ShopObjective.MAKESPAN);
        List<ShopInstance.Job> jobs = JsonJobs.read(root, JOB_KEYS, JsonShops::job);
        return root.get("jobs")
                .check(() -> overrides.apply(new ShopInstance(name, ShopObjective.MAKESPAN, jobs), objective));
    }

    private static ShopObjective objective(JsonValue value) {
        if (value.isObject()) {
            value.allowOnly(TERMS);
            return ShopObjective.of(Stream.of(Criterion.values())
                    .collect(Collectors.toMap(
                            each -> each, each -> JsonJobs.weight(value, each.label(), BigDecimal.ZERO))));
        }
        String label = value.string();
        if (!TERMS.contains(label)) {
            throw value.error("unknown objective " + Place.quote(label) + ". " + Spelling.advice(label, TERMS)
                    + " A weighted sum is written {\"makespan\": 0.5, \"max-workload\": 0.3,"
                    + " \"total-workload\": 0.2}.");
        }
        return ShopObjective.of(Criterion.labelled(label));
    }

    private static ShopInstance.Job job(String name, JsonValue job) {
        boolean hasRoutes = job.find("routes").isPresent();
        if (hasRoutes == job.find("operations").isPresent()) {
            throw job.error("the job has "
                    + (hasRoutes ? "both \"operations\" and" : "neither \"operations\" nor")
                    + " \"routes\"; expected exactly one of them.");
        }
        List<ShopInstance.Route> routes =
                hasRoutes ? job.get("routes").list(JsonShops::route) : List.of(route(job.get("operations")));
        BigDecimal due =
                job.find("due").map(value -> value.number("due", Decimals::any)).orElse(null);
        BigDecimal weight = JsonJobs.weight(job, "weight", BigDecimal.ONE);
        return job.check(() -> new ShopInstance.Job(name, due, weight, routes));
    }

    private static ShopInstance.Route route(JsonValue route) {
        List<ShopInstance.Operation> operations = route.list(JsonShops::operation);
        return route.check(() -> new ShopInstance.Route(operations));
    }

    private static ShopInstance.Operation operation(JsonValue operation) {
        // With numbered machines, {"machine": 2, "duration": 5} would pass as a choice between two odd names.
        if (operation.find("machine").isPresent()
                && operation.members().size() > 1
                && Stream.of("duration", "time").anyMatch(operation.members()::containsKey)) {
            throw operation.error("an operation's keys are the names of its machines; expected the form {\"M2\": 5}.");
        }
        List<ShopInstance.Option> options = new ArrayList<>();
        operation
                .members()
                .forEach((machine, duration) -> options.add(
                        new ShopInstance.Option(machine, duration.number("duration", Decimals::nonNegative))));
        return operation.check(() -> new ShopInstance.Operation(options));
    }
}
