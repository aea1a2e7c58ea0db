package dev.gapless.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs {@code auto} and then each baseline on every instance, so that a noisy minute hits them alike. */
record Race(Launcher launcher, double seconds, double baselineSeconds, boolean withBaselines) {
    static final String AUTO = "auto";

    /** The runs by label, with those of {@code auto} first. The baselines are methods by label. */
    Map<String, List<Measurement>> run(List<Case> cases, Map<String, String> baselines) {
        Map<String, List<Measurement>> measured = new LinkedHashMap<>();
        for (Case each : cases) {
            measured.computeIfAbsent(AUTO, name -> new ArrayList<>()).add(solve(each, AUTO, seconds));
            if (withBaselines) {
                baselines.forEach((label, method) -> measured.computeIfAbsent(label, name -> new ArrayList<>())
                        .add(solve(each, method, baselineSeconds)));
            }
        }
        return measured;
    }

    boolean cutsBaselinesShort() {
        return baselineSeconds < seconds;
    }

    private Measurement solve(Case solved, String method, double limit) {
        return launcher.solve(solved, method, limit, "2g").countingTimeOutAs(limit);
    }
}
