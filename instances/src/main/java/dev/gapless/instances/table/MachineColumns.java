package dev.gapless.instances.table;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.text.Decimals;
import dev.gapless.instances.source.Place;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The durations of a shop with a column per machine. */
final class MachineColumns {
    private static final Pattern CANNOT = Pattern.compile("(?i)'?[\\p{Pd}\\x{2212}]*+|n/?a");
    private static final Pattern TIMED = Pattern.compile("[(=#\\p{Nd}]");
    private static final Pattern NO_MACHINE = Pattern.compile("|no|nr|id|row|index|notes?|comments?|remarks?"
            + "|description|customer|total|sum|min|max|average|qty|quantity"
            + "|cost|price");

    private final TableCells table;
    private final List<Integer> columns = new ArrayList<>();

    MachineColumns(TableCells table, Consumer<String> notes) {
        this.table = table;
        Set<Integer> known = Stream.of(Heading.values()).map(table::column).collect(Collectors.toSet());
        Set<String> names = new LinkedHashSet<>();
        for (int column = 0; column < table.width(); column++) {
            if (!known.contains(column) && isMachine(column)) {
                columns.add(column);
                if (!names.add(table.title(column))) {
                    throw table.error("two columns are called " + Place.quote(table.title(column))
                            + "; give each machine its own name.");
                }
            }
        }
        if (columns.isEmpty()) {
            table.require(Heading.DURATION);
        }
        requireEvidence();
        notes.accept("took these columns as machines: "
                + names.stream().map(Place::quote).collect(Collectors.joining(", ")) + ".");
    }

    static boolean meansCannot(String cell) {
        return CANNOT.matcher(cell).matches();
    }

    List<Integer> columns() {
        return columns;
    }

    List<ShopInstance.Option> options(TableRow row) {
        List<Integer> able = columns.stream()
                .filter(column -> !meansCannot(row.text(column)))
                .toList();
        if (able.isEmpty()) {
            throw table.at(row, -1).error("no machine can do this operation; give it a duration on at least one.");
        }
        List<ShopInstance.Option> options = new ArrayList<>();
        for (int column : able) {
            BigDecimal duration = table.number(row, column, "duration", Decimals::nonNegative);
            if (duration.signum() == 0 && able.size() > 1) {
                throw table.at(row, column)
                        .error("0 may mean \"cannot\" or \"takes no time\"; write a dash for the"
                                + " first, or use machine and duration columns for the second.");
            }
            options.add(new ShopInstance.Option(table.title(column), duration));
        }
        return options;
    }

    private void requireEvidence() {
        MachineEvidence evidence = new MachineEvidence(table, columns);
        if (evidence.arePairs()) {
            throw table.at(table.header(), -1)
                    .error("the columns seem to be pairs of a machine and its time, which are not read; write a row for"
                            + " each alternative, under the titles machine and duration. Only if every column is a"
                            + " machine of its own, pass " + table.option(columns, ColumnChoices.MACHINE_TIMES) + ".");
        }
        List<Integer> doubtful = columns.stream()
                .filter(column -> !table.isChosen(column) && (table.isHidden(column) || !evidence.supports(column)))
                .toList();
        if (doubtful.isEmpty()) {
            return;
        }
        String otherwise = doubtful.size() == columns.size()
                ? " Otherwise the table needs one machine column and one duration column, with a row for each"
                        + " alternative." + table.advice(Heading.DURATION)
                : " To leave them out, pass " + table.option(doubtful, ColumnChoices.IGNORE) + ".";
        throw table.at(table.header(), -1)
                .error("the header has no duration column, and nothing shows that these are machines: "
                        + doubtful.stream()
                                .map(column -> table.describe(column) + (table.isHidden(column) ? " (hidden)" : ""))
                                .collect(Collectors.joining(", "))
                        + ". If each holds the durations on one machine, pass "
                        + table.option(doubtful, ColumnChoices.MACHINE_TIMES) + "." + otherwise);
    }

    private boolean isMachine(int column) {
        String title = table.title(column);
        if (table.isChosen(column) && !(title.isEmpty() && table.isChosen(column, ColumnChoices.MACHINE_TIMES))) {
            return table.isChosen(column, ColumnChoices.MACHINE_TIMES);
        }
        boolean numbers = table.rows().stream().anyMatch(row -> NumberStyle.isNumber(row.text(column)));
        if (numbers && table.title(column).isEmpty() && column > table.column(Heading.JOB)) {
            throw table.at(table.rows().get(0), column).error("this column has no title; name its machine.");
        }
        // A cell such as "5 min" marks a machine too, so that it is refused rather than dropped.
        boolean timed = numbers
                || table.rows().stream()
                        .map(row -> row.text(column))
                        .anyMatch(text -> TIMED.matcher(text).lookingAt());
        boolean descriptive = Stream.of(Vocabulary.DESCRIPTIVE, Vocabulary.DUE, Vocabulary.WEIGHT)
                        .anyMatch(words -> words.isIn(title))
                && Stream.of(Vocabulary.MACHINE, Vocabulary.EQUIPMENT, Vocabulary.TIME)
                        .noneMatch(words -> words.isIn(title))
                && !MachineEvidence.hasDash(table, column);
        return timed
                && !descriptive
                && UnreadColumns.constraint(title).isEmpty()
                && !NO_MACHINE.matcher(TableHeader.key(title)).matches();
    }
}
