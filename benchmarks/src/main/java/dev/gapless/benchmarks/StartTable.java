package dev.gapless.benchmarks;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Whole-process times on small files, where starting Java is most of the work. */
final class StartTable {
    private static final int ROUNDS = 11;

    private StartTable() {}

    static Section section(Launcher launcher, Path examples) {
        Map<String, Supplier<List<String>>> sets = new LinkedHashMap<>();
        sets.put(
                "start-rule",
                () -> row(launcher, "a rule on a small file", examples.resolve("late-work.json"), "wspt"));
        sets.put(
                "start-l6",
                () -> row(launcher, "L6, proven by `auto`", examples.resolve("multi-route-l6.json"), "auto"));
        sets.put("start-cp", () -> row(launcher, "L6, proven by `cp`", examples.resolve("multi-route-l6.json"), "cp"));
        return new Section(List.of("Solve", "Median", "Longest"), sets);
    }

    private static List<String> row(Launcher launcher, String what, Path file, String method) {
        double[] seconds = IntStream.range(0, ROUNDS)
                .mapToDouble(round -> launcher.time("solve --method " + method, file))
                .sorted()
                .toArray();
        return List.of(
                String.format(Locale.ROOT, "| %s | %.2f s | %.2f s |", what, seconds[ROUNDS / 2], seconds[ROUNDS - 1]));
    }
}
