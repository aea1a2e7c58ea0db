package dev.gapless.report.chart;

import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Draws what a general shop adds to a Gantt chart, and keeps track of which marks it has drawn. */
final class ShopMarks {
    /** Above so many spans of downtime in view, they lose their tooltips and take a few bytes each. */
    private static final int MOST_SEPARATE_SPANS = 1000;
    /** The steps across a chart in which such spans are drawn: about a pixel each at the greatest zoom. */
    private static final int GRID = 250_000;

    private static final String PAUSE_GAP = "#eceef1";

    final Set<Mark> drawn = EnumSet.noneOf(Mark.class);
    private final ScheduleFacts facts;
    private final ShopTimeline timeline;
    private final GanttLayout layout;
    private final Svg svg;
    private final int mostZoom;

    ShopMarks(ScheduleFacts facts, ShopTimeline timeline, GanttLayout layout, Svg svg, int mostZoom) {
        this.facts = facts;
        this.timeline = timeline;
        this.layout = layout;
        this.svg = svg;
        this.mostZoom = mostZoom;
    }

    void drawBehindBars() {
        if (layout.byJob) {
            timeline.shop.jobs().forEach(this::drawLinks);
        } else {
            drawDowntime();
            facts.entries.forEach(entry -> timeline.setupBefore(entry).ifPresent(setup -> drawSetup(entry, setup)));
        }
        layout.resources.forEach(this::drawResource);
    }

    /** Each pause covers the bar and its hatching, and leaves a thread between the pieces. */
    void drawOnBar(Schedule.Entry entry, String fill) {
        List<Stretch> pauses = timeline.pauses(entry);
        if (!pauses.isEmpty()) {
            drawn.add(Mark.PAUSE);
            String gap = layout.byJob ? PAUSE_GAP : Mark.DOWN.fill;
            band("pause", pauses, layout.middle(entry), layout.barHeight() + 1, gap);
            band("edge", pauses, layout.middle(entry), 6, Mark.SETUP.fill);
            band("thread", pauses, layout.middle(entry), 4, fill);
        }
        if (facts.late(entry).signum() > 0) {
            drawn.add(Mark.LATE);
        }
    }

    void drawOverBars() {
        for (Schedule.Entry entry : facts.entries) {
            if (timeline.operation(entry).fixedStart() != null) {
                open(Mark.FIXED_START, "fixed")
                        .with("data-job", layout.job(entry.job()))
                        .words("title", facts.details(entry));
                double y = layout.middle(entry) - layout.barHeight() / 2;
                Mark.FIXED_START.draw(svg, layout.x(entry.start()), y, Mark.FIXED_START.fill);
                svg.close();
            }
        }
        layout.dates.forEach(this::drawDates);
    }

    private void drawDowntime() {
        BigDecimal edge = BigDecimal.valueOf(layout.axis.most());
        List<List<Stretch>> byRow = facts.machines.stream()
                .map(machine -> timeline.down(machine, edge))
                .toList();
        if (byRow.stream().mapToInt(List::size).sum() <= MOST_SEPARATE_SPANS) {
            layout.rows.forEach((machine, row) -> byRow.get(row).forEach(span -> {
                open(Mark.DOWN, "down").words("title", machine + " is down " + span.words());
                box(span, layout.top + row * layout.rowHeight, layout.rowHeight, Mark.DOWN.fill);
                svg.close();
            }));
            return;
        }
        drawn.add(Mark.DOWN);
        // Neighbours with the same calendar share one band.
        int first = 0;
        for (int row = 1; row <= byRow.size(); row++) {
            if (row == byRow.size() || !byRow.get(row).equals(byRow.get(first))) {
                double middle = (layout.middle(first) + layout.middle(row - 1)) / 2;
                band("shifts", byRow.get(first), middle, (row - first) * layout.rowHeight, Mark.DOWN.fill);
                first = row;
            }
        }
    }

    private void drawSetup(Schedule.Entry entry, ShopTimeline.Setup setup) {
        double height = Math.max(11, Math.rint(0.56 * layout.barHeight()));
        open(Mark.SETUP, "setup").words("title", ShopWords.setup(entry, setup));
        band("changeover", setup.stretches(), layout.middle(entry), height, Mark.SETUP.fill);
        Stretch longest = setup.stretches().stream()
                .max(Comparator.comparing(Stretch::length))
                .orElseThrow();
        String label =
                Svg.shortened((setup.from() == null ? "" : setup.from()) + "→" + setup.to(), GanttLayout.LONGEST_LABEL);
        double zoom = layout.zoomToFit(label, longest.length());
        if (zoom <= mostZoom) {
            svg.open("text")
                    .with("x", layout.centre(longest))
                    .with("y", layout.middle(entry) + 3)
                    .with("text-anchor", "middle")
                    .with("font-size", 10)
                    .with("fill", "#fff")
                    .with("style", "--fits:" + (int) zoom)
                    .content(label)
                    .close();
        }
        svg.close();
    }

    /** Only the precedences that leave no slack: all of them would be a tangle. */
    private void drawLinks(ShopInstance.Job job) {
        BigDecimal start = facts.span(job.name()).from();
        for (String before : job.after()) {
            if (facts.span(before).to().compareTo(start) == 0) {
                open(Mark.AFTER, "after").words("title", job.name() + " starts as " + before + " ends");
                upright(start, layout.middle(layout.job(before)), layout.middle(layout.job(job.name())))
                        .close()
                        .close();
            }
        }
    }

    private void drawResource(String name, int capacity) {
        double floor = layout.resourceFloor(name);
        for (ShopTimeline.Use use : timeline.uses(name)) {
            Mark mark = use.amount() == capacity ? Mark.FULL : Mark.USE;
            double height = (double) GanttLayout.CAPACITY * use.amount() / capacity;
            open(mark, "use")
                    .words(
                            "title",
                            name + ": " + use.amount() + " of " + capacity + " in use "
                                    + use.stretch().words());
            box(use.stretch(), floor - height, height, mark.fill);
            svg.close();
        }
        level(floor).close();
        level(floor - GanttLayout.CAPACITY)
                .with("class", "capacity")
                .with("stroke-dasharray", "5 3")
                .close();
    }

    private void drawDates(JobDate date) {
        List<Map.Entry<String, BigDecimal>> moments = new ArrayList<>();
        timeline.shop.jobs().forEach(job -> date.of(job).ifPresent(at -> moments.add(Map.entry(job.name(), at))));
        moments.sort(Map.Entry.comparingByValue());
        BigDecimal edge = BigDecimal.valueOf(layout.axis.most());
        for (int index = 0; index < moments.size(); index++) {
            String job = moments.get(index).getKey();
            BigDecimal at = moments.get(index).getValue();
            int number = layout.job(job);
            boolean inView = at.signum() >= 0 && at.doubleValue() <= layout.axis.most();
            open(date.mark, "date")
                    .with("data-job", number)
                    .with("fill-opacity", inView ? 1 : 0.25)
                    .words("title", date.mark.words + " of " + new ShopWords(facts, timeline).job(job));
            if (layout.byJob) {
                double top = layout.top + number * layout.rowHeight;
                upright(at, top + 1, top + layout.rowHeight - 1).close();
                double y = date == JobDate.DUE ? top + 5 : layout.middle(number);
                date.mark.draw(svg, layout.x(at), y, date.mark.fill);
            } else {
                double y = layout.dateMiddle(date);
                upright(at, y, layout.height() - GanttLayout.AXIS)
                        .with("class", "guide")
                        .with("visibility", "hidden")
                        .close();
                date.mark.draw(svg, layout.x(at), y, Palette.shopFill(number));
                BigDecimal next =
                        index + 1 < moments.size() ? moments.get(index + 1).getValue() : edge;
                nameDate(job, at, next.min(edge).subtract(at.max(BigDecimal.ZERO)), y);
            }
            svg.close();
        }
    }

    private void nameDate(String job, BigDecimal at, BigDecimal room, double y) {
        String label = Svg.shortened(job, GanttLayout.LONGEST_LABEL);
        double zoom = layout.zoomToFit("▼" + label, room.max(BigDecimal.ZERO));
        if (zoom <= mostZoom) {
            svg.open("text")
                    .with("x", layout.x(at))
                    .with("dx", 10)
                    .with("y", y + 4)
                    .with("style", "--fits:" + (int) zoom)
                    .content(label)
                    .close();
        }
    }

    private Svg open(Mark mark, String kind) {
        drawn.add(mark);
        return svg.open("g").with("class", "mark " + kind);
    }

    private void box(Stretch stretch, double y, double height, String fill) {
        double from = layout.axis.share(stretch.from().doubleValue());
        svg.open("rect")
                .with("x", Svg.percent(from))
                .with("y", y)
                .with("width", Svg.percent(layout.axis.share(stretch.to().doubleValue()) - from))
                .with("height", height)
                .with("fill", fill)
                .with("shape-rendering", "crispEdges")
                .close();
    }

    /** Any number of stretches as one thick, broken line. */
    private void band(String kind, List<Stretch> stretches, double middle, double height, String colour) {
        StringBuilder path = new StringBuilder("M0 .5");
        long pen = 0;
        for (Stretch stretch : stretches) {
            long from = Math.round(GRID * layout.axis.share(stretch.from().doubleValue()));
            long to = Math.round(GRID * layout.axis.share(stretch.to().doubleValue()));
            path.append("m" + (from - pen) + " 0h" + (to - from));
            pen = to;
        }
        svg.open("svg")
                .with("class", kind)
                .with("y", middle - height / 2)
                .with("height", height)
                .with("viewBox", "0 0 " + GRID + " 1")
                .with("preserveAspectRatio", "none");
        svg.open("path").with("d", path).with("stroke", colour).close().close();
    }

    private Svg upright(BigDecimal time, double top, double bottom) {
        return svg.open("line")
                .with("x1", layout.x(time))
                .with("x2", layout.x(time))
                .with("y1", top)
                .with("y2", bottom)
                .with("stroke", Palette.INK);
    }

    private Svg level(double y) {
        return svg.open("line").with("x2", "100%").with("y1", y).with("y2", y).with("stroke", "#8a929b");
    }
}
