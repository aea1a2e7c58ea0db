package dev.gapless.cli.solve;

import dev.gapless.core.Instance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A Gantt chart in plain characters: a row per machine, or per job on the preemptive machine. */
final class TextGantt {
    private static final int MAX_ROWS = 40;
    private static final int MAX_LABEL = 12;
    private static final int MAX_COLUMNS_PER_UNIT = 8;
    private static final int AXIS_SPACING = 10;

    private final int labelWidth;
    private final BigDecimal lastEnd;
    private final int columns;

    private TextGantt(int labelWidth, BigDecimal lastEnd, int width) {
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
        TextGantt chart = new TextGantt(labelWidth, lastEnd, width);
        List<String> lines = new ArrayList<>();
        rows.entrySet().stream().limit(MAX_ROWS).forEach(row -> lines.add(chart.row(row.getKey(), row.getValue())));
        if (rows.size() > MAX_ROWS) {
            lines.add("(" + (rows.size() - MAX_ROWS) + " more rows)");
        }
        lines.add(chart.axis());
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
        for (Schedule.Entry entry : entries) {
            int from = column(entry.start());
            int length = column(entry.end()) - from;
            if (length > 1) {
                String name = entry.job().length() < length || length > 4 ? entry.job() : "";
                ("|" + name + "=".repeat(length)).getChars(0, length, cells, from);
            } else if (entry.end().compareTo(entry.start()) > 0 && cells[Math.min(from, columns - 1)] == '.') {
                cells[Math.min(from, columns - 1)] = '#';
            }
        }
        return (label + " ".repeat(labelWidth)).substring(0, labelWidth) + " " + new String(cells);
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
