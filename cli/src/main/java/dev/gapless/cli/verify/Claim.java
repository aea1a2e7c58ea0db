package dev.gapless.cli.verify;

import dev.gapless.core.Status;
import dev.gapless.instances.JsonKeys;
import dev.gapless.instances.json.JsonTree;
import dev.gapless.instances.json.JsonValue;
import dev.gapless.instances.source.Source;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a result says of all schedules, which its proof must bear out.
 *
 * @param withoutSchedule whether it is a result that has no schedule to verify
 */
record Claim(@Nullable BigDecimal bound, boolean optimal, boolean infeasible, boolean withoutSchedule) {
    static final Claim NONE = new Claim(null, false, false, false);

    /** A file that is no JSON object claims nothing. */
    static Claim in(Path file) {
        if (Stream.of("status", "bound").noneMatch(key -> JsonKeys.has(file, key))) {
            return NONE;
        }
        JsonValue root = JsonTree.parse(Source.read(file));
        String status = root.stated("status").map(JsonValue::string).orElse("");
        boolean optimal = status.equalsIgnoreCase(Status.OPTIMAL.label());
        boolean needsSchedule = optimal
                || status.equalsIgnoreCase(Status.FEASIBLE.label())
                || root.stated("objective").isPresent();
        return new Claim(
                root.stated("bound").map(JsonValue::number).orElse(null),
                optimal,
                status.equalsIgnoreCase(Status.INFEASIBLE.label()),
                !needsSchedule
                        && root.stated("schedule")
                                .map(list -> list.items().isEmpty())
                                .orElse(true));
    }
}
