package dev.gapless.cli.solve;

import dev.gapless.core.Instance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.text.Decimals;
import dev.gapless.report.chart.ShopTimeline;
import dev.gapless.report.chart.Stretch;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A Gantt chart in plain characters: a row per machine, or per job on the preemptive machine. */
final class TextGantt {
    private static final int MAX_ROWS = 40;
    private static final int MAX_LABEL = 12;
    private static final int MAX_COLUMNS_PER_UNIT = 8;
    private static final int AXIS_SPACING = 10;

    private final int labelWidth;
    private final BigDecimal lastEnd;
    private final int columns;
    private final Optional<ShopTimeline> timeline;
    private final Set<Shade> shown = EnumSet.noneOf(Shade.class);

    /** What a machine of a general shop does when it neither works nor idles. */
    private enum Shade {
        SETUP('~'),
        DOWN('/'),
        PAUSED('-');

        private final char symbol;

        Shade(char symbol) {
            this.symbol = symbol;
        }
    }

    private TextGantt(int labelWidth, BigDecimal lastEnd, int width, Optional<ShopTimeline> timeline) {
        this.timeline = timeline;
        this.labelWidth = labelWidth;
        this.lastEnd = lastEnd;
        int room = Math.max(1, width - labelWidth - 2);
        // A whole number of columns per unit of time keeps equal durations equally wide.
        boolean few = lastEnd.scale() <= 0 && lastEnd.compareTo(BigDecimal.valueOf(room / 2)) <= 0;
        columns = few ? Math.min(MAX_COLUMNS_PER_UNIT, room / lastEnd.intValue()) * lastEnd.intValue() : room;
    }

    static List<String> lines(Instance instance, Schedule schedule, int width) {
        Map<String, List<Schedule.Entry>> rows = rows(instance, schedule);
        BigDecimal lastEnd =
                schedule.entries().stream().map(Schedule.Entry::end).reduce(BigDecimal.ZERO, BigDecimal::max);
        if (lastEnd.signum() == 0) {
            return List.of();
        }
        int labelWidth = Math.min(
                Math.min(MAX_LABEL, width / 4),
                rows.keySet().stream().mapToInt(String::length).max().orElse(0));
        TextGantt chart = new TextGantt(labelWidth, lastEnd, width, ShopTimeline.of(instance, schedule));
        List<String> lines = new ArrayList<>();
        rows.entrySet().stream().limit(MAX_ROWS).forEach(row -> lines.add(chart.row(row.getKey(), row.getValue())));
        if (rows.size() > MAX_ROWS) {
            lines.add("(" + (rows.size() - MAX_ROWS) + " more rows)");
        }
        lines.add(chart.axis());
        if (!chart.shown.isEmpty()) {
            lines.add(chart.key());
        }
        return lines;
    }

    private static Map<String, List<Schedule.Entry>> rows(Instance instance, Schedule schedule) {
        Map<String, List<Schedule.Entry>> rows = new LinkedHashMap<>();
        if (instance instanceof ShopInstance shop) {
            shop.machines().forEach(machine -> rows.put(machine, new ArrayList<>()));
        }
        for (Schedule.Entry entry : schedule.entries()) {
            String row = instance.kind() == ProblemKind.PREEMPTIVE_JIT ? entry.job() : entry.machine();
            rows.computeIfAbsent(row, name -> new ArrayList<>()).add(entry);
        }
        return rows;
    }

    /** A bar is "|", the job's name if it fits, then "="; one too narrow for that is "#"; idle time is ".". */
    private String row(String label, List<Schedule.Entry> entries) {
        char[] cells = new char[columns];
        Arrays.fill(cells, '.');
        Shade[] shades = new Shade[columns];
        for (Schedule.Entry entry : entries) {
            List<Stretch> pauses =
                    timeline.map(general -> general.pauses(entry)).orElse(List.of());
            BigDecimal from = entry.start();
            for (Stretch pause : pauses) {
                drawWork(cells, entry.job(), from, pause.from());
                from = pause.to();
            }
            drawWork(cells, entry.job(), from, entry.end());
            shade(shades, Shade.PAUSED, pauses);
            timeline.flatMap(general -> general.setupBefore(entry))
                    .ifPresent(setup -> shade(shades, Shade.SETUP, setup.stretches()));
        }
        timeline.ifPresent(general -> shade(shades, Shade.DOWN, general.down(label, lastEnd)));
        for (int column = 0; column < columns; column++) {
            if (cells[column] == '.' && shades[column] != null) {
                cells[column] = shades[column].symbol;
                shown.add(shades[column]);
            }
        }
        return (label + " ".repeat(labelWidth)).substring(0, labelWidth) + " " + new String(cells);
    }

    private void drawWork(char[] cells, String job, BigDecimal start, BigDecimal end) {
        int from = column(start);
        int length = column(end) - from;
        if (length > 1) {
            String name = job.length() < length || length > 4 ? job : "";
            ("|" + name + "=".repeat(length)).getChars(0, length, cells, from);
        } else if (end.compareTo(start) > 0 && cells[Math.min(from, columns - 1)] == '.') {
            cells[Math.min(from, columns - 1)] = '#';
        }
    }

    /** A column keeps the first shade that it gets. */
    private void shade(Shade[] shades, Shade shade, List<Stretch> stretches) {
        for (Stretch stretch : stretches) {
            int to = column(stretch.to().min(lastEnd));
            for (int column = column(stretch.from().max(BigDecimal.ZERO)); column < to; column++) {
                shades[column] = shades[column] == null ? shade : shades[column];
            }
        }
    }

    private String key() {
        return " ".repeat(labelWidth + 1)
                + shown.stream()
                        .map(shade -> shade.symbol + " " + shade.name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining("  "));
    }

    private String axis() {
        String last = Decimals.text(lastEnd);
        BigDecimal step = roundStep(lastEnd.doubleValue() * Math.max(AXIS_SPACING, last.length() + 3) / columns);
        StringBuilder axis = new StringBuilder();
        int lastAt = Math.max(0, columns + 1 - last.length());
        for (BigDecimal time = BigDecimal.ZERO;
                column(time) + Decimals.text(time).length() < lastAt;
                time = time.add(step)) {
            axis.append(" ".repeat(Math.max(0, column(time) - axis.length()))).append(Decimals.text(time));
        }
        return " ".repeat(labelWidth + 1) + axis + " ".repeat(Math.max(0, lastAt - axis.length())) + last;
    }

    /** The next 1, 2 or 5 times a power of ten. */
    private static BigDecimal roundStep(double atLeast) {
        int exponent = (int) Math.floor(Math.log10(atLeast));
        double leading = atLeast / Math.pow(10, exponent);
        return BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10)
                .scaleByPowerOfTen(exponent);
    }

    private int column(BigDecimal time) {
        return (int) Math.round(time.doubleValue() / lastEnd.doubleValue() * columns);
    }
}
