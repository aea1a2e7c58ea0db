package dev.gapless.instances.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The row of column titles, at {@code index} among the rows.
 *
 * @param columns the columns that claim each meaning
 * @param chosen the meanings that {@code choices} give to columns of this row
 */
record TableHeader(
        int index,
        TableRow row,
        Map<Heading, List<Integer>> columns,
        ColumnChoices choices,
        Map<Integer, String> chosen) {
    static final int EARLY_ROWS = 30;
    private static final int LONGEST_TITLE = 80;
    private static final Pattern NOISE = Pattern.compile("[(\\[].*|[^\\p{L}\\p{N}]");

    /** The early row with the most known titles, as a title row may hold one or two by chance. */
    static Optional<TableHeader> find(List<TableRow> rows, ColumnChoices choices) {
        TableHeader best = null;
        for (int index = 0; index < Math.min(EARLY_ROWS, rows.size()); index++) {
            TableHeader header = of(index, rows.get(index), choices);
            if (header.isPlausible() && (best == null || header.score() > best.score())) {
                best = header;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The complaint when {@link #find} fails, with the option that would make the likeliest row a header. */
    static String missing(List<TableRow> rows, ColumnChoices choices) {
        String complaint = "found no header in the first " + EARLY_ROWS
                + " rows; expected column titles such as job, machine, duration or job, duration, due.";
        return rows.stream()
                .limit(EARLY_ROWS)
                .filter(row -> row.filled() > 1 && row.cells().stream().noneMatch(NumberStyle::isNumber))
                .max(Comparator.comparingLong(TableRow::filled))
                .map(row -> complaint + " If row " + row.number() + " is the header, say what it means: "
                        + choices.with(row, of(0, row, choices).guesses()) + ".")
                .orElse(complaint);
    }

    /** A likely meaning for each title that has none. */
    Map<Integer, String> guesses() {
        Set<Integer> known = new HashSet<>(chosen.keySet());
        columns.values().forEach(known::addAll);
        Set<String> taken =
                columns.keySet().stream().map(Heading::label).collect(Collectors.toCollection(HashSet::new));
        Map<Integer, String> guesses = new HashMap<>();
        for (int column = 0; column < row.cells().size(); column++) {
            String title = row.text(column);
            if (!known.contains(column) && !title.isEmpty()) {
                String guess = UnreadColumns.constraint(title).isPresent()
                        ? ColumnChoices.UNKNOWN
                        : ColumnChoices.guess(title);
                if (!guess.equals(ColumnChoices.UNKNOWN) && taken.add(guess)) {
                    guesses.put(column, guess);
                } else if (!Vocabulary.DESCRIPTIVE.isIn(title)) {
                    guesses.put(column, ColumnChoices.UNKNOWN);
                }
            }
        }
        return guesses;
    }

    int score() {
        return columns.size() + chosen.size();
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

    private static TableHeader of(int index, TableRow row, ColumnChoices choices) {
        Map<Heading, List<Integer>> columns = new EnumMap<>(Heading.class);
        Map<Integer, String> chosen = new HashMap<>();
        for (ColumnChoices.Choice choice : choices.all()) {
            for (int column : choice.columns(row)) {
                chosen.put(column, choice.meaning());
                choice.heading()
                        .ifPresent(heading -> columns.computeIfAbsent(heading, unused -> new ArrayList<>())
                                .add(column));
            }
        }
        List<String> keys = IntStream.range(0, row.cells().size())
                .mapToObj(column -> chosen.containsKey(column) ? "" : key(row.raw(column)))
                .toList();
        for (Heading heading : Heading.values()) {
            if (columns.containsKey(heading)) {
                continue;
            }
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
        return new TableHeader(index, row, columns, choices, chosen);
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
