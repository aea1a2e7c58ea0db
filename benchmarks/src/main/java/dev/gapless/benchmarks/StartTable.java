package dev.gapless.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Whole-process times on small files, where starting Java is most of the work. */
final class StartTable {
    private static final int ROUNDS = 11;

    private StartTable() {}

    static Section section(Launcher launcher, Path examples) {
        return new Section("Solve", "Median", "Longest")
                .add(
                        "start-rule",
                        () -> row(launcher, "a rule on a small file", examples.resolve("late-work.json"), "wspt"))
                .add(
                        "start-l6",
                        () -> row(launcher, "L6, proven by `auto`", examples.resolve("multi-route-l6.json"), "auto"))
                .add(
                        "start-cp",
                        () -> row(launcher, "L6, proven by `cp`", examples.resolve("multi-route-l6.json"), "cp"));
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
