package dev.gapless.studies.plan;

import dev.gapless.core.InputException;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.text.Decimals;
import dev.gapless.instances.Design;
import dev.gapless.instances.Designs;
import dev.gapless.instances.json.JsonTree;
import dev.gapless.instances.json.JsonValue;
import dev.gapless.instances.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads {@code gapless-study/1}, in which people describe a study. */
public final class StudyFile {
    private static final String FORMAT = "gapless-study/1";
    private static final long LARGEST_BYTES = 1 << 20;
    private static final Pattern MARK =
            Pattern.compile("\"gapless-study/|(?s)^\\s*+\\{(?=.*\"instances\"\\s*+:)(?=.*\"methods\"\\s*+:)");
    private static final List<String> KEYS = List.of(
            "format", "about", "instances", "methods", "seeds", "time-limit", "threads", "iterations", "proofs");
    private static final List<String> FILE_KEYS = List.of(
            "files",
            "group",
            "methods",
            "objective",
            "weights",
            "due-factor",
            "max-wait",
            "instance",
            "format",
            "problem",
            "machines",
            "columns");
    private static final List<String> DESIGN_KEYS =
            List.of("design", "group", "methods", "count", "seed", "objective", "weights", "due-factor", "max-wait");

    private StudyFile() {}

    /** Whether this is a study file rather than an instance. */
    public static boolean is(String path) {
        try {
            Path file = Path.of(path);
            return Files.isRegularFile(file)
                    && Files.size(file) < LARGEST_BYTES
                    && MARK.matcher(Source.read(file).text()).find();
        } catch (IOException | InputException | InvalidPathException unreadable) {
            // Reading it as an instance will say what is wrong.
            return false;
        }
    }

    /** Relative paths in the file start from {@code data}, or else from the file's own folder. */
    public static StudySpec read(Path file, @Nullable Path data) {
        JsonValue root = JsonTree.parse(Source.read(file));
        if (root.find("format").isPresent()) {
            root.requireFormat(FORMAT);
        }
        root.allowOnly(KEYS);
        Path base = data == null ? file.resolveSibling("") : data;
        return new StudySpec(
                root.get("instances").oneOrMore().stream()
                        .map(set -> set(set, base))
                        .toList(),
                words(root, "methods"),
                Map.of(),
                root.stated("seeds").map(StudyFile::seeds).orElse(List.of()),
                root.stated("time-limit")
                        .map(value ->
                                value.number("time-limit", Decimals::positive).doubleValue())
                        .orElse(null),
                root.stated("threads").map(value -> value.count("threads")).orElse(null),
                root.stated("iterations").map(JsonValue::whole).orElse(null),
                root.stated("proofs").map(JsonValue::bool).orElse(false));
    }

    private static List<Long> seeds(JsonValue value) {
        if (value.isList()) {
            return value.oneOrMore().stream().map(JsonValue::whole).toList();
        }
        long count = value.whole();
        return value.place().check(() -> StudySpec.seeds(1, count));
    }

    private static InstanceSet set(JsonValue set, Path base) {
        if (!set.isObject()) {
            return new FileSet(List.of(set.string()), base, ReadOptions.NONE, null);
        }
        InstanceSet found =
                (set.find("design").isPresent() ? design(set) : files(set, base)).runBy(words(set, "methods"));
        return notes -> set.place().check(() -> found.load(notes));
    }

    private static InstanceSet files(JsonValue set, Path base) {
        set.allowOnly(FILE_KEYS);
        return new FileSet(
                set.get("files").oneOrMore().stream().map(JsonValue::string).toList(),
                base,
                options(set).withMachinesText(word(set, "machines")),
                word(set, "group"));
    }

    private static ReadOptions options(JsonValue set) {
        return new ReadOptions(
                word(set, "objective"),
                set.stated("weights").isPresent() ? String.join(",", words(set, "weights")) : null,
                word(set, "due-factor"),
                word(set, "instance"),
                word(set, "format"),
                word(set, "problem"),
                null,
                word(set, "columns"),
                word(set, "max-wait"));
    }

    private static InstanceSet design(JsonValue set) {
        String name = set.get("design").string();
        List<String> factors = set.get("design").place().check(() -> Designs.named(name)).factors().stream()
                .map(Design.Factor::name)
                .toList();
        set.allowOnly(Stream.concat(DESIGN_KEYS.stream(), factors.stream()).toList());
        Map<String, List<String>> levels = new HashMap<>();
        factors.forEach(factor -> levels.put(factor, words(set, factor)));
        levels.values().removeIf(List::isEmpty);
        return new DesignSet(
                        name,
                        levels,
                        set.stated("count").map(value -> value.count("count")).orElse(null),
                        set.stated("seed").map(JsonValue::whole).orElse(1L),
                        word(set, "group"))
                .readWith(options(set));
    }

    private static @Nullable String word(JsonValue owner, String key) {
        return owner.stated(key).map(JsonValue::word).orElse(null);
    }

    private static List<String> words(JsonValue owner, String key) {
        return owner.stated(key).stream()
                .flatMap(value -> value.oneOrMore().stream())
                .map(JsonValue::word)
                .toList();
    }
}
