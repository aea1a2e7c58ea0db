package dev.gapless.report.chart;

import dev.gapless.core.Plant.Span;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** When one machine is down, in the user's unit. Every list of spans is rising. */
final class Downtime {
    /** From → to. The spans do not touch. */
    private final NavigableMap<BigDecimal, BigDecimal> spans = new TreeMap<>();

    Downtime(List<Span> down) {
        for (Span span : down.stream().sorted(Comparator.comparing(Span::from)).toList()) {
            Map.Entry<BigDecimal, BigDecimal> last = spans.lastEntry();
            if (last != null && span.from().compareTo(last.getValue()) <= 0) {
                spans.put(last.getKey(), last.getValue().max(span.to()));
            } else if (span.from().compareTo(span.to()) < 0) {
                spans.put(span.from(), span.to());
            }
        }
    }

    /** The spans that meet the time between two moments, whole. */
    List<Stretch> meeting(BigDecimal from, BigDecimal to) {
        if (from.compareTo(to) >= 0) {
            return List.of();
        }
        return spans.subMap(Objects.requireNonNullElse(spans.floorKey(from), from), to).entrySet().stream()
                .filter(span -> span.getValue().compareTo(from) > 0)
                .map(span -> new Stretch(span.getKey(), span.getValue()))
                .toList();
    }

    /** The up time between two moments. */
    List<Stretch> up(BigDecimal from, BigDecimal to) {
        List<Stretch> up = new ArrayList<>();
        BigDecimal next = from;
        for (Stretch down : meeting(from, to)) {
            if (next.compareTo(down.from()) < 0) {
                up.add(new Stretch(next, down.from()));
            }
            next = down.to();
        }
        if (next.compareTo(to) < 0) {
            up.add(new Stretch(next, to));
        }
        return up;
    }

    /** The last so much of the up time between two moments. */
    List<Stretch> lastUp(BigDecimal from, BigDecimal to, BigDecimal amount) {
        List<Stretch> up = up(from, to);
        List<Stretch> last = new ArrayList<>();
        BigDecimal left = amount;
        for (int index = up.size() - 1; index >= 0 && left.signum() > 0; index--) {
            Stretch stretch = up.get(index);
            BigDecimal taken = left.min(stretch.length());
            last.add(new Stretch(stretch.to().subtract(taken), stretch.to()));
            left = left.subtract(taken);
        }
        Collections.reverse(last);
        return last;
    }
}
