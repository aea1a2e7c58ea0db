package dev.gapless.cli.methods;

import dev.gapless.cli.shared.Document;
import dev.gapless.cli.shared.Figures;
import dev.gapless.cli.shared.TextTable;
import dev.gapless.core.Result;
import dev.gapless.core.search.Modelled;
import dev.gapless.toolkit.compare.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Comparisons as a table and as JSON. */
final class ComparisonOutput {
    private static final String NOT_RUN = "not-applicable";

    private ComparisonOutput() {}

    static List<String> table(List<Comparison> comparisons) {
        TextTable table = new TextTable()
                .row(
                        "instance",
                        "method",
                        "status",
                        "value",
                        "bound",
                        "gap",
                        "time",
                        "variables",
                        "constraints",
                        "LP bound");
        boolean anyToBound = false;
        for (Comparison comparison : comparisons) {
            for (Comparison.Row row : comparison.rows()) {
                Result result = row.result();
                String gap = Figures.gap(row.objective(), comparison.bound().orElse(null));
                boolean toBound = !comparison.proven() && !gap.equals(Figures.NONE);
                anyToBound |= toBound;
                table.row(
                        comparison.instance().name(),
                        row.method(),
                        result == null ? NOT_RUN : result.status().label(),
                        Figures.of(row.objective()),
                        Figures.of(row.bound()),
                        toBound ? gap + "*" : gap,
                        result == null ? Figures.NONE : Figures.seconds(result.seconds()),
                        Objects.toString(row.counter(Modelled.VARIABLES), Figures.NONE),
                        Objects.toString(row.counter(Modelled.CONSTRAINTS), Figures.NONE),
                        Figures.of(row.lpBound()));
            }
        }
        List<String> lines = new ArrayList<>(table.lines());
        if (anyToBound) {
            lines.add("* to the best bound, since the optimum is not proven");
        }
        contradictions(comparisons).forEach(contradiction -> lines.add("CONTRADICTION " + contradiction));
        return lines;
    }

    static Document document(List<Comparison> comparisons) {
        List<Document> rows = comparisons.stream()
                .flatMap(each -> each.rows().stream().map(row -> describe(each, row)))
                .toList();
        return new Document().with("rows", rows).with("contradictions", contradictions(comparisons));
    }

    private static Document describe(Comparison comparison, Comparison.Row row) {
        Result result = row.result();
        return new Document()
                .with("instance", comparison.instance().name())
                .with("method", row.method())
                .with("status", result == null ? NOT_RUN : result.status().label())
                .with("objective", row.objective())
                .with("bound", row.bound())
                .withGap(row.objective(), comparison.bound().orElse(null), comparison.proven())
                .with("seconds", result == null ? null : Math.round(result.seconds() * 1000) / 1000.0)
                .with("variables", row.counter(Modelled.VARIABLES))
                .with("constraints", row.counter(Modelled.CONSTRAINTS))
                .with("lp-bound", row.lpBound());
    }

    private static List<String> contradictions(List<Comparison> comparisons) {
        return comparisons.stream()
                .flatMap(each -> each.contradictions().stream())
                .toList();
    }
}
