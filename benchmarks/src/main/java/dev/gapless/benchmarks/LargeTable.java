package dev.gapless.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** What {@code auto} returns with a 1 GB heap on instances far past any proof. */
final class LargeTable {
    private LargeTable() {}

    static Section section(Cases cases, Launcher launcher, double seconds) {
        Section table = new Section("Instance", "Value", "Bound", "Gap", "Wall time");
        instances(cases)
                .forEach((name, made) -> table.add(name, () -> List.of(row(name, made.get(), launcher, seconds))));
        return table;
    }

    private static Map<String, Supplier<Case>> instances(Cases cases) {
        Map<String, Supplier<Case>> all = new LinkedHashMap<>();
        all.put(
                "large-parallel-5000",
                () -> cases.generated("parallel-et", 1, "jobs=5000 machines=5 class=3")
                        .get(0));
        all.put(
                "large-preemptive-1000",
                () -> cases.generated("preemptive-jit", 1, "jobs=1000 rdd=0.5 tef=0.2")
                        .get(0));
        all.put("large-shop-1000x20", () -> cases.saved(RandomShops.of(1000, 20, 1)));
        all.put("large-shop-200x100", () -> cases.saved(RandomShops.of(200, 100, 1)));
        for (String factor : List.of("1.3", "30")) {
            all.put(
                    "large-late-1000x20-due-" + factor,
                    () -> cases.saved(RandomShops.of(1000, 20, 1))
                            .with("--objective", "late-work", "--due-factor", factor));
        }
        all.put(
                "large-weighted-1000x20",
                () -> cases.saved(RandomShops.of(1000, 20, 3)).with("--objective", "weighted"));
        // Three routes of 10 or 11 operations a job, on average.
        all.put(
                "large-routes-640x20",
                () -> cases.generated("multi-route", 1, "jobs=640 machines=20").get(0));
        return all;
    }

    private static String row(String name, Case solved, Launcher launcher, double seconds) {
        long began = System.nanoTime();
        Measurement run = launcher.solve(solved, "auto", seconds, "1g");
        return String.format(
                Locale.ROOT,
                "| %s | %s | %s | %s | %.1f s |",
                name,
                run.objective(),
                run.bound(),
                ProofTable.gap(run.percentAbove(run.bound())),
                (double) (System.nanoTime() - began) / 1e9);
    }
}
