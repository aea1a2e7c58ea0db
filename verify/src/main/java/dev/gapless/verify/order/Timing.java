package dev.gapless.verify.order;

import dev.gapless.core.Rule;
import dev.gapless.core.Schedule;
import dev.gapless.core.Violation;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The schedule that an order stands for, which has yet to be verified, or else the reasons why there is none. */
public record Timing(@Nullable Schedule schedule, List<Violation> violations) {
    static Timing of(List<Schedule.Entry> entries) {
        return new Timing(new Schedule(entries), List.of());
    }

    static Timing failed(List<Violation> violations) {
        return new Timing(null, violations);
    }

    static Schedule.Entry entry(
            String job, int route, int operation, String machine, BigDecimal start, BigDecimal length) {
        return new Schedule.Entry(
                job, route, operation, machine, Decimals.plain(start), Decimals.plain(start.add(length)));
    }

    /** A job that is listed too seldom or too often; {@code where} is empty or names a machine. */
    static Violation miscount(String job, String where, int found, List<Integer> expected) {
        return new Violation(
                found > Collections.max(expected) ? Rule.DUPLICATE : Rule.MISSING,
                "job " + job + " is listed " + (found == 1 ? "once" : found + " times") + where + "; expected "
                        + expected.stream().map(String::valueOf).collect(Collectors.joining(" or ")) + ".");
    }
}
