package dev.gapless.instances.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The row of column titles, at {@code index} among the rows, and the columns that claim each meaning. */
record TableHeader(int index, TableRow row, Map<Heading, List<Integer>> columns) {
    static final int EARLY_ROWS = 30;
    private static final int LONGEST_TITLE = 80;
    private static final Pattern NOISE = Pattern.compile("[(\\[].*|[^\\p{L}\\p{N}]");

    /** The early row with the most known titles, as a title row may hold one or two by chance. */
    static Optional<TableHeader> find(List<TableRow> rows) {
        TableHeader best = null;
        for (int index = 0; index < Math.min(EARLY_ROWS, rows.size()); index++) {
            TableHeader header = of(index, rows.get(index));
            if (header.isPlausible() && (best == null || header.columns.size() > best.columns.size())) {
                best = header;
            }
        }
        return Optional.ofNullable(best);
    }

    static String key(String title) {
        return title.length() > LONGEST_TITLE
                ? ""
                : NOISE.matcher(title.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    boolean has(Heading heading) {
        return columns.containsKey(heading);
    }

    /** The column, or -1. */
    int column(Heading heading) {
        return columns.getOrDefault(heading, List.of(-1)).get(0);
    }

    private boolean isPlausible() {
        if (row.text(0).startsWith("#") && row.text(0).length() > 1) {
            return false;
        }
        if (has(Heading.DURATION)) {
            return columns.size() >= 2;
        }
        return has(Heading.JOB) && row.filled() >= 3;
    }

    private static TableHeader of(int index, TableRow row) {
        List<String> keys = row.cells().stream().map(TableHeader::key).toList();
        Map<Heading, List<Integer>> columns = new EnumMap<>(Heading.class);
        for (Heading heading : Heading.values()) {
            for (int column = 0; column < keys.size(); column++) {
                if (heading.isCalled(keys.get(column))) {
                    columns.computeIfAbsent(heading, unused -> new ArrayList<>())
                            .add(column);
                }
            }
        }
        fallBack(columns, keys, Heading.JOB, "order", "part", "product", "task", "name", "id");
        if (!columns.containsKey(Heading.DURATION) || columns.containsKey(Heading.MACHINE)) {
            fallBack(columns, keys, Heading.OPERATION, "task", "taskid", "order");
        }
        // Single letters may be machines, in a table with a column per machine.
        if (columns.containsKey(Heading.MACHINE) || !columns.containsKey(Heading.OPERATION)) {
            fallBack(columns, keys, Heading.DURATION, "p");
        }
        if (columns.containsKey(Heading.DURATION)) {
            fallBack(columns, keys, Heading.DUE, "d");
            fallBack(columns, keys, Heading.WEIGHT, "w");
        }
        return new TableHeader(index, row, columns);
    }

    /** Vague titles count only where no column has a clear one. */
    private static void fallBack(
            Map<Heading, List<Integer>> columns, List<String> keys, Heading heading, String... titles) {
        for (String title : titles) {
            int column = keys.indexOf(title);
            if (column >= 0 && !columns.containsValue(List.of(column))) {
                columns.putIfAbsent(heading, List.of(column));
            }
        }
    }
}
