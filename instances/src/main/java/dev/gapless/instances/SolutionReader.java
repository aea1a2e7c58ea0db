package dev.gapless.instances;

import dev.gapless.core.Instance;
import dev.gapless.core.Schedule;
import dev.gapless.instances.json.JsonTree;
import dev.gapless.instances.json.JsonValue;
import dev.gapless.instances.solution.Form;
import dev.gapless.instances.solution.SolutionText;
import dev.gapless.instances.solution.StatedSolution;
import dev.gapless.instances.source.Source;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a schedule from a result, ours or anyone's. Whether it is valid is for the verifier to say. */
public final class SolutionReader {
    private static final List<String> ENTRY_KEYS = List.of("job", "route", "operation", "machine", "start", "end");

    private static final Pattern JSON = Pattern.compile("\\s*+(\\[\\s*+)?\\{");

    private SolutionReader() {}

    /** The ways to read a file, the likeliest first, and the objective that it claims, if any. */
    public record Readings(List<Form> forms, @Nullable BigDecimal objective) {}

    /** Reads any form, recognised by content. The notes are those that hold for every reading. */
    public static Readings read(Path file, Instance instance, Consumer<String> notes) {
        Source source = Source.read(file, notes);
        if (JSON.matcher(source.text()).lookingAt()) {
            return json(JsonTree.parse(source));
        }
        SolutionText text = SolutionText.of(source, instance, notes);
        return new Readings(text.forms(instance), text.claimed());
    }

    private static Readings json(JsonValue root) {
        JsonValue list = root.isObject() ? root.get("schedule") : root;

        Optional<JsonValue> objective = root.isObject() ? root.stated("objective") : Optional.empty();
        Form form = new Form("a JSON schedule", new StatedSolution.Timed(schedule(list)), List.of());
        return new Readings(List.of(form), objective.map(JsonValue::number).orElse(null));
    }

    static Schedule schedule(JsonValue list) {
        return new Schedule(list.list(SolutionReader::entry));
    }

    private static Schedule.Entry entry(JsonValue entry) {
        entry.allowOnly(ENTRY_KEYS);
        return new Schedule.Entry(
                entry.get("job").string(),
                position(entry, "route"),
                position(entry, "operation"),
                entry.get("machine").string(),
                entry.get("start").number(),
                entry.get("end").number());
    }

    private static int position(JsonValue entry, String key) {
        return entry.stated(key).map(value -> value.count(key)).orElse(0);
    }
}
