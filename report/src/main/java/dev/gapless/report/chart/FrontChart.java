package dev.gapless.report.chart;

import dev.gapless.core.Criterion;
import dev.gapless.core.Front;
import dev.gapless.core.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A front seen along each pair of its objectives. */
public final class FrontChart {
    private FrontChart() {}

    public static List<String> of(Front front) {
        List<Criterion> criteria = front.criteria();
        List<String> charts = new ArrayList<>();
        for (int first = 0; first < criteria.size(); first++) {
            for (int second = first + 1; second < criteria.size(); second++) {
                charts.add(scatter(front, criteria.get(first), criteria.get(second)));
            }
        }
        return charts;
    }

    public static String describe(Front.Point point) {
        return point.values().entrySet().stream()
                .map(each -> each.getKey().label() + " " + Decimals.text(each.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static String scatter(Front front, Criterion horizontal, Criterion vertical) {
        Axis up = axis(front, vertical);
        Plot plot = Plot.withAxes(
                vertical.label() + " against " + horizontal.label(),
                new Plot.Size(front.criteria().size() == 2 ? 640 : 370, 300, 0),
                axis(front, horizontal),
                up);
        for (int index = 0; index < front.points().size(); index++) {
            Front.Point point = front.points().get(index);
            plot.svg
                    .open("circle")
                    .with("class", "point")
                    .with("data-point", index)
                    .with("r", 6)
                    .with("cx", plot.x(point.value(horizontal).doubleValue()))
                    .with("cy", plot.y(up.share(point.value(vertical).doubleValue())))
                    .with("stroke", Palette.stroke(0))
                    .with("stroke-width", 2)
                    .with("fill", point.proven() ? Palette.stroke(0) : "#fff");
            plot.svg
                    .words("title", describe(point) + (point.proven() ? "\nproven non-dominated" : "\nnot proven"))
                    .close();
        }
        return plot.svg.markup();
    }

    private static Axis axis(Front front, Criterion criterion) {
        return Axis.around(
                criterion.label(),
                front.points().stream()
                        .mapToDouble(point -> point.value(criterion).doubleValue()));
    }
}
