package dev.gapless.instances;

import dev.gapless.core.Schedule;
import dev.gapless.instances.json.JsonTree;
import dev.gapless.instances.json.JsonValue;
import dev.gapless.instances.source.Source;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a schedule from a result, ours or anyone's. Whether it is valid is for the verifier to say. */
public final class SolutionReader {
    private static final List<String> ENTRY_KEYS = List.of("job", "route", "operation", "machine", "start", "end");

    private SolutionReader() {}

    /** A schedule, and the objective that its file claims for it, if any. */
    public record Claimed(Schedule schedule, @Nullable BigDecimal objective) {}

    public static Claimed read(Path file) {
        JsonValue root = JsonTree.parse(Source.read(file));
        List<Schedule.Entry> entries =
                root.get("schedule").items().stream().map(SolutionReader::entry).toList();
        return new Claimed(
                new Schedule(entries),
                stated(root, "objective").map(JsonValue::number).orElse(null));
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
        return stated(entry, key).map(value -> value.count(key)).orElse(0);
    }

    private static Optional<JsonValue> stated(JsonValue owner, String key) {
        return owner.find(key).filter(value -> !value.isNull());
    }
}
