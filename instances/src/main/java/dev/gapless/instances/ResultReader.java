package dev.gapless.instances;

import dev.gapless.core.Basis;
import dev.gapless.core.Progress;
import dev.gapless.core.Provenance;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.text.Decimals;
import dev.gapless.instances.json.JsonValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads back what {@link ResultWriter} wrote. Nothing in it is trusted until it has been verified again. */
public final class ResultReader {
    private ResultReader() {}

    public static Result of(JsonValue root) {
        root.requireFormat(ResultWriter.FORMAT);
        Schedule schedule = SolutionReader.schedule(root.get("schedule"));
        Result result = new Result(
                provenance(root),
                schedule.entries().isEmpty() ? null : schedule,
                number(root, "objective"),
                number(root, "bound"),
                root.get("parts").map(JsonValue::number),
                root.get("seconds").number("seconds", Decimals::nonNegative).doubleValue(),
                root.get("history")
                        .list(step -> new Progress(
                                step.get("seconds").number().doubleValue(),
                                number(step, "objective"),
                                number(step, "bound"))),
                root.get("counters").map(JsonValue::whole),
                root.get("notes").list(JsonValue::string),
                root.stated("rests-on").stream()
                        .flatMap(list -> list.items().stream())
                        .map(ResultReader::basis)
                        .collect(Collectors.toUnmodifiableSet()));
        if (!root.get("status").string().equals(result.status().label())) {
            throw root.get("status")
                    .error("the objective and bound make the status "
                            + result.status().label() + "; solve again.");
        }
        return result;
    }

    private static Basis basis(JsonValue label) {
        List<Basis> known = List.of(Basis.values());
        return known.stream()
                .filter(basis -> basis.label().equals(label.string()))
                .findFirst()
                .orElseThrow(() -> label.error("expected one of " + String.join(", ", Basis.labels(known)) + "."));
    }

    private static Provenance provenance(JsonValue root) {
        return new Provenance(
                root.get("instance").string(),
                root.get("instance-hash").string(),
                root.get("method").string(),
                root.stated("solver").map(JsonValue::string).orElse(null),
                root.get("seed").whole(),
                root.get("threads").count("threads"),
                root.get("time-limit").number().doubleValue(),
                root.stated("iterations").map(JsonValue::whole).orElse(null),
                root.get("parameters").map(JsonValue::string),
                root.get("versions").map(JsonValue::string));
    }

    private static @Nullable BigDecimal number(JsonValue owner, String key) {
        return owner.stated(key).map(JsonValue::number).orElse(null);
    }
}
