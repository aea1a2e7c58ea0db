package dev.gapless.instances.table;

import dev.gapless.core.InputException;
import dev.gapless.instances.source.Located;
import dev.gapless.instances.source.Numbers;
import dev.gapless.instances.source.Place;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table's cells by meaning. Every complaint names the row and the column. */
final class TableCells implements Located {
    private static final int MOST_LISTED = 40;
    private static final Pattern UNIT =
            Pattern.compile("(?i)(?:^|[(\\[ _])(s|secs?|seconds|mins?|minutes|h|hrs?|hours|days?|weeks?)[)\\]]?$");

    private final CellSheet grid;
    private final Consumer<String> notes;
    private final NumberStyle style;
    private final int width;

    TableCells(CellSheet grid, Consumer<String> notes) {
        this.grid = grid;
        this.notes = notes;
        this.style = new NumberStyle(grid.separator(), notes);
        this.width =
                grid.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        TableRow.requireRoom(grid.place(), 0, (long) width * rows().size());
        if (rows().isEmpty()) {
            throw grid.error("there are no rows under the header; expected at least one job.");
        }
        requireChosenColumns();
        grid.header().columns().forEach((heading, columns) -> {
            if (columns.size() > 1) {
                throw at(grid.header().row(), columns.get(1))
                        .error("this and " + describe(columns.get(0)) + " both mean " + heading.label()
                                + "; rename or remove one, or pass "
                                + option(columns.subList(1, columns.size()), ColumnChoices.IGNORE) + ".");
            }
        });
        String durations = unit(Heading.DURATION);
        String dues = unit(Heading.DUE);
        if (!durations.isEmpty() && !dues.isEmpty() && !durations.equals(dues)) {
            throw at(grid.header().row(), column(Heading.DUE))
                    .error("due dates and durations are in different units; convert them to one.");
        }
    }

    List<TableRow> rows() {
        return grid.body();
    }

    @Override
    public Place place() {
        return grid.place();
    }

    int width() {
        return width;
    }

    boolean has(Heading heading) {
        return grid.header().has(heading);
    }

    int column(Heading heading) {
        return grid.header().column(heading);
    }

    String title(int column) {
        return CellText.name(grid.header().row().raw(column));
    }

    TableRow header() {
        return grid.header().row();
    }

    Stream<String> cells(int column) {
        return rows().stream().map(row -> row.text(column));
    }

    boolean isHidden(int column) {
        return grid.hiddenColumns().get(column);
    }

    /** Whether --columns says what the column means. */
    boolean isChosen(int column) {
        return grid.header().chosen().containsKey(column);
    }

    boolean isChosen(int column, String meaning) {
        return meaning.equals(grid.header().chosen().get(column));
    }

    boolean variesWithinAJob(int column) {
        Map<String, String> byJob = new HashMap<>();
        int job = column(Heading.JOB);
        return job >= 0
                && rows().stream()
                        .filter(row -> !row.text(column).isEmpty())
                        .anyMatch(row -> !byJob.computeIfAbsent(row.text(job), unused -> row.text(column))
                                .equals(row.text(column)));
    }

    /** The --columns option that gives these columns this meaning. */
    String option(Collection<Integer> columns, String meaning) {
        return grid.header()
                .choices()
                .with(header(), columns.stream().collect(Collectors.toMap(column -> column, column -> meaning)));
    }

    /** A sentence on how to name the missing column, if any title is unknown. */
    String advice(Heading missing) {
        Map<Integer, String> guesses = new HashMap<>(grid.header().guesses());
        if (Collections.frequency(guesses.values(), ColumnChoices.UNKNOWN) == 1
                && !guesses.containsValue(missing.label())
                && guesses.keySet().stream()
                        .allMatch(column ->
                                UnreadColumns.constraint(title(column)).isEmpty())) {
            guesses.replaceAll((column, guess) -> guess.equals(ColumnChoices.UNKNOWN) ? missing.label() : guess);
        }
        boolean helps = guesses.containsValue(missing.label()) || guesses.containsValue(ColumnChoices.UNKNOWN);
        return !helps
                ? ""
                : " To say what the columns mean, pass "
                        + grid.header().choices().with(header(), guesses) + ".";
    }

    void require(Heading... headings) {
        for (Heading heading : headings) {
            if (!has(heading)) {
                throw at(grid.header().row(), -1)
                        .error("the header has no " + heading.label() + " column; add one, or rename yours."
                                + advice(heading));
            }
        }
    }

    /** Declares the columns that will be read, learns the decimal mark from them, and notes all others.
     * It refuses those that would change the answer, given which {@code costs} matter, and returns the rest. */
    List<Integer> use(List<Integer> machineColumns, Set<Heading> costs, Heading... headings) {
        Set<Integer> used = new HashSet<>(machineColumns);
        Stream.of(headings).map(this::column).forEach(used::add);
        List<Integer> ignored = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            if (!used.contains(column)) {
                if (isChosen(column) && !isChosen(column, ColumnChoices.IGNORE)) {
                    throw at(header(), column)
                            .error("--columns gives this a meaning that this kind of table does not have; pass "
                                    + option(List.of(column), ColumnChoices.IGNORE) + ", or another --problem.");
                }
                if (isChosen(column) || isFilledExtra(column)) {
                    ignored.add(column);
                }
            } else if (column != column(Heading.JOB) && column != column(Heading.MACHINE)) {
                for (TableRow row : rows()) {
                    style.observe(row.typed().get(column) ? "" : row.text(column));
                }
            }
        }
        new UnreadColumns(this, costs).requireHarmless(ignored);
        used.stream()
                .filter(column -> column >= 0 && isHidden(column))
                .sorted()
                .forEach(column -> notes.accept(describe(column) + " is hidden, and counts too."));
        if (grid.header().index() > 0) {
            notes.accept("took row " + grid.header().row().number() + " as the header, and ignored those above it.");
        }
        if (!ignored.isEmpty()) {
            notes.accept("ignored " + ignored.stream().map(this::describe).collect(Collectors.joining(", ")) + ".");
        }
        return ignored;
    }

    String name(TableRow row, Heading heading) {
        int column = column(heading);
        if (heading == Heading.JOB && CellText.isTotal(row.text(column))) {
            throw at(row, column).error("this looks like a row of totals; remove it, or rename the job.");
        }
        requireUsable(row, column);
        String name = CellText.name(row.raw(column));
        if (name.isBlank()) {
            throw at(row, column).error("the " + heading.label() + " is empty; name it in every row.");
        }
        return name;
    }

    BigDecimal number(TableRow row, int column, String what, BiFunction<String, BigDecimal, BigDecimal> rule) {
        requireUsable(row, column);
        String text = row.text(column);
        try {
            return rule.apply(what, row.typed().get(column) ? Numbers.decimal(what, text) : style.read(what, text));
        } catch (InputException complaint) {
            throw at(row, column).error(String.valueOf(complaint.getMessage()));
        }
    }

    BigDecimal number(TableRow row, Heading heading, BiFunction<String, BigDecimal, BigDecimal> rule) {
        return number(row, column(heading), heading.label(), rule);
    }

    int count(TableRow row, Heading heading, int least) {
        return number(
                        row,
                        heading,
                        (what, value) -> BigDecimal.valueOf(
                                Numbers.whole(what, value.toPlainString(), least, Integer.MAX_VALUE)))
                .intValue();
    }

    /** The value on which all the rows that fill the column agree. */
    <T> Optional<T> constant(List<TableRow> rows, Heading heading, Function<TableRow, T> reader) {
        int column = column(heading);
        List<TableRow> filled =
                rows.stream().filter(row -> !row.text(column).isEmpty()).toList();
        Optional<T> first = filled.stream().findFirst().map(reader);
        for (TableRow row : filled) {
            if (!first.equals(Optional.of(reader.apply(row)))) {
                throw at(row, column)
                        .error(heading.label() + " is " + Place.quote(row.text(column)) + " here but "
                                + Place.quote(filled.get(0).text(column)) + " in row "
                                + filled.get(0).number()
                                + "; make them agree.");
            }
        }
        return first;
    }

    /** A cell's place, or the row's for column -1. */
    Place at(TableRow row, int column) {
        return new Place(place().toString(), 0, "row " + row.number() + (column < 0 ? "" : ", " + describe(column)));
    }

    private void requireUsable(TableRow row, int column) {
        UnusableCell.complaint(row.raw(column)).ifPresent(complaint -> {
            throw at(row, column).error(complaint);
        });
    }

    /** A column to ignore may be absent, so that one option serves many files. */
    private void requireChosenColumns() {
        for (ColumnChoices.Choice choice : grid.header().choices().all()) {
            if (choice.columns(header()).stream().noneMatch(column -> column < width)) {
                String absent = "--columns names " + Place.quote(choice.title()) + ", which is not in the header";
                if (!choice.meaning().equals(ColumnChoices.IGNORE)) {
                    throw at(header(), -1)
                            .error(absent + "; expected one of "
                                    + header().cells().stream()
                                            .filter(title -> !title.isBlank())
                                            .limit(MOST_LISTED)
                                            .map(Place::quote)
                                            .collect(Collectors.joining(", "))
                                    + ".");
                }
                notes.accept(absent + ".");
            }
        }
    }

    private boolean isFilledExtra(int column) {
        if (!title(column).isEmpty()) {
            return true;
        }
        boolean filled = false;
        for (TableRow row : rows()) {
            filled |= !row.text(column).isEmpty();
            boolean mayBeShifted = grid.separator() != CellSheet.WORKBOOK && column > column(Heading.DURATION);
            if (mayBeShifted && column > 0 && NumberStyle.isNumber(row.text(column))) {
                throw at(row, column)
                        .error("this number has no column title; add one, or quote cells that"
                                + " hold the separator, such as \"1,5\".");
            }
            if (mayBeShifted && filled && column >= grid.header().row().cells().size()) {
                throw at(row, column)
                        .error("the row is longer than the header; title this column, or quote cells"
                                + " that hold the separator.");
            }
        }
        return filled;
    }

    private String unit(Heading heading) {
        Matcher unit = UNIT.matcher(title(column(heading)));
        return unit.find() ? unit.group(1).substring(0, 1).toLowerCase(Locale.ROOT) : "";
    }

    String describe(int column) {
        return "column " + ColumnChoices.letters(column)
                + (title(column).isEmpty() ? "" : " " + Place.quote(title(column)));
    }
}
