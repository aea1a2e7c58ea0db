package dev.gapless.studies.plan;

import dev.gapless.instances.Json;
import dev.gapless.instances.json.JsonTree;
import dev.gapless.instances.json.JsonValue;
import dev.gapless.instances.source.Place;
import dev.gapless.instances.source.Source;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes and reads {@code gapless-plan/1}, whose version is the whole folder's. */
final class PlanJson {
    private static final String FORMAT = "gapless-plan/1";

    private PlanJson() {}

    static String text(Plan plan) {
        Map<String, @Nullable Object> document = document(plan);
        document.put("checksum", Json.digest(document));
        return Json.write(document);
    }

    static Plan read(Path file) {
        JsonValue root = JsonTree.parse(Source.read(file));
        root.requireFormat(FORMAT);
        List<String> methods = strings(root.get("methods"));
        Plan plan = new Plan(
                root.get("instances").items().stream()
                        .map(item -> entry(item, methods))
                        .toList(),
                methods,
                root.get("seeds").items().stream().map(JsonValue::whole).toList(),
                new Plan.Limits(
                        root.get("time-limit").number().doubleValue(),
                        root.get("threads").count("threads"),
                        root.stated("iterations").map(JsonValue::whole).orElse(null),
                        root.stated("proofs").map(JsonValue::bool).orElse(false)),
                root.find("plugins").stream()
                        .flatMap(list -> list.items().stream())
                        .map(PlanJson::fileName)
                        .toList());
        if (!root.get("checksum").string().equals(Json.digest(document(plan)))) {
            throw Place.of(file.toString())
                    .error("the plan was edited, so its results may no longer belong to it. Undo the edit;"
                            + " to add to a study, use --extend.");
        }
        return plan;
    }

    private static Map<String, @Nullable Object> document(Plan plan) {
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        document.put("format", FORMAT);
        document.put("methods", plan.methods());
        document.put("seeds", plan.seeds());
        document.put("time-limit", plan.limits().seconds());
        document.put("threads", plan.limits().threads());
        document.put("iterations", plan.limits().iterations());
        if (plan.limits().proofs()) {
            document.put("proofs", true);
        }
        if (!plan.plugins().isEmpty()) {
            document.put("plugins", plan.plugins());
        }
        document.put(
                "instances",
                plan.instances().stream()
                        .map(entry -> fields(entry, plan.methods()))
                        .toList());
        return document;
    }

    private static Map<String, Object> fields(Plan.Entry entry, List<String> allMethods) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", entry.id());
        fields.put("name", entry.name());
        fields.put("group", entry.group());
        fields.put("hash", entry.hash());
        if (!entry.methods().equals(allMethods)) {
            fields.put("methods", entry.methods());
        }
        return fields;
    }

    private static Plan.Entry entry(JsonValue item, List<String> allMethods) {
        return new Plan.Entry(
                fileName(item.get("id")),
                item.get("name").string(),
                item.get("group").string(),
                item.get("hash").string(),
                item.find("methods").map(PlanJson::strings).orElse(allMethods));
    }

    private static String fileName(JsonValue name) {
        if (!FileNames.isSafe(name.string())) {
            throw name.place().error("this is no plain file name; restore the plan.");
        }
        return name.string();
    }

    private static List<String> strings(JsonValue list) {
        return list.items().stream().map(JsonValue::string).toList();
    }
}
