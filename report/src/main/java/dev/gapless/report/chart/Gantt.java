package dev.gapless.report.chart;

import dev.gapless.core.Schedule;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Draws a schedule with a row for each machine or each job. Times are percentages, so that a page can zoom by widening.
 */
public final class Gantt {
    /** The width without zoom, in pixels. */
    private static final int WIDTH = 960;

    private static final int AXIS = 24;
    private static final int DUE_STRIP = 12;
    private static final int LONGEST_LABEL = 24;
    private static final double CHARACTER = 7;
    private static final String HATCH = "url(#late)";

    private final ScheduleFacts facts;
    private final boolean byJob;
    private final Axis axis;
    private final Map<String, Integer> rows;
    private final Map<String, Integer> jobNumbers;
    private final Map<String, Integer> machineNumbers;
    private final int rowHeight;
    private final int top;

    public Gantt(ScheduleFacts facts, boolean byJob) {
        this.facts = facts;
        this.byJob = byJob;
        axis = facts.axis();
        jobNumbers = numbered(facts.jobs);
        machineNumbers = numbered(facts.machines);
        rows = byJob ? jobNumbers : machineNumbers;
        rowHeight = rows.size() <= 12 ? 34 : rows.size() <= 30 ? 24 : 17;
        top = AXIS + (facts.hasDueDates() && !byJob ? DUE_STRIP : 0);
    }

    /** The hatching of late work. A page holds it once, where it is never hidden. */
    public static String definitions() {
        return define(new Svg()
                        .open("svg")
                        .with("width", 0)
                        .with("height", 0)
                        .with("class", "definitions")
                        .with("aria-hidden", true))
                .markup();
    }

    /** The names of the rows, which stay in place while the bars scroll. */
    public String labels() {
        return drawLabels(new Svg()
                        .open("svg")
                        .with("class", "labels")
                        .with("width", labelWidth())
                        .with("height", height())
                        .with("font-size", 12))
                .markup();
    }

    public String bars() {
        Svg svg = new Svg()
                .open("svg")
                .with("class", "bars")
                .with("height", height())
                .with("font-size", 11)
                .with("data-end", axis.most());
        return drawBars(svg, Integer.MAX_VALUE).markup();
    }

    /** A whole .svg file, with a heading and a key. */
    public String file(String heading) {
        int width = labelWidth() + WIDTH + 30;
        Svg svg = define(new Svg()
                .open("svg")
                .with("xmlns", "http://www.w3.org/2000/svg")
                .with("width", width)
                .with("height", height() + 58)
                .with("viewBox", "0 0 " + width + " " + (height() + 58))
                .with("font-family", Palette.FONT)
                .with("font-size", 12));
        svg.words("title", heading)
                .open("rect")
                .with("width", "100%")
                .with("height", "100%")
                .with("fill", "#fff")
                .close();
        svg.open("text")
                .with("x", 8)
                .with("y", 20)
                .with("font-size", 15)
                .with("font-weight", 600)
                .content(heading)
                .close();
        drawLabels(svg.open("svg").with("y", 30)).close();
        drawBars(
                        svg.open("svg")
                                .with("x", labelWidth())
                                .with("y", 30)
                                .with("width", WIDTH)
                                .with("overflow", "visible")
                                .with("font-size", 11),
                        0)
                .close();
        return svg.open("text")
                .with("x", labelWidth())
                .with("y", height() + 46)
                .content(key())
                .close()
                .markup();
    }

    /** What the marks mean. */
    public String key() {
        return Stream.of(
                        facts.hasDueDates() ? "▼ due date" : "",
                        facts.hasDueDates() ? "hatched: work after the due date" : "",
                        facts.critical.isEmpty() ? "" : "outlined: " + facts.criticalMeaning(),
                        facts.isPreemptive() ? "dotted line: a preempted job waits" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  ·  "));
    }

    private static Svg define(Svg svg) {
        return svg.open("defs")
                .open("pattern")
                .with("id", "late")
                .with("width", 6)
                .with("height", 6)
                .with("patternUnits", "userSpaceOnUse")
                .with("patternTransform", "rotate(45)")
                .open("rect")
                .with("width", 2)
                .with("height", 6)
                .with("fill", "#000")
                .with("opacity", 0.5)
                .close()
                .close()
                .close();
    }

    private Svg drawLabels(Svg svg) {
        rows.forEach((name, row) -> svg.open("g")
                .words("title", name)
                .open("text")
                .with("x", labelWidth() - 12)
                .with("y", middle(row) + 4)
                .with("text-anchor", "end")
                .content(Svg.shortened(name, LONGEST_LABEL))
                .close()
                .close());
        return svg;
    }

    /** Labels that fit only after more than so many doublings of the width are left out. */
    private Svg drawBars(Svg svg, int mostZoom) {
        for (int row = 0; row < rows.size(); row += 2) {
            svg.open("rect")
                    .with("y", top + row * rowHeight)
                    .with("width", "100%")
                    .with("height", rowHeight)
                    .with("fill", "#f4f6f8")
                    .close();
        }
        svg.open("g").with("class", "ticks").with("text-anchor", "middle");
        for (BigDecimal tick : axis.ticks()) {
            svg.open("line")
                    .with("x1", x(tick))
                    .with("x2", x(tick))
                    .with("y1", AXIS - 4)
                    .with("y2", height() - AXIS + 4)
                    .with("stroke", Palette.GRID)
                    .close();
            svg.open("text")
                    .with("x", x(tick))
                    .with("y", AXIS - 9)
                    .content(Decimals.text(tick))
                    .close();
            svg.open("text")
                    .with("x", x(tick))
                    .with("y", height() - 7)
                    .content(Decimals.text(tick))
                    .close();
        }
        svg.close();
        if (facts.isPreemptive()) {
            facts.jobs.forEach(job -> drawWaiting(svg, job));
        }
        // Outlines come last, so that no neighbour covers them.
        Stream.of(false, true)
                .forEach(critical -> facts.entries.stream()
                        .filter(entry -> facts.critical.contains(entry) == critical)
                        .forEach(entry -> drawBar(svg, entry, mostZoom)));
        facts.dues.forEach((job, due) -> drawDue(svg, job, due));
        return svg;
    }

    private void drawBar(Svg svg, Schedule.Entry entry, int mostZoom) {
        boolean critical = facts.critical.contains(entry);
        boolean namesMachine = byJob && !facts.isPreemptive();
        String fill =
                Palette.fill(namesMachine ? number(machineNumbers, entry.machine()) : number(jobNumbers, entry.job()));
        double start = axis.share(entry.start().doubleValue());
        double length = axis.share(entry.end().doubleValue()) - start;
        double y = middle(row(entry)) - barHeight() / 2;
        svg.open("g")
                .with("class", critical ? "bar critical" : "bar")
                .with("data-job", number(jobNumbers, entry.job()))
                .words("title", facts.details(entry));
        svg.open("rect")
                .with("x", Svg.percent(start))
                .with("y", y)
                .with("width", entry.end().compareTo(entry.start()) == 0 ? "2" : Svg.percent(length))
                .with("height", barHeight())
                .with("fill", fill)
                .with("stroke", critical ? "#000" : "#fff")
                .with("stroke-width", critical ? 2 : 0.5)
                .close();
        double late = facts.late(entry).doubleValue() / axis.most();
        if (late > 0) {
            svg.open("rect")
                    .with("class", "late")
                    .with("x", Svg.percent(start + length - late))
                    .with("y", y)
                    .with("width", Svg.percent(late))
                    .with("height", barHeight())
                    .with("fill", HATCH)
                    .close();
        }
        drawName(svg, entry, namesMachine ? entry.machine() : entry.job(), fill, mostZoom);
        svg.close();
    }

    private void drawName(Svg svg, Schedule.Entry entry, String name, String fill, int mostZoom) {
        String label = Svg.shortened(name, LONGEST_LABEL);
        double start = axis.share(entry.start().doubleValue());
        double length = axis.share(entry.end().doubleValue()) - start;
        double zoom =
                Math.max(0, Math.ceil(Math.log((CHARACTER * label.length() + 4) / (length * WIDTH)) / Math.log(2)));
        if (zoom <= mostZoom) {
            // A halo keeps it legible over hatching.
            svg.open("text")
                    .with("x", Svg.percent(start + length / 2))
                    .with("y", middle(row(entry)) + 4)
                    .with("text-anchor", "middle")
                    .with("fill", Palette.textOn(fill))
                    .with("style", "--fits:" + (int) zoom);
            if (facts.late(entry).signum() > 0) {
                svg.with("stroke", fill).with("stroke-width", 3).with("paint-order", "stroke");
            }
            svg.content(label).close();
        }
    }

    private void drawWaiting(Svg svg, String job) {
        List<Schedule.Entry> pieces = Objects.requireNonNull(facts.byJob.get(job));
        if (pieces.size() > 1) {
            double y = middle(row(pieces.get(0))) + (byJob ? 0 : barHeight() / 2 + 3);
            svg.open("line")
                    .with("class", "waiting")
                    .with("data-job", number(jobNumbers, job))
                    .with("x1", x(pieces.get(0).end()))
                    .with("x2", x(pieces.get(pieces.size() - 1).start()))
                    .with("y1", y)
                    .with("y2", y)
                    .with("stroke", Palette.INK)
                    .with("stroke-width", 1.5)
                    .with("stroke-dasharray", "2 3")
                    .close();
        }
    }

    private void drawDue(Svg svg, String job, BigDecimal due) {
        int number = number(jobNumbers, job);
        svg.open("g")
                .with("class", "due")
                .with("data-job", number)
                .words("title", job + " is due at " + Decimals.text(due));
        svg.open("svg")
                .with("x", x(due))
                .with("y", byJob ? top + number * rowHeight : AXIS)
                .with("overflow", "visible");
        svg.open("path")
                .with("d", "M-5 0h10l-5 9zM0 9V" + (byJob ? rowHeight : DUE_STRIP))
                .with("fill", byJob ? Palette.INK : Palette.fill(number))
                .with("stroke", Palette.INK)
                .close();
        svg.close().close();
    }

    private String x(BigDecimal time) {
        return Svg.percent(axis.share(time.doubleValue()));
    }

    private int row(Schedule.Entry entry) {
        return number(rows, byJob ? entry.job() : entry.machine());
    }

    private double middle(int row) {
        return top + (row + 0.5) * rowHeight;
    }

    private double barHeight() {
        return Math.round(0.74 * rowHeight);
    }

    private int height() {
        return top + rows.size() * rowHeight + AXIS;
    }

    private int labelWidth() {
        return 24
                + (int) (CHARACTER
                        * rows.keySet().stream()
                                .mapToInt(name -> Math.min(LONGEST_LABEL, name.length()))
                                .max()
                                .orElse(0));
    }

    private static int number(Map<String, Integer> numbers, String name) {
        return Objects.requireNonNull(numbers.get(name));
    }

    private static Map<String, Integer> numbered(List<String> names) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        names.forEach(name -> numbers.put(name, numbers.size()));
        return numbers;
    }
}
