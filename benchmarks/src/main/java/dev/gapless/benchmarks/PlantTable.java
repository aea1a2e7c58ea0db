package dev.gapless.benchmarks;

import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The value of {@code auto} on plants too large for a proof, beside a reference or the dispatching rules. */
final class PlantTable {
    private static final List<String> RULES = List.of("edd", "spt", "atcs");

    private PlantTable() {}

    /** The limit turns a set's own seconds into those to use. */
    static Section section(Cases cases, Launcher launcher, DoubleUnaryOperator limit) {
        return new Section("Plant", "Time", "Value", "Compared with", "Its value", "Above it")
                .add(
                        "plants-reference",
                        () -> cases.general("plant-n[36]0-.*").stream()
                                .flatMap(plant -> besideReference(plant, launcher, limit))
                                .toList())
                .add(
                        "plants-600",
                        () -> besideRules(
                                cases.generated("plant", 1, "jobs=600").get(0), launcher, limit.applyAsDouble(10)));
    }

    private static Stream<String> besideReference(Case plant, Launcher launcher, DoubleUnaryOperator limit) {
        return DoubleStream.of(10, 60)
                .map(limit)
                .distinct()
                .mapToObj(seconds -> row(
                        plant.name(),
                        seconds,
                        launcher.solve(plant, Race.AUTO, seconds, "2g"),
                        "reference",
                        plant.reference()));
    }

    private static List<String> besideRules(Case plant, Launcher launcher, double seconds) {
        Measurement auto = launcher.solve(plant, Race.AUTO, seconds, "1g");
        return RULES.stream()
                .map(rule -> row(
                        plant.name(),
                        seconds,
                        auto,
                        rule,
                        launcher.solve(plant, rule, seconds, "1g").objective()))
                .toList();
    }

    static String row(String plant, double seconds, Measurement auto, String against, @Nullable BigDecimal other) {
        double above = auto.percentAbove(other);
        return String.format(
                Locale.ROOT,
                "| %s | %s s | %s | %s | %s | %s |",
                plant,
                Decimals.text(BigDecimal.valueOf(seconds)),
                value(auto.objective()),
                against,
                value(other),
                Double.isInfinite(above) ? "-" : String.format(Locale.ROOT, "%.2f%%", above));
    }

    private static String value(@Nullable BigDecimal objective) {
        return objective == null ? "no schedule" : Decimals.text(objective);
    }
}
