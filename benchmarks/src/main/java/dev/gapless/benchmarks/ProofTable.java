package dev.gapless.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Time to proof of {@code auto} beside the plain CP-SAT model, as a Markdown table. */
final class ProofTable {
    private static final Map<String, String> BASELINES =
            new TreeMap<>(Map.of("cp-plain", "cp-plain", "cp-plain, LP off", "cp-plain --param lp=false"));

    private ProofTable() {}

    private static Map<String, Supplier<List<Case>>> sets(Cases cases) {
        Map<String, Supplier<List<Case>>> sets = new LinkedHashMap<>();
        sets.put("job-shop", () -> cases.makespan("ft10|la24|la36|orb01|ta01"));
        sets.put("late-la01-05", () -> cases.reference("la0[1-5]"));
        sets.put("late-la06-15", () -> cases.reference("la0[6-9]|la1[0-5]"));
        sets.put("late-la16-20", () -> cases.reference("la1[6-9]|la20"));
        sets.put("late-la21-40", () -> cases.reference("la2[1-9]|la[34]."));
        sets.put("routes-reference", () -> cases.reference("mr-.*"));
        sets.put("routes-30", () -> cases.generated("multi-route", 3, "jobs=30 machines=10"));
        sets.put("weighted", () -> cases.reference("kacem.*|mk0[1-57-9]"));
        sets.put("parallel-reference", () -> cases.reference("et-.*"));
        sets.put("parallel-25", () -> cases.generated("parallel-et", 10, "jobs=25"));
        sets.put("parallel-50", () -> cases.generated("parallel-et", 2, "jobs=50"));
        sets.put("preemptive-4-12", () -> cases.reference("jit-n(4|10|12)-.*"));
        sets.put("preemptive-20", () -> cases.reference("jit-n20-.*"));
        sets.put("preemptive-40", () -> cases.reference("jit-n40-.*"));
        return sets;
    }

    static Section section(Cases cases, Launcher launcher, double seconds, boolean withBaselines) {
        Section table = new Section("Set", "Method", "Proven", "Worst gap", "Median", "Longest", "Time ÷ auto's");
        sets(cases)
                .forEach((set, members) ->
                        table.add(set, () -> rows(set, members.get(), launcher, seconds, withBaselines)));
        return table;
    }

    static String gap(double percent) {
        return Double.isInfinite(percent)
                ? "no positive bound"
                : String.format(Locale.ROOT, "%.1f%%", Math.max(0, Math.ceil(percent * 10 - 1e-9) / 10));
    }

    static List<String> rows(String set, List<Case> cases, Launcher launcher, double seconds, boolean withBaselines) {
        Map<String, List<Measurement>> measured = new LinkedHashMap<>();
        // The methods alternate, so that a noisy minute hits them alike.
        for (Case each : cases) {
            measured.computeIfAbsent("auto", name -> new ArrayList<>())
                    .add(launcher.solve(each, "auto", seconds, "2g"));
            if (withBaselines) {
                BASELINES.forEach((label, method) -> measured.computeIfAbsent(label, name -> new ArrayList<>())
                        .add(launcher.solve(each, method, seconds, "2g")));
            }
        }
        List<Measurement> auto = Objects.requireNonNull(measured.get("auto"));
        return measured.entrySet().stream()
                .map(method -> row(set, method.getKey(), method.getValue(), auto))
                .toList();
    }

    /**
     * The gap is rounded up. The ratio is a geometric mean. A run without a proof would have taken longer, which makes
     * it a limit.
     */
    static String row(String set, String method, List<Measurement> runs, List<Measurement> auto) {
        double[] times =
                runs.stream().mapToDouble(Measurement::seconds).sorted().toArray();
        long proven = runs.stream().filter(Measurement::proven).count();
        double gap = runs.stream()
                .mapToDouble(run -> run.percentAbove(run.bound()))
                .max()
                .orElseThrow();
        double ratio = Math.exp(IntStream.range(0, runs.size())
                .mapToDouble(index ->
                        Math.log(runs.get(index).seconds() / auto.get(index).seconds()))
                .average()
                .orElseThrow());
        String slower = method.equals("auto")
                ? ""
                : !auto.stream().allMatch(Measurement::proven)
                        ? "-"
                        : String.format(Locale.ROOT, "%s%.1f", proven < runs.size() ? "over " : "", ratio);
        return String.format(
                Locale.ROOT,
                "| %s | %s | %d of %d | %s | %.2f s | %.2f s | %s |",
                set,
                method,
                proven,
                runs.size(),
                gap(gap),
                (times[(times.length - 1) / 2] + times[times.length / 2]) / 2,
                times[times.length - 1],
                slower);
    }
}
