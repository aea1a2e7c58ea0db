package dev.gapless.benchmarks;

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
    static final Map<String, String> LP_OFF = Map.of("cp-plain, LP off", "cp-plain --param lp=false");
    private static final Map<String, String> BASELINES = new TreeMap<>(LP_OFF);

    static {
        BASELINES.put("cp-plain", "cp-plain");
    }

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

    static Section empty() {
        return new Section("Set", "Method", "Proven", "Worst gap", "Median", "Longest", "Time ÷ auto's");
    }

    static Section section(Cases cases, Race race) {
        Section table = empty();
        sets(cases).forEach((set, members) -> table.add(set, () -> rows(set, race.run(members.get(), BASELINES))));
        return table;
    }

    static String gap(double percent) {
        return Double.isInfinite(percent)
                ? "no positive bound"
                : String.format(Locale.ROOT, "%.1f%%", Math.max(0, Math.ceil(percent * 10 - 1e-9) / 10));
    }

    private static List<String> rows(String set, Map<String, List<Measurement>> measured) {
        List<Measurement> auto = Objects.requireNonNull(measured.get(Race.AUTO));
        return measured.entrySet().stream()
                .map(method -> row(set, method.getKey(), method.getValue(), auto))
                .toList();
    }

    /** A run without a proof would have taken longer, which makes the ratio a limit. */
    static String row(String set, String method, List<Measurement> runs, List<Measurement> auto) {
        String slower = Measurement.allProven(auto) ? ratio(runs, auto, !Measurement.allProven(runs)) : "-";
        return row(set, method, runs, method.equals(Race.AUTO) ? "" : slower);
    }

    /** The gap is rounded up. */
    static String row(String set, String method, List<Measurement> runs, String slower) {

        long proven = runs.stream().filter(Measurement::proven).count();
        double gap = runs.stream()
                .mapToDouble(run -> run.percentAbove(run.bound()))
                .max()
                .orElseThrow();
        return String.format(
                Locale.ROOT,
                "| %s | %s | %d of %d | %s | %s | %s |",
                set,
                method,
                proven,
                runs.size(),
                gap(gap),
                medianAndLongest(runs),
                slower);
    }

    /** Two cells. */
    static String medianAndLongest(List<Measurement> runs) {
        double[] times =
                runs.stream().mapToDouble(Measurement::seconds).sorted().toArray();
        return String.format(
                Locale.ROOT,
                "%.2f s | %.2f s",
                (times[(times.length - 1) / 2] + times[times.length / 2]) / 2,
                times[times.length - 1]);
    }

    /** The geometric mean of the ratios of the times. */
    static String ratio(List<Measurement> runs, List<Measurement> auto, boolean over) {
        double ratio = Math.exp(IntStream.range(0, runs.size())
                .mapToDouble(index ->
                        Math.log(runs.get(index).seconds() / auto.get(index).seconds()))
                .average()
                .orElseThrow());
        return String.format(Locale.ROOT, "%s%.1f", over ? "over " : "", ratio);
    }
}
