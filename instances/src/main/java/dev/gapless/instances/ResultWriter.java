package dev.gapless.instances;

import dev.gapless.core.Basis;
import dev.gapless.core.Progress;
import dev.gapless.core.Provenance;
import dev.gapless.core.Requirement;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.proof.Evidence;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Lays a result out in the gapless-result format, for {@link Json#write}. */
public final class ResultWriter {
    static final String FORMAT = "gapless-result/1";

    private ResultWriter() {}

    /** Every key but "conflict" is always there, with null for a value that is absent. The long lists come last. */
    public static Map<String, @Nullable Object> document(Result result) {
        Provenance run = result.provenance();
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        document.put("format", FORMAT);
        document.put("instance", run.instance());
        document.put("method", run.method());
        document.put("status", result.status().label());
        document.put("objective", result.objective());
        document.put("bound", result.bound());
        document.put("evidence", Evidence.of(result).label());
        document.put("rests-on", Basis.labels(result.restsOn()));
        if (result.infeasible()) {
            document.put(
                    "conflict",
                    result.conflict().stream().map(ResultWriter::requirement).toList());
        }
        document.put("seconds", milliseconds(result.seconds()));
        document.put("parts", result.parts());
        describe(run, document);
        document.put("counters", new TreeMap<>(result.counters()));
        document.put("notes", result.notes());
        document.put(
                "history", result.history().stream().map(ResultWriter::progress).toList());
        document.put("schedule", result.schedule() == null ? List.of() : entries(result.schedule()));
        return document;
    }

    /** Adds what is needed to repeat a run. */
    static void describe(Provenance run, Map<String, @Nullable Object> document) {
        document.put("instance-hash", run.instanceHash());
        document.put("solver", run.solver());
        document.put("seed", run.seed());
        document.put("threads", run.threads());
        document.put("time-limit", run.timeLimit());
        document.put("iterations", run.iterations());
        document.put("parameters", new TreeMap<>(run.parameters()));
        document.put("versions", new TreeMap<>(run.versions()));
    }

    /** The value of a "schedule" key. */
    public static List<Map<String, Object>> entries(Schedule schedule) {
        return schedule.entries().stream().map(ResultWriter::entry).toList();
    }

    private static Map<String, Object> requirement(Requirement requirement) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("job", requirement.job());
        if (requirement.key() != Requirement.Key.DEADLINE) {
            fields.put("route", requirement.route());
            fields.put("operation", requirement.operation());
        }
        fields.put("key", requirement.key().label());
        return fields;
    }

    private static Map<String, Object> entry(Schedule.Entry entry) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("job", entry.job());
        if (entry.route() > 0) {
            fields.put("route", entry.route());
        }
        if (entry.operation() > 0) {
            fields.put("operation", entry.operation());
        }
        fields.put("machine", entry.machine());
        fields.put("start", entry.start());
        fields.put("end", entry.end());
        return fields;
    }

    private static Map<String, @Nullable Object> progress(Progress progress) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("seconds", milliseconds(progress.seconds()));
        fields.put("objective", progress.objective());
        fields.put("bound", progress.bound());
        return fields;
    }

    /** Seconds, rounded to the millisecond: further digits are noise. */
    static BigDecimal milliseconds(double seconds) {
        return BigDecimal.valueOf(Math.round(seconds * 1000), 3);
    }
}
