package dev.gapless.core;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * When one machine is up, in exact decimals and logarithmic time. It serves those who read and check schedules. Solvers
 * have a calendar of their own, so that the verifier shares no fault with them.
 */
@Internal
public final class UpTime {
    /** In order, none empty, and no two touching. */
    private final List<Plant.Span> down = new ArrayList<>();

    /** The total length of the first so many spans. */
    private final List<BigDecimal> lost = new ArrayList<>(List.of(BigDecimal.ZERO));

    private UpTime(List<Plant.Span> spans) {
        for (Plant.Span span :
                spans.stream().sorted(Comparator.comparing(Plant.Span::from)).toList()) {
            Plant.Span last = down.isEmpty() ? null : down.get(down.size() - 1);
            if (last != null && span.from().compareTo(last.to()) <= 0) {
                down.set(down.size() - 1, new Plant.Span(last.from(), last.to().max(span.to())));
            } else if (span.from().compareTo(span.to()) < 0) {
                down.add(span);
            }
        }
        down.forEach(span -> lost.add(lost.get(lost.size() - 1).add(span.to().subtract(span.from()))));
    }

    /** The up time of any machine by its name, worked out once for each. */
    public static Function<String, UpTime> of(Plant plant) {
        Map<String, UpTime> known = new HashMap<>();
        return machine -> known.computeIfAbsent(
                machine, name -> new UpTime(plant.machine(name).down()));
    }

    /** The downtime in order, with spans that overlap or touch joined. */
    public List<Plant.Span> down() {
        return down;
    }

    /** How much of [from, to) is up. */
    public BigDecimal between(BigDecimal from, BigDecimal to) {
        return reading(to).subtract(reading(from));
    }

    /** The first moment by which the machine has had so much up time since {@code from}. */
    public BigDecimal after(BigDecimal from, BigDecimal amount) {
        if (amount.signum() == 0) {
            return from;
        }
        BigDecimal target = reading(from).add(amount);
        int passed =
                first(span -> down.get(span).from().subtract(lost.get(span)).compareTo(target) >= 0);
        return target.add(lost.get(passed));
    }

    /** The downtime in which the moment lies. */
    public Optional<Plant.Span> downAt(BigDecimal time) {
        return notOverBy(time).filter(span -> span.from().compareTo(time) <= 0);
    }

    /** The first downtime that overlaps [from, to). */
    public Optional<Plant.Span> downWithin(BigDecimal from, BigDecimal to) {
        return notOverBy(from).filter(span -> span.from().compareTo(to) < 0);
    }

    /** The first downtime that forbids an operation of positive duration to start at this time. */
    public Optional<Plant.Span> inTheWay(BigDecimal start, BigDecimal duration, boolean resumable) {
        return resumable ? downAt(start) : downWithin(start, start.add(duration));
    }

    /** The first downtime that ends after the moment. */
    public Optional<Plant.Span> notOverBy(BigDecimal time) {
        int index = first(span -> down.get(span).to().compareTo(time) > 0);
        return index < down.size() ? Optional.of(down.get(index)) : Optional.empty();
    }

    /** A clock that stands still while the machine is down. */
    private BigDecimal reading(BigDecimal time) {
        int index = first(span -> down.get(span).to().compareTo(time) > 0);
        return (index < down.size() ? time.min(down.get(index).from()) : time).subtract(lost.get(index));
    }

    /** The first span from which on the test holds, or the number of spans. */
    private int first(IntPredicate holds) {
        int low = 0;
        int high = down.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
