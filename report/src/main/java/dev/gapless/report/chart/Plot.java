package dev.gapless.report.chart;

import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.List;

/** A frame with axes, on which the charts of figures are drawn. */
final class Plot {
    private static final int TOP = 12;
    private static final int BOTTOM = 44;
    private static final int RIGHT = 24;
    private static final int LEGEND_ROW = 18;
    private static final int LONGEST_NAME = 60;
    private static final double CHARACTER = 6.8;

    final Svg svg = new Svg();
    private final Axis across;
    private final double left;
    private final double width;
    private final double height;
    private int legendRows;

    /** The size is that of the frame with its axes; the legend's rows go below it. */
    record Size(int width, int height, int legendRows) {}

    /** The labels of the vertical axis take up to so many characters. */
    Plot(String description, Size size, Axis across, int labelCharacters) {
        this.across = across;
        left = 30 + CHARACTER * labelCharacters;
        width = size.width - left - RIGHT;
        height = size.height - TOP - BOTTOM;
        svg.open("svg")
                .with("class", "plot")
                .with("viewBox", "0 0 " + size.width + " " + (size.height + LEGEND_ROW * size.legendRows))
                .with("width", size.width)
                .with("role", "group")
                .with("aria-label", description)
                .with("font-size", 12)
                .with("fill", Palette.INK);
        for (BigDecimal tick : across.ticks()) {
            double x = x(tick.doubleValue());
            svg.open("line")
                    .with("x1", x)
                    .with("x2", x)
                    .with("y1", TOP)
                    .with("y2", TOP + height)
                    .with("stroke", Palette.GRID)
                    .close();
            svg.open("text")
                    .with("x", x)
                    .with("y", TOP + height + 16)
                    .with("text-anchor", "middle")
                    .content(Decimals.text(tick))
                    .close();
        }
        svg.open("text")
                .with("x", left + width / 2)
                .with("y", TOP + height + 34)
                .with("text-anchor", "middle")
                .content(across.title())
                .close();
        svg.open("rect")
                .with("x", left)
                .with("y", TOP)
                .with("width", width)
                .with("height", height)
                .with("fill", "none")
                .with("stroke", "#8a929b")
                .close();
    }

    static Plot withAxes(String description, Size size, Axis across, Axis up) {
        Plot plot = new Plot(
                description,
                size,
                across,
                up.ticks().stream()
                        .mapToInt(tick -> Decimals.text(tick).length())
                        .max()
                        .orElse(1));
        for (BigDecimal tick : up.ticks()) {
            double y = plot.y(up.share(tick.doubleValue()));
            plot.svg
                    .open("line")
                    .with("x1", plot.left)
                    .with("x2", plot.left + plot.width)
                    .with("y1", y)
                    .with("y2", y)
                    .with("stroke", Palette.GRID)
                    .close();
            plot.rowLabel(Decimals.text(tick), y);
        }
        plot.svg
                .open("text")
                .with("transform", "translate(12 " + Svg.number(plot.y(0.5)) + ") rotate(-90)")
                .with("text-anchor", "middle")
                .content(up.title())
                .close();
        return plot;
    }

    double x(double value) {
        return left + width * across.share(value);
    }

    /** For a share of the height, from the bottom. */
    double y(double share) {
        return TOP + height * (1 - share);
    }

    void rowLabel(String label, double y) {
        svg.open("text")
                .with("x", left - 6)
                .with("y", y + 4)
                .with("text-anchor", "end")
                .content(label)
                .close();
    }

    /**
     * A line that keeps each height until the next point, and the last to the right edge. Points are {value, share}.
     */
    void steps(String name, int style, List<double[]> points) {
        StringBuilder path = new StringBuilder();
        for (double[] point : points) {
            path.append(path.isEmpty() ? "M" + Svg.number(x(point[0])) + " " : "H" + Svg.number(x(point[0])) + "V")
                    .append(Svg.number(y(point[1])));
        }
        svg.open("g").with("class", "series").with("tabindex", 0);
        svg.words("title", name);
        double row = TOP + height + BOTTOM + 6 + LEGEND_ROW * legendRows++;
        svg.open("path")
                .with(
                        "d",
                        (path.isEmpty() ? "" : path + "H" + Svg.number(left + width)) + "M" + Svg.number(left) + " "
                                + Svg.number(row) + "h34")
                .with("fill", "none")
                .with("stroke", Palette.stroke(style))
                .with("stroke-width", 2)
                .with("stroke-dasharray", Palette.dashes(style))
                .close();
        svg.open("text")
                .with("x", left + 42)
                .with("y", row + 4)
                .content(Svg.shortened(name, LONGEST_NAME))
                .close()
                .close();
    }
}
