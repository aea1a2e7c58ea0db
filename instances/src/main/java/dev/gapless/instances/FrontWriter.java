package dev.gapless.instances;

import dev.gapless.core.Basis;
import dev.gapless.core.Criterion;
import dev.gapless.core.Front;
import dev.gapless.core.text.Decimals;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lays a front out as JSON, and as the plain rows that jMetal and MOEA Framework read. */
public final class FrontWriter {
    private FrontWriter() {}

    public static Map<String, @Nullable Object> document(Front front) {
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        document.put("format", "gapless-front/1");
        document.put("instance", front.provenance().instance());
        document.put("method", front.provenance().method());
        document.put(
                "objectives", front.criteria().stream().map(Criterion::label).toList());
        document.put("complete", front.complete());
        if (front.infeasible()) {
            document.put("infeasible", true);
        }
        document.put("rests-on", Basis.labels(front.restsOn()));
        document.put("seconds", ResultWriter.milliseconds(front.seconds()));
        ResultWriter.describe(front.provenance(), document);
        document.put("notes", front.notes());
        document.put("points", front.points().stream().map(FrontWriter::point).toList());
        return document;
    }

    /** A line of comma-separated numbers per point, without a header. */
    public static String csv(Front front) {
        return front.rows().stream()
                .map(row -> row.stream().map(Decimals::text).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    private static Map<String, Object> point(Front.Point point) {
        Map<String, Object> fields = new LinkedHashMap<>();
        point.values().forEach((criterion, value) -> fields.put(criterion.label(), value));
        fields.put("proven", point.proven());
        fields.put("schedule", ResultWriter.entries(point.schedule()));
        return fields;
    }
}
