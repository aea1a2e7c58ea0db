package dev.gapless.instances.json;

import dev.gapless.core.InputException;
import dev.gapless.core.text.Decimals;
import dev.gapless.core.text.Names;
import dev.gapless.instances.source.Place;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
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
            String name = job.find("name").map(JsonValue::string).orElse(Names.job(jobs.size()));
            within(() -> label(name), () -> {
                job.allowOnly(keys);
                return job;
            });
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

    static String label(String job) {
        return "job " + Place.quote(job);
    }

    /** Adds the user's name for a part to its errors, since a path only counts positions, and from 0. */
    static <T> T within(Supplier<String> part, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InputException complaint) {
            throw new InputException(complaint.getMessage() + " This is in " + part.get() + ".", complaint);
        }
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
