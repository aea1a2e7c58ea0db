package dev.gapless.benchmarks;

import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;

/** The makespan of {@code auto} on each public instance whose optimum is not known, beside the best known. */
final class RecordTable {
    private RecordTable() {}

    static Section section(Cases cases, Launcher launcher, double seconds) {
        return new Section("Instance", "Best known", "Value", "Above it")
                .add(
                        "records",
                        () -> cases.open().stream()
                                .map(each -> row(each, launcher.solve(each, Race.AUTO, seconds, "2g")))
                                .toList());
    }

    private static String row(Case open, Measurement auto) {
        BigDecimal known = Objects.requireNonNull(open.reference());
        return String.format(
                Locale.ROOT,
                "| %s | %s | %s | %.2f%% |",
                open.name(),
                Decimals.text(known),
                Decimals.text(Objects.requireNonNull(auto.objective())),
                auto.percentAbove(known));
    }
}
