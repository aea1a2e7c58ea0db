package dev.gapless.instances.json;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.PreemptiveInstance.EarlinessFrom;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.text.Decimals;
import dev.gapless.core.text.Spelling;
import dev.gapless.instances.source.Format;
import dev.gapless.instances.source.Place;
import dev.gapless.instances.source.Request;
import dev.gapless.instances.source.ShopOverrides;
import dev.gapless.instances.source.Source;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;

/** Reads the gapless-instance format, and hands other JSON to {@link JsonDialects}. */
public final class JsonInstances {
    public static final String FORMAT = "gapless-instance/1";

    private static final List<String> ALL_KEYS = List.of(
            "format",
            "name",
            "problem",
            "objective",
            "machines",
            "setups",
            "first-setups",
            "resources",
            "earliness-from",
            "jobs");

    private JsonInstances() {}

    public static Instance read(Source source, Request request) {
        JsonValue root = JsonTree.parse(source);
        Format format = request.format() == null ? JsonDialects.recognise(root) : request.format();
        if (format != Format.JSON) {
            return new JsonDialects(source, request).read(root, format);
        }
        Instance instance = own(root, source, request.overrides());
        request.choose(List.of(instance.name()), source.place());
        return instance;
    }

    private static Instance own(JsonValue root, Source source, ShopOverrides overrides) {
        root.find("format").ifPresent(JsonInstances::checkFormat);
        String name = root.find("name").map(JsonValue::string).orElse(source.stem());
        return switch (kind(root)) {
            case SHOP -> JsonShops.read(root, name, overrides);
            case PARALLEL_ET -> parallel(root, name);
            case PREEMPTIVE_JIT -> preemptive(root, name);
        };
    }

    private static void checkFormat(JsonValue format) {
        String label = format.string();
        if (!label.equals(FORMAT)) {
            boolean newer = label.matches("gapless-instance/([2-9]|[1-9][0-9]+)");
            throw format.error("the format is " + Place.quote(label) + "; expected \"" + FORMAT + "\"."
                    + (newer ? " The file needs a newer version of Gapless." : ""));
        }
    }

    private static ProblemKind kind(JsonValue root) {
        if (root.find("problem").isEmpty()) {
            root.allowOnly(ALL_KEYS);
            throw root.error(
                    "the key \"problem\" is missing; expected \"shop\", \"parallel-et\" or \"preemptive-jit\".");
        }
        JsonValue problem = root.get("problem");
        String label = problem.string();
        return problem.check(() -> ProblemKind.labelled(label));
    }

    private static ParallelInstance parallel(JsonValue root, String name) {
        root.allowOnly(List.of("format", "name", "problem", "machines", "jobs"));
        return new ParallelInstance(
                name,
                root.get("machines").count("machines"),
                JsonJobs.read(root, List.of("name", "duration", "due"), JsonInstances::parallelJob));
    }

    private static ParallelInstance.Job parallelJob(String name, JsonValue job) {
        return new ParallelInstance.Job(
                name,
                job.get("duration").number("duration", Decimals::positive),
                job.get("due").number("due", Decimals::any));
    }

    private static PreemptiveInstance preemptive(JsonValue root, String name) {
        root.allowOnly(List.of("format", "name", "problem", "earliness-from", "jobs"));
        List<String> jobKeys = List.of("name", "duration", "due", "earliness", "tardiness", "wip");
        return new PreemptiveInstance(
                name,
                root.find("earliness-from").map(JsonInstances::earlinessFrom).orElse(EarlinessFrom.START),
                JsonJobs.read(root, jobKeys, JsonInstances::preemptiveJob));
    }

    private static EarlinessFrom earlinessFrom(JsonValue value) {
        String label = value.string();
        return switch (label) {
            case "start" -> EarlinessFrom.START;
            case "completion" -> EarlinessFrom.COMPLETION;
            default ->
                throw value.error("unknown value " + Place.quote(label) + ". "
                        + Spelling.advice(label, List.of("start", "completion")));
        };
    }

    private static PreemptiveInstance.Job preemptiveJob(String name, JsonValue job) {
        return new PreemptiveInstance.Job(
                name,
                slots(job, "duration", Decimals::positive),
                slots(job, "due", Decimals::any),
                JsonJobs.weight(job, "earliness", BigDecimal.ONE),
                JsonJobs.weight(job, "tardiness", BigDecimal.ONE),
                JsonJobs.weight(job, "wip", BigDecimal.ONE));
    }

    private static long slots(JsonValue job, String key, BiFunction<String, BigDecimal, BigDecimal> rule) {
        JsonValue value = job.get(key);
        if (value.number().scale() > 0) {
            throw value.error(
                    key + " is " + value.number() + "; expected a whole number of slots. Use a smaller unit.");
        }
        return value.number(key, rule).longValueExact();
    }
}
