package dev.gapless.report.chart;

import dev.gapless.core.Schedule;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws a schedule with a row for each machine or each job. */
public final class Gantt {
    private final ScheduleFacts facts;
    private final boolean byJob;
    private final GanttLayout layout;

    public Gantt(ScheduleFacts facts, boolean byJob) {
        this.facts = facts;
        this.byJob = byJob;
        layout = new GanttLayout(facts, byJob);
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
                        .with("width", layout.labelWidth())
                        .with("height", layout.height())
                        .with("font-size", 12))
                .markup();
    }

    public String bars() {
        Svg svg = new Svg()
                .open("svg")
                .with("class", "bars")
                .with("height", layout.height())
                .with("font-size", 11)
                .with("data-end", layout.axis.most());
        drawBars(svg, Integer.MAX_VALUE);
        return svg.markup();
    }

    /** A whole .svg file, with a heading and a key. */
    public String file(String heading) {
        int width = layout.labelWidth() + GanttLayout.WIDTH + 30;
        int height = layout.height() + 38 + (facts.isGeneralShop() ? Legend.HEIGHT : 20);
        Svg svg = define(new Svg()
                .open("svg")
                .with("xmlns", "http://www.w3.org/2000/svg")
                .with("width", width)
                .with("height", height)
                .with("viewBox", "0 0 " + width + " " + height)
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
        Set<Mark> marks = drawBars(
                svg.open("svg")
                        .with("x", layout.labelWidth())
                        .with("y", 30)
                        .with("width", GanttLayout.WIDTH)
                        .with("overflow", "visible")
                        .with("font-size", 11),
                0);
        svg.close();
        if (facts.isGeneralShop()) {
            return new Legend(marks)
                    .draw(svg.open("svg").with("x", layout.labelWidth()).with("y", layout.height() + 32))
                    .markup();
        }
        return svg.open("text")
                .with("x", layout.labelWidth())
                .with("y", layout.height() + 46)
                .content(key())
                .close()
                .markup();
    }

    /** A general shop's legend, of just the marks that its bars come with. Empty if there are none. */
    public String legend() {
        Set<Mark> marks = facts.isGeneralShop() ? drawBars(new Svg().open("svg"), 0) : Set.of();
        return marks.isEmpty()
                ? ""
                : new Legend(marks)
                        .draw(new Svg()
                                .open("svg")
                                .with("width", GanttLayout.WIDTH)
                                .with("height", Legend.HEIGHT))
                        .markup();
    }

    /** What the marks mean, in a chart without a legend. */
    public String key() {
        if (facts.isGeneralShop()) {
            return "";
        }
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
        layout.rows.forEach((name, row) -> drawLabel(svg, name, layout.middle(row)));
        if (!facts.isGeneralShop()) {
            return svg;
        }
        svg.open("g").with("font-style", "italic").with("fill", "#535b65");
        layout.stripLabels().forEach(label -> drawLabel(svg, label.getKey(), label.getValue()));
        return svg.close();
    }

    private void drawLabel(Svg svg, String name, double middle) {
        svg.open("g")
                .words("title", name)
                .open("text")
                .with("x", layout.labelWidth() - 12)
                .with("y", middle + 4)
                .with("text-anchor", "end")
                .content(Svg.shortened(name, GanttLayout.LONGEST_LABEL))
                .close()
                .close();
    }

    /**
     * Labels that fit only after more than so many doublings of the width are left out.
     *
     * @return the marks of a general shop that it drew
     */
    private Set<Mark> drawBars(Svg svg, int mostZoom) {
        for (int row = 0; row < layout.rows.size(); row += 2) {
            svg.open("rect")
                    .with("y", layout.top + row * layout.rowHeight)
                    .with("width", "100%")
                    .with("height", layout.rowHeight)
                    .with("fill", "#f4f6f8")
                    .close();
        }
        svg.open("g").with("class", "ticks").with("text-anchor", "middle");
        for (BigDecimal tick : layout.axis.ticks()) {
            svg.open("line")
                    .with("x1", layout.x(tick))
                    .with("x2", layout.x(tick))
                    .with("y1", GanttLayout.AXIS - 4)
                    .with("y2", layout.height() - GanttLayout.AXIS + 4)
                    .with("stroke", Palette.GRID)
                    .close();
            svg.open("text")
                    .with("x", layout.x(tick))
                    .with("y", GanttLayout.AXIS - 9)
                    .content(Decimals.text(tick))
                    .close();
            svg.open("text")
                    .with("x", layout.x(tick))
                    .with("y", layout.height() - 7)
                    .content(Decimals.text(tick))
                    .close();
        }
        svg.close();
        if (facts.isPreemptive()) {
            facts.jobs.forEach(job -> drawWaiting(svg, job));
        }
        Optional<ShopMarks> marks = facts.timeline.map(general -> new ShopMarks(facts, general, layout, svg, mostZoom));
        marks.ifPresent(ShopMarks::drawBehindBars);
        // Outlines come last, so that no neighbour covers them.
        Stream.of(false, true)
                .forEach(critical -> facts.entries.stream()
                        .filter(entry -> facts.critical.contains(entry) == critical)
                        .forEach(entry -> drawBar(svg, entry, marks.orElse(null), mostZoom)));
        if (marks.isPresent()) {
            marks.get().drawOverBars();
            return marks.get().drawn;
        }
        facts.dues.forEach((job, due) -> drawDue(svg, job, due));
        return Set.of();
    }

    private void drawBar(Svg svg, Schedule.Entry entry, @Nullable ShopMarks marks, int mostZoom) {
        boolean critical = facts.critical.contains(entry);
        boolean namesMachine = byJob && !facts.readsBestByJob();
        int colour = namesMachine ? layout.machine(entry.machine()) : layout.job(entry.job());
        String fill = marks == null ? Palette.fill(colour) : Palette.shopFill(colour);
        BigDecimal duration = entry.end().subtract(entry.start());
        double y = layout.middle(entry) - layout.barHeight() / 2;
        svg.open("g")
                .with("class", critical ? "bar critical" : "bar")
                .with("data-job", layout.job(entry.job()))
                .words("title", facts.details(entry));
        svg.open("rect")
                .with("x", layout.x(entry.start()))
                .with("y", y)
                .with("width", duration.signum() == 0 ? "2" : Svg.percent(layout.share(duration)))
                .with("height", layout.barHeight())
                .with("fill", fill)
                .with("stroke", critical ? "#000" : "#fff")
                .with("stroke-width", critical ? 2 : 0.5)
                .close();
        List<Stretch> lateWork = facts.lateWork(entry);
        if (!lateWork.isEmpty()) {
            BigDecimal late = entry.end().subtract(lateWork.get(0).from());
            svg.open("rect")
                    .with("class", "late")
                    .with("x", layout.x(entry.end().subtract(late)))
                    .with("y", y)
                    .with("width", Svg.percent(layout.share(late)))
                    .with("height", layout.barHeight())
                    .with("fill", Mark.LATE.fill)
                    .close();
        }
        if (marks != null) {
            marks.drawOnBar(entry, fill);
        }
        drawName(svg, entry, namesMachine ? entry.machine() : entry.job(), fill, mostZoom);
        svg.close();
    }

    private void drawName(Svg svg, Schedule.Entry entry, String name, String fill, int mostZoom) {
        String label = Svg.shortened(name, GanttLayout.LONGEST_LABEL);
        Stretch piece = facts.work(entry, entry.start()).stream()
                .max(Comparator.comparing(Stretch::length))
                .orElse(new Stretch(entry.start(), entry.end()));
        double zoom = layout.zoomToFit(label, piece.length());
        if (zoom <= mostZoom) {
            // A halo keeps it legible over hatching.
            svg.open("text")
                    .with("x", layout.centre(piece))
                    .with("y", layout.middle(entry) + 4)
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
            double y = layout.middle(pieces.get(0)) + (byJob ? 0 : layout.barHeight() / 2 + 3);
            svg.open("line")
                    .with("class", "waiting")
                    .with("data-job", layout.job(job))
                    .with("x1", layout.x(pieces.get(0).end()))
                    .with("x2", layout.x(pieces.get(pieces.size() - 1).start()))
                    .with("y1", y)
                    .with("y2", y)
                    .with("stroke", Palette.INK)
                    .with("stroke-width", 1.5)
                    .with("stroke-dasharray", "2 3")
                    .close();
        }
    }

    private void drawDue(Svg svg, String job, BigDecimal due) {
        int number = layout.job(job);
        svg.open("g")
                .with("class", "due")
                .with("data-job", number)
                .words("title", job + " is due at " + Decimals.text(due));
        svg.open("svg")
                .with("x", layout.x(due))
                .with("y", byJob ? layout.top + number * layout.rowHeight : GanttLayout.AXIS)
                .with("overflow", "visible");
        svg.open("path")
                .with("d", "M-5 0h10l-5 9zM0 9V" + (byJob ? layout.rowHeight : GanttLayout.DUE_STRIP))
                .with("fill", byJob ? Palette.INK : Palette.fill(number))
                .with("stroke", Palette.INK)
                .close();
        svg.close().close();
    }
}
