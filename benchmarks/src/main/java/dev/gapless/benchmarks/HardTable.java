package dev.gapless.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The hardest instances of the papers' own problems, where what counts is how much of the value stays unproven. */
final class HardTable {
    private static final String MAKESPANS = "la21|la38|ta0[1-57-9]|ta10|ta17|swv02";

    private final Section section =
            new Section("Set", "Limit", "Proven", "Most unproven", "Median", "Longest", "Speed-up");
    private final Launcher launcher;
    private final DoubleUnaryOperator limit;

    private HardTable(Launcher launcher, DoubleUnaryOperator limit) {
        this.launcher = launcher;
        this.limit = limit;
    }

    /** The limit turns a set's own seconds into those to use. The rival is another build, such as a release. */
    static Section section(Cases cases, Launcher launcher, @Nullable Launcher rival, DoubleUnaryOperator limit) {
        HardTable table = new HardTable(launcher, limit);
        table.add("hard-late-la21-25", 60, () -> lateWork(cases, "la2[1-5]"));
        table.add("hard-late-la31-35", 60, () -> lateWork(cases, "la3[1-5]"));
        table.add("hard-late-la36-40", 60, () -> lateWork(cases, "la3[6-9]|la40"));
        table.add("hard-late-10x10", 60, () -> lateWork(cases, GeneralProofTable.TEN_BY_TEN));
        table.add("hard-makespan-quick", 60, () -> cases.makespan(MAKESPANS), rival);
        table.add("hard-makespan-long", 300, () -> cases.makespan("swv01|la29|abz7|ta06"));
        table.add("hard-preemptive-fine", 60, () -> cases.refined("preemptive-jit", 1, "jobs=20", 60));
        table.add("hard-parallel-fine", 60, () -> cases.refined("parallel-et", 2, "jobs=25", 1000));
        table.add("hard-preemptive-100", 60, () -> cases.generated("preemptive-jit", 1, "jobs=100"));
        table.add("hard-routes", 60, () -> cases.generated("multi-route", 3, "jobs=20 machines=20"));
        table.add("hard-weighted", 60, () -> cases.reference("mk09"));
        return table.section;
    }

    private static List<Case> lateWork(Cases cases, String pattern) {
        return GeneralProofTable.withDueDates(cases.makespan(pattern), "late-work");
    }

    private void add(String set, double seconds, Supplier<List<Case>> cases) {
        add(set, seconds, cases, null);
    }

    /** The two builds take turns, so that a noisy minute hits them alike. */
    private void add(String set, double usual, Supplier<List<Case>> cases, @Nullable Launcher rival) {
        double seconds = limit.applyAsDouble(usual);
        section.add(set, () -> {
            List<List<Measurement>> turns = cases.get().stream()
                    .map(each -> Stream.concat(Stream.of(launcher), Stream.ofNullable(rival))
                            .map(build ->
                                    build.solve(each, Race.AUTO, seconds, "2g").countingTimeOutAs(seconds))
                            .toList())
                    .toList();
            List<Measurement> own = turns.stream().map(turn -> turn.get(0)).toList();
            if (rival == null) {
                return List.of(row(set, seconds, own, ""));
            }
            List<Measurement> other = turns.stream().map(turn -> turn.get(1)).toList();
            boolean over = Measurement.allProven(own) && !Measurement.allProven(other);
            return List.of(
                    row(set, seconds, own, ProofTable.ratio(other, own, over)),
                    row(set + ", other build", seconds, other, ""));
        });
    }

    private static String row(String set, double seconds, List<Measurement> runs, String speedUp) {
        return String.format(
                Locale.ROOT,
                "| %s | %.0f s | %d of %d | %s | %s | %s |",
                set,
                seconds,
                runs.stream().filter(Measurement::proven).count(),
                runs.size(),
                ProofTable.gap(runs.stream()
                        .mapToDouble(Measurement::percentUnproven)
                        .max()
                        .orElseThrow()),
                ProofTable.medianAndLongest(runs),
                speedUp);
    }
}
