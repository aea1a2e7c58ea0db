package dev.gapless.instances;

import dev.gapless.core.Criterion;
import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.text.Names;
import dev.gapless.instances.json.JsonInstances;
import dev.gapless.instances.json.ShopJson;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes instances in our JSON, leaving out what reading would fill in by default. */
public final class InstanceWriter {
    private InstanceWriter() {}

    /** A whole file, with a job on each line, that reads back as an equal instance. */
    public static String json(Instance instance) {
        Map<String, Object> head = new LinkedHashMap<>();
        head.put("format", JsonInstances.FORMAT);
        head.put("name", instance.name());
        head.putAll(settings(instance, ShopJson.AS_GIVEN));
        StringBuilder out = new StringBuilder("{\n");
        head.forEach((key, value) -> out.append("  \"" + key + "\": " + setting(value) + ",\n"));
        StringJoiner lines = new StringJoiner(",\n    ", "  \"jobs\": [\n    ", "\n  ]\n}\n");
        jobs(instance, ShopJson.AS_GIVEN).forEach(job -> lines.add(Json.line(job)));
        return out.append(lines).toString();
    }

    /** The same for instances that differ only in name, format or the order of maps, down spans and {@code after}. */
    public static String hash(Instance instance) {
        return "sha256:" + Json.digest(List.of(settings(instance, ShopJson.SORTED), jobs(instance, ShopJson.SORTED)));
    }

    /** A map of maps, such as a table of setups, has a member on each line. */
    private static String setting(Object value) {
        if (value instanceof Map<?, ?> map && map.values().stream().anyMatch(Map.class::isInstance)) {
            return map.entrySet().stream().map(Json::line).collect(Collectors.joining(",\n    ", "{\n    ", "\n  }"));
        }
        return Json.line(value);
    }

    private static Map<String, Object> settings(Instance instance, ShopJson form) {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("problem", instance.kind().label());
        if (instance instanceof ShopInstance shop) {
            settings.put("objective", objective(shop.objective()));
            settings.putAll(form.plant(shop.plant()));
        } else if (instance instanceof ParallelInstance parallel) {
            settings.put("machines", parallel.machines());
        } else if (instance instanceof PreemptiveInstance preemptive) {
            settings.put("earliness-from", preemptive.earlinessFrom().name().toLowerCase(Locale.ROOT));
        }
        return settings;
    }

    private static Object objective(ShopObjective objective) {
        Map<String, Object> weights = new LinkedHashMap<>();
        if (objective instanceof ShopObjective.Weighted) {
            // Stored hashes rest on this form, zeros included.
            Criterion.LOADS.forEach(criterion -> weights.put(criterion.label(), BigDecimal.ZERO));
        } else if (objective.terms().size() == 1
                && objective.terms().get(0).weight().compareTo(BigDecimal.ONE) == 0) {
            return objective.terms().get(0).criterion().label();
        }
        objective.terms().forEach(term -> weights.put(term.criterion().label(), term.weight()));
        return weights;
    }

    private static List<Map<String, Object>> jobs(Instance instance, ShopJson form) {
        List<Map<String, Object>> jobs = new ArrayList<>();
        for (Instance.NamedJob job : instance.jobs()) {
            Map<String, Object> fields = new LinkedHashMap<>();
            if (!job.name().equals(Names.job(jobs.size()))) {
                fields.put("name", job.name());
            }
            if (job instanceof ShopInstance.Job shop) {
                fields.putAll(form.job(shop));
            } else if (job instanceof ParallelInstance.Job parallel) {
                fields.put("duration", parallel.duration());
                fields.put("due", parallel.due());
            } else if (job instanceof PreemptiveInstance.Job preemptive) {
                fields.put("duration", preemptive.duration());
                fields.put("due", preemptive.due());
                fields.put("earliness", preemptive.earliness());
                fields.put("tardiness", preemptive.tardiness());
                fields.put("wip", preemptive.wip());
            }
            jobs.add(fields);
        }
        return jobs;
    }
}
