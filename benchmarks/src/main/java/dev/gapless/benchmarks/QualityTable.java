package dev.gapless.benchmarks;

import dev.gapless.core.InputException;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** How close {@code local-search} comes to a reference, as the mean of three seeds. */
final class QualityTable {
    private static final int SEEDS = 3;

    /** Long enough for the papers' methods to end by their own rules. */
    private static final double UNHURRIED_SECONDS = 3600;

    private final Launcher launcher;
    private final DoubleUnaryOperator limit;
    private final Section section =
            new Section("Set", "Time", "Compared with", "No worse", "Mean above", "Worst above");

    private QualityTable(Launcher launcher, DoubleUnaryOperator limit) {
        this.launcher = launcher;
        this.limit = limit;
    }

    /** The limit turns a set's own seconds into those to use. */
    static Section section(Cases cases, Launcher launcher, DoubleUnaryOperator limit) {
        QualityTable table = new QualityTable(launcher, limit);
        table.add("search-job-shop", 20, "best known", () -> cases.makespan("la21|la29|la38|abz7|ta[1-57]1"));
        table.add("search-flexible", 20, "best known", () -> cases.makespan("mk0[67]|mk10|dpp(01|07|13|18)a"));
        table.add("search-late-la01-20", 10, "reference", () -> cases.reference("la[01].|la20"));
        table.add("search-late-la21-40", 10, "reference", () -> cases.reference("la2[1-9]|la[34]."));
        table.addAgainst(
                "search-parallel-500",
                List.of("mdp", "ga", "pso"),
                () -> cases.generated("parallel-et", 1, "jobs=500 machines=5 class=2,3"));
        table.addAgainst(
                "search-preemptive-100", List.of("ga"), () -> cases.generated("preemptive-jit", 1, "jobs=100 rdd=0.5"));
        table.addAgainst(
                "search-routes-30", List.of("pso"), () -> cases.generated("multi-route", 2, "jobs=30 machines=10"));
        return table.section;
    }

    private void addAgainst(String set, List<String> methods, Supplier<List<Case>> cases) {
        add(
                set,
                5,
                String.join(", ", methods),
                () -> cases.get().stream()
                        .map(each -> new Case(each.file(), each.options(), bestOf(methods, each)))
                        .toList());
    }

    private BigDecimal bestOf(List<String> methods, Case solved) {
        return methods.stream()
                .map(method -> value(solved, method + " --seed 1", UNHURRIED_SECONDS))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private void add(String set, double ownSeconds, String against, Supplier<List<Case>> cases) {
        double seconds = limit.applyAsDouble(ownSeconds);
        section.add(
                set,
                () -> List.of(row(
                        set,
                        seconds,
                        against,
                        cases.get().stream()
                                .map(each -> percentAbove(
                                        IntStream.rangeClosed(1, SEEDS)
                                                .mapToObj(seed -> value(each, "local-search --seed " + seed, seconds))
                                                .toList(),
                                        Objects.requireNonNull(each.reference())))
                                .toList())));
    }

    private BigDecimal value(Case solved, String method, double seconds) {
        BigDecimal objective = launcher.solve(solved, method, seconds, "2g").objective();
        if (objective == null) {
            throw new InputException(method + " found no schedule for " + solved.name() + ". Raise --time-limit.");
        }
        return objective;
    }

    /** Of the values' mean. Sums are compared, so that a tie is exactly 0. */
    static double percentAbove(List<BigDecimal> values, BigDecimal reference) {
        return new Measurement(values.stream().reduce(BigDecimal.ZERO, BigDecimal::add), null, 0)
                .percentAbove(reference.multiply(BigDecimal.valueOf(values.size())));
    }

    static String row(String set, double seconds, String against, List<Double> percents) {
        return String.format(
                Locale.ROOT,
                "| %s | %s s | %s | %d of %d | %.2f%% | %.2f%% |",
                set,
                Decimals.text(BigDecimal.valueOf(seconds)),
                against,
                percents.stream().filter(percent -> percent <= 0).count(),
                percents.size(),
                percents.stream().mapToDouble(Double::doubleValue).average().orElseThrow(),
                Collections.max(percents));
    }
}
