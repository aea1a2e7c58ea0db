package dev.gapless.report.chart;

import dev.gapless.core.Schedule;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Where things lie in a Gantt chart. Times are percentages of the width, so that a page can zoom by widening. */
final class GanttLayout {
    /** The width without zoom. This and all other lengths are in pixels. */
    static final int WIDTH = 960;

    static final int AXIS = 24;
    static final int DUE_STRIP = 12;
    static final int LONGEST_LABEL = 24;
    private static final double CHARACTER = 7;

    final Axis axis;
    final Map<String, Integer> rows;
    final int rowHeight;
    final int top;
    private final boolean byJob;
    private final Map<String, Integer> jobs;
    private final Map<String, Integer> machines;

    GanttLayout(ScheduleFacts facts, boolean byJob) {
        this.byJob = byJob;
        axis = facts.axis();
        jobs = numbered(facts.jobs);
        machines = numbered(facts.machines);
        rows = byJob ? jobs : machines;
        rowHeight = rows.size() <= 12 ? 34 : rows.size() <= 30 ? 24 : 17;
        top = AXIS + (facts.hasDueDates() && !byJob ? DUE_STRIP : 0);
    }

    int job(String name) {
        return Objects.requireNonNull(jobs.get(name));
    }

    int machine(String name) {
        return Objects.requireNonNull(machines.get(name));
    }

    String x(BigDecimal time) {
        return Svg.percent(axis.share(time.doubleValue()));
    }

    /** A duration's share of the width. */
    double share(BigDecimal duration) {
        return duration.doubleValue() / axis.most();
    }

    /** How often the width must double before a label fits into a bar. */
    double zoomToFit(String label, BigDecimal duration) {
        return Math.max(
                0, Math.ceil(Math.log((CHARACTER * label.length() + 4) / (share(duration) * WIDTH)) / Math.log(2)));
    }

    double middle(Schedule.Entry entry) {
        return middle(byJob ? job(entry.job()) : machine(entry.machine()));
    }

    double middle(int row) {
        return top + (row + 0.5) * rowHeight;
    }

    double barHeight() {
        return Math.rint(0.74 * rowHeight);
    }

    int height() {
        return top + rows.size() * rowHeight + AXIS;
    }

    int labelWidth() {
        return 24
                + (int) (CHARACTER
                        * rows.keySet().stream()
                                .mapToInt(name -> Math.min(LONGEST_LABEL, name.length()))
                                .max()
                                .orElse(0));
    }

    private static Map<String, Integer> numbered(List<String> names) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        names.forEach(name -> numbers.put(name, numbers.size()));
        return numbers;
    }
}
