package dev.gapless.instances;

import dev.gapless.core.Basis;
import dev.gapless.core.Progress;
import dev.gapless.core.Provenance;
import dev.gapless.core.Requirement;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.Status;
import dev.gapless.core.text.Decimals;
import dev.gapless.instances.json.JsonValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads back what {@link ResultWriter} wrote. Nothing in it is trusted until it has been verified again. */
public final class ResultReader {
    private ResultReader() {}

    public static Result of(JsonValue root) {
        root.requireFormat(ResultWriter.FORMAT);
        Schedule schedule = SolutionReader.schedule(root.get("schedule"));
        boolean infeasible = root.get("status").string().equals(Status.INFEASIBLE.label());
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
                        .collect(Collectors.toUnmodifiableSet()),
                infeasible,
                root.stated("conflict")
                        .map(list -> list.list(ResultReader::requirement))
                        .orElse(List.of()));
        if (infeasible && (result.schedule() != null || result.objective() != null || result.bound() != null)) {
            throw root.get("status").error("an infeasible result has no schedule, objective or bound; solve again.");
        }
        if (!infeasible && !result.conflict().isEmpty()) {
            throw root.get("conflict").error("only an infeasible result has a conflict; solve again.");
        }
        if (!root.get("status").string().equals(result.status().label())) {
            throw root.get("status")
                    .error("the objective and bound make the status "
                            + result.status().label() + "; solve again.");
        }
        return result;
    }

    private static Requirement requirement(JsonValue named) {
        JsonValue label = named.get("key");
        Requirement.Key key = Stream.of(Requirement.Key.values())
                .filter(each -> each.label().equals(label.string()))
                .findFirst()
                .orElseThrow(() -> label.error("expected deadline, fixed-start or max-wait."));
        String job = named.get("job").string();
        return key == Requirement.Key.DEADLINE
                ? new Requirement(job, 0, 0, key)
                : new Requirement(
                        job,
                        named.get("route").count("route"),
                        named.get("operation").count("operation"),
                        key);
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
