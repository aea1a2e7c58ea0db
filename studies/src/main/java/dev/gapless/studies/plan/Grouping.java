package dev.gapless.studies.plan;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.text.Spelling;
import dev.gapless.instances.source.Place;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names an instance's group after a pattern such as {@code class {class}, {jobs} jobs}. */
record Grouping(@Nullable String pattern) {
    private static final Pattern FIELD = Pattern.compile("\\{([a-z-]+)}");

    boolean uses(String field) {
        return pattern != null && pattern.contains("{" + field + "}");
    }

    @Nullable
    String of(Instance instance, Map<String, String> extraFields) {
        if (pattern == null) {
            return null;
        }
        Map<String, String> fields = new TreeMap<>(extraFields);
        fields.put("name", instance.name());
        fields.put("problem", instance.kind().label());
        fields.put("jobs", Integer.toString(instance.jobs().size()));
        fields.put("machines", Integer.toString(instance.machineCount()));
        return FIELD.matcher(pattern).replaceAll(field -> {
            String value = fields.get(field.group(1));
            if (value == null) {
                throw new InputException("the group " + Place.quote(pattern) + " has an unknown field " + field.group()
                        + ". " + Spelling.advice(field.group(1), fields.keySet()));
            }
            return Matcher.quoteReplacement(value);
        });
    }
}
