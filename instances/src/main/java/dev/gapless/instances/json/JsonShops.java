package dev.gapless.instances.json;

import dev.gapless.core.Criterion;
import dev.gapless.core.Plant;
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
    private static final List<String> KEYS = List.of(
            "format", "name", "problem", "objective", "machines", "setups", "first-setups", "resources", "jobs");
    private static final List<String> JOB_KEYS = List.of(
            "name",
            "due",
            "weight",
            "operations",
            "routes",
            "release",
            "deadline",
            "after",
            "family",
            "earliness-weight");
    private static final List<String> TERMS =
            Stream.of(Criterion.values()).map(Criterion::label).toList();

    private JsonShops() {}

    static ShopInstance read(JsonValue root, String name, ShopOverrides overrides) {
        root.allowOnly(KEYS);
        ShopObjective objective =
                root.find("objective").map(JsonShops::objective).orElse(ShopObjective.MAKESPAN);
        Plant plant = JsonPlant.read(root);
        List<ShopInstance.Job> jobs = JsonJobs.read(root, JOB_KEYS, JsonShops::job);
        return root.get("jobs")
                .check(() -> overrides.apply(new ShopInstance(name, ShopObjective.MAKESPAN, jobs, plant), objective));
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
        String label = JsonJobs.label(name);
        boolean hasRoutes = job.find("routes").isPresent();
        if (hasRoutes == job.find("operations").isPresent()) {
            throw job.error("the job has "
                    + (hasRoutes ? "both \"operations\" and" : "neither \"operations\" nor")
                    + " \"routes\"; expected exactly one of them.");
        }
        List<ShopInstance.Route> routes = new ArrayList<>();
        for (JsonValue route : hasRoutes ? job.get("routes").items() : List.of(job.get("operations"))) {
            routes.add(JsonOperations.route(route, hasRoutes ? label + ", route " + (routes.size() + 1) : label));
        }
        return JsonJobs.within(() -> label, () -> job(name, job, routes));
    }

    private static ShopInstance.Job job(String name, JsonValue job, List<ShopInstance.Route> routes) {
        BigDecimal due = JsonJobs.optional(job, "due", Decimals::any);
        BigDecimal weight = JsonJobs.weight(job, "weight", BigDecimal.ONE);
        return job.check(() -> new ShopInstance.Job(name, due, weight, routes))
                .withRelease(JsonJobs.weight(job, "release", BigDecimal.ZERO))
                .withDeadline(JsonJobs.optional(job, "deadline", Decimals::any))
                .withAfter(job.find("after")
                        .map(after -> after.list(JsonValue::string))
                        .orElse(List.of()))
                .withFamily(JsonOperations.family(job))
                .withEarlinessWeight(JsonJobs.optional(job, "earliness-weight", Decimals::nonNegative));
    }
}
