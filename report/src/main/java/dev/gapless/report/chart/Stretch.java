package dev.gapless.report.chart;

import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.List;

/** The time from one moment up to another. Unlike a span in an instance, it may lie however late. */
public record Stretch(BigDecimal from, BigDecimal to) {
    static BigDecimal total(List<Stretch> stretches) {
        return stretches.stream().map(Stretch::length).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    BigDecimal length() {
        return to.subtract(from);
    }

    String words() {
        return "from " + Decimals.text(from) + " to " + Decimals.text(to);
    }
}
