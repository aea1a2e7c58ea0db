package dev.gapless.report;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.text.Decimals;
import dev.gapless.report.chart.ScheduleFacts;
import dev.gapless.report.chart.Stretch;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** When each job of a shop runs, beside the dates that it was given. */
final class JobTable {
    private static final List<String> COLUMNS =
            List.of("job", "family", "release", "start", "end", "due", "tardiness", "earliness", "deadline", "weight");

    private JobTable() {}

    /** A column that would be empty is left out. */
    static Table of(ShopInstance shop, ScheduleFacts facts) {
        boolean released = shop.jobs().stream().anyMatch(job -> job.release().signum() > 0);
        boolean weighted = shop.jobs().stream().anyMatch(job -> job.weight().compareTo(BigDecimal.ONE) != 0);
        List<List<Object>> rows = shop.jobs().stream()
                .map(job -> row(job, facts.span(job.name()), released, weighted))
                .toList();
        List<Integer> filled = IntStream.range(0, COLUMNS.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).equals("")))
                .boxed()
                .toList();
        return new Table(
                "jobs",
                filled.stream().map(COLUMNS::get).toList(),
                rows.stream().map(row -> filled.stream().map(row::get).toList()).toList());
    }

    private static List<Object> row(ShopInstance.Job job, Stretch span, boolean released, boolean weighted) {
        BigDecimal lateness = span.to().subtract(Objects.requireNonNullElse(job.due(), span.to()));
        return Stream.of(
                        job.name(),
                        Objects.requireNonNullElse(job.family(), ""),
                        cell(released ? job.release() : null),
                        cell(span.from()),
                        cell(span.to()),
                        cell(job.due()),
                        cell(lateness.signum() > 0 ? lateness : null),
                        cell(lateness.signum() < 0 ? lateness.negate() : null),
                        cell(job.deadline()),
                        cell(weighted ? job.weight() : null))
                .toList();
    }

    private static Object cell(@Nullable BigDecimal value) {
        return value == null ? "" : Decimals.plain(value);
    }
}
