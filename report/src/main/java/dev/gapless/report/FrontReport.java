package dev.gapless.report;

import dev.gapless.core.Basis;
import dev.gapless.core.Criterion;
import dev.gapless.core.Front;
import dev.gapless.core.Instance;
import dev.gapless.core.text.Decimals;
import dev.gapless.report.chart.FrontChart;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A front as a page, on which a point shows its schedule when it is chosen. */
public record FrontReport(Instance instance, Front front) {
    /** Past so many bars in all, the charts by job are left out, which halves the page. */
    private static final int MOST_BARS_FOR_BOTH_VIEWS = 10_000;

    public String html() {
        boolean bothViews = front.points().stream()
                        .mapToInt(point -> point.schedule().entries().size())
                        .sum()
                <= MOST_BARS_FOR_BOTH_VIEWS;
        List<Map<String, Object>> points = new ArrayList<>();
        for (Front.Point point : front.points()) {
            points.add(Map.of(
                    "number", points.size(),
                    "values",
                            front.criteria().stream()
                                    .map(each -> Decimals.text(point.value(each)))
                                    .collect(Collectors.joining(" / ")),
                    "description", FrontChart.describe(point) + (point.proven() ? "" : " (not proven)"),
                    "gantt", Pages.gantt(instance, point.schedule(), bothViews)));
        }
        long proven = front.points().stream().filter(Front.Point::proven).count();
        List<Map<String, String>> facts = List.of(
                Pages.fact("front", front.infeasible() ? "infeasible" : front.complete() ? "complete" : "partial"),
                Pages.fact("points", points.size()),
                Pages.fact("proven", proven),
                Pages.fact("rests on", front.restsOn().isEmpty() ? "no proof" : Basis.describe(front.restsOn())),
                Pages.fact("method", front.provenance().method()),
                Pages.fact("time", Pages.seconds(front.seconds())));
        return Pages.render(
                "front",
                instance.name(),
                Map.of(
                        "facts",
                        facts,
                        "empty",
                        points.isEmpty(),
                        "infeasible",
                        front.infeasible(),
                        "notes",
                        front.notes(),
                        "charts",
                        FrontChart.of(front),
                        "order",
                        front.criteria().stream().map(Criterion::label).collect(Collectors.joining(" / ")),
                        "points",
                        points,
                        "provenance",
                        Pages.provenance(front.provenance())));
    }
}
