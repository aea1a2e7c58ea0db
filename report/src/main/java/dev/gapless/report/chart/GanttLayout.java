package dev.gapless.report.chart;

import dev.gapless.core.Schedule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Where things lie in a Gantt chart. Times are percentages of the width, so that a page can zoom by widening. */
final class GanttLayout {
    /** The width without zoom. This and all other lengths are in pixels. */
    static final int WIDTH = 960;

    static final int AXIS = 24;
    static final int DUE_STRIP = 12;
    static final int LONGEST_LABEL = 24;
    /** The height of a resource that is used in full. */
    static final int CAPACITY = 32;

    private static final int RESOURCE_STRIP = CAPACITY + 12;
    private static final int DATE_STRIP = 16;
    private static final double CHARACTER = 7;

    final Axis axis;
    final Map<String, Integer> rows;
    final int rowHeight;
    final int top;
    final boolean byJob;
    /** Those that some job of a general shop states. By machine, each has a strip above the rows. */
    final List<JobDate> dates;
    /** Name → capacity. Each has a strip below the rows. */
    final Map<String, Integer> resources;

    private final Map<String, Integer> resourceRows;
    private final Map<String, Integer> jobs;
    private final Map<String, Integer> machines;

    GanttLayout(ScheduleFacts facts, boolean byJob) {
        this.byJob = byJob;
        axis = facts.axis();
        jobs = numbered(facts.jobs);
        machines = numbered(facts.machines);
        rows = byJob ? jobs : machines;
        rowHeight = rows.size() <= 12 ? 34 : rows.size() <= 30 ? 24 : 17;
        dates = Stream.of(JobDate.values())
                .filter(date -> facts.timeline.stream()
                        .flatMap(general -> general.shop.jobs().stream())
                        .anyMatch(job -> date.of(job).isPresent()))
                .toList();
        resources =
                facts.timeline.map(general -> general.shop.plant().resources()).orElse(Map.of());
        resourceRows = numbered(List.copyOf(resources.keySet()));
        int strips = facts.isGeneralShop() ? dates.size() * DATE_STRIP : facts.hasDueDates() ? DUE_STRIP : 0;
        top = AXIS + (byJob ? 0 : strips);
    }

    double dateMiddle(JobDate date) {
        return AXIS + (dates.indexOf(date) + 0.5) * DATE_STRIP - 1;
    }

    double resourceFloor(String name) {
        return top + rows.size() * rowHeight + (Objects.requireNonNull(resourceRows.get(name)) + 1) * RESOURCE_STRIP;
    }

    /** The labels of the strips, each with the height of its middle. */
    List<Map.Entry<String, Double>> stripLabels() {
        List<Map.Entry<String, Double>> labels = new ArrayList<>();
        if (!byJob) {
            dates.forEach(date -> labels.add(Map.entry(date.mark.words, dateMiddle(date))));
        }
        resources.forEach((name, capacity) ->
                labels.add(Map.entry(name + " (" + capacity + ")", resourceFloor(name) - CAPACITY / 2.0)));
        return labels;
    }

    String centre(Stretch stretch) {
        return Svg.percent(share(stretch.from().add(stretch.to())) / 2);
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
        return top + rows.size() * rowHeight + resources.size() * RESOURCE_STRIP + AXIS;
    }

    int labelWidth() {
        return 24
                + (int) (CHARACTER
                        * Stream.concat(
                                        rows.keySet().stream(),
                                        stripLabels().stream().map(Map.Entry::getKey))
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
