package dev.gapless.cli.shared;

import dev.gapless.core.text.Decimals;
import dev.gapless.toolkit.Gaps;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Numbers as people read them. A dash stands for none. */
public final class Figures {
    public static final String NONE = "-";

    private Figures() {}

    public static String of(@Nullable BigDecimal value) {
        return value == null ? NONE : Decimals.text(value);
    }

    public static String gap(@Nullable BigDecimal value, @Nullable BigDecimal reference) {
        return value == null || reference == null ? NONE : Gaps.text(value, reference);
    }

    public static String seconds(double seconds) {
        return BigDecimal.valueOf(Math.round(100 * seconds), 2) + " s";
    }

    /** The objective, followed by its parts. */
    public static String withParts(@Nullable BigDecimal objective, Map<String, BigDecimal> parts) {
        return parts.isEmpty()
                ? of(objective)
                : parts.entrySet().stream()
                        .map(part -> part.getKey() + " " + of(part.getValue()))
                        .collect(Collectors.joining(", ", of(objective) + "  (", ")"));
    }
}
