package dev.gapless.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What the study harness and its report cost, as whole processes. */
final class StudyTable {
    private StudyTable() {}

    static Section section(Launcher launcher, Path scratch) {
        return new Section("Study", "Wall time", "A run")
                .add("study-harness", () -> {
                    double seconds = launcher.time(
                            "study run --design parallel-et --jobs 7 --machines 2 --count 250 --methods edd,mst"
                                    + " --workers 1 --dir",
                            fresh(scratch));
                    return List.of(
                            row("2,000 runs of a rule on one worker, planning and solving included", seconds, 2000));
                })
                .add("study-report", () -> {
                    Path folder = fresh(scratch);
                    launcher.time(
                            "study run --design taillard --jobs 10 --machines 10 --count 500 --methods"
                                    + " wspt,wlpt,sqno,random --seeds 10 --dir",
                            folder);
                    return List.of(row(
                            "report on 20,000 runs of 100 operations each",
                            launcher.time("study report --dir", folder),
                            20_000));
                });
    }

    private static Path fresh(Path scratch) {
        return scratch.resolve("study-" + System.nanoTime());
    }

    private static String row(String what, double seconds, int runs) {
        return String.format(Locale.ROOT, "| %s | %.1f s | %.1f ms |", what, seconds, 1000 * seconds / runs);
    }
}
