package dev.gapless.report.chart;

import dev.gapless.studies.analysis.Profile;
import dev.gapless.studies.analysis.Spread;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Performance profiles and the spread of gaps. A method keeps its place in {@code methods} as its style. */
public record StudyCharts(List<String> methods) {
    private static final int MOST_STEPS = 400;
    private static final int BOX_ROW = 30;
    private static final int LONGEST_LABEL = 34;

    public String profiles(String description, String ratio, List<Profile> profiles) {
        double worst = profiles.stream()
                .flatMapToDouble(profile -> Arrays.stream(profile.ratios()))
                .max()
                .orElse(1);
        Axis across = new Axis(ratio + " (log scale)", 1, worst > 1 ? Math.pow(worst, 1.05) : 2, true);
        Axis up = new Axis("% of runs within the ratio", 0, 104, false);
        Plot plot = Plot.withAxes(description, new Plot.Size(540, 320, profiles.size()), across, up);
        for (Profile profile : profiles) {
            double[] ratios = profile.ratios();
            List<double[]> points = new ArrayList<>();
            points.add(new double[] {1, 0});
            for (int index = 0; index < ratios.length; index++) {
                // Steps narrower than a pixel are merged.
                if (index + 1 == ratios.length || column(across, ratios[index + 1]) > column(across, ratios[index])) {
                    points.add(new double[] {ratios[index], up.share(100.0 * (index + 1) / profile.cases())});
                }
            }
            plot.steps(profile.method(), methods.indexOf(profile.method()), points);
        }
        return plot.svg.markup();
    }

    public String boxes(List<Spread> spreads) {
        Axis across = Axis.around(
                "gap, %",
                spreads.stream().flatMapToDouble(spread -> DoubleStream.of(0, spread.least(), spread.worst())));
        int characters = spreads.stream()
                .mapToInt(spread -> Math.min(LONGEST_LABEL, spread.method().length()))
                .max()
                .orElse(1);
        Plot plot =
                new Plot("Gap distributions", new Plot.Size(900, 56 + BOX_ROW * spreads.size(), 0), across, characters);
        for (int row = 0; row < spreads.size(); row++) {
            Spread spread = spreads.get(row);
            double y = plot.y(1 - (row + 0.5) / spreads.size());
            plot.rowLabel(Svg.shortened(spread.method(), LONGEST_LABEL), y);
            plot.svg.open("g").with("class", "box").with("stroke", Palette.INK).words("title", details(spread));
            plot.svg
                    .open("path")
                    .with(
                            "d",
                            whisker(plot.x(spread.least()), y, 5) + whisker(plot.x(spread.worst()), y, 5) + "M"
                                    + Svg.number(plot.x(spread.least())) + " " + Svg.number(y) + "H"
                                    + Svg.number(plot.x(spread.worst())))
                    .close();
            double start = plot.x(spread.lowerQuartile());
            plot.svg
                    .open("rect")
                    .with("x", start)
                    .with("y", y - 9)
                    .with("width", plot.x(spread.upperQuartile()) - start)
                    .with("height", 18)
                    .with("fill", Palette.fill(0))
                    .close();
            plot.svg
                    .open("path")
                    .with("d", whisker(plot.x(spread.median()), y, 9))
                    .with("stroke-width", 3)
                    .close()
                    .close();
        }
        return plot.svg.markup();
    }

    private static int column(Axis axis, double value) {
        return (int) Math.ceil(MOST_STEPS * axis.share(value));
    }

    private static String whisker(double x, double y, int reach) {
        return "M" + Svg.number(x) + " " + Svg.number(y - reach) + "v" + 2 * reach;
    }

    private static String details(Spread spread) {
        return String.format(
                Locale.ROOT,
                "%s, %d runs\nleast %.2f%%, worst %.2f%%\nquartiles %.2f%%, %.2f%%, %.2f%%",
                spread.method(),
                spread.runs(),
                spread.least(),
                spread.worst(),
                spread.lowerQuartile(),
                spread.median(),
                spread.upperQuartile());
    }
}
