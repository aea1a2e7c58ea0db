package dev.gapless.instances.json;

import dev.gapless.core.text.Decimals;
import dev.gapless.core.text.Names;
import dev.gapless.instances.source.Place;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What the job lists of all three problems share. */
final class JsonJobs {
    private JsonJobs() {}

    /** Reads the root's jobs, handing each to {@code reader} with its given or default name. */
    static <J> List<J> read(JsonValue root, List<String> keys, BiFunction<String, JsonValue, J> reader) {
        JsonValue list = root.get("jobs");
        if (list.items().isEmpty()) {
            throw list.error("there are no jobs; expected at least one.");
        }
        Set<String> names = new HashSet<>();
        List<J> jobs = new ArrayList<>();
        for (JsonValue job : list.items()) {
            job.allowOnly(keys);
            String name = job.find("name").map(JsonValue::string).orElse(Names.job(jobs.size()));
            if (name.isBlank()) {
                throw job.error("the job has an empty name; expected some text.");
            }
            if (!names.add(name)) {
                throw job.error("job " + Place.quote(name) + " appears twice; give each its own name.");
            }
            jobs.add(reader.apply(name, job));
        }
        return jobs;
    }

    static @Nullable BigDecimal optional(JsonValue owner, String key, BiFunction<String, BigDecimal, BigDecimal> rule) {
        return owner.find(key).map(value -> value.number(key, rule)).orElse(null);
    }

    static BigDecimal weight(JsonValue owner, String key, BigDecimal whenAbsent) {
        return owner.find(key)
                .map(value -> value.number(key, Decimals::nonNegative))
                .orElse(whenAbsent);
    }
}
