package dev.gapless.instances.table;

import dev.gapless.instances.source.Place;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Columns that tell a job's operations apart by name, or by numbers under a title that we do not know. */
record OperationNames(TableCells table, int column) {
    private static final Pattern LABEL = Pattern.compile("(\\D{0,20}+)(\\d{1,18}+)");
    private static final Set<String> VAGUE = Set.of("name", "description", "desc");

    /** Without an operation column each row is an operation, in order. An unread column must not say otherwise. */
    void requireNoOtherOrder(List<List<TableRow>> routes) {
        String title = table.title(column);
        boolean named = Vocabulary.OPERATION.isIn(title) && !Vocabulary.TIME.isIn(title);
        boolean unknown = VAGUE.contains(TableHeader.key(title))
                || !(Vocabulary.DESCRIPTIVE.isIn(title) || Vocabulary.TIME.isIn(title));
        boolean filled = table.cells(column).noneMatch(String::isEmpty);
        if (!named && !(unknown && filled && table.variesWithinAJob(column))) {
            return;
        }
        boolean ordinal = named || routes.stream().allMatch(this::countsRows);
        for (List<TableRow> rows : routes) {
            Optional<TableRow> odd = repeated(rows, named).or(() -> ordinal ? outOfOrder(rows) : Optional.empty());
            if (odd.isPresent()) {
                throw table.at(odd.get(), column)
                        .error(Place.quote(odd.get().text(column)) + " repeats or is out of order within its job, and"
                                + " there is no operation column. If this column tells the operation, so that rows"
                                + " which share it are alternative machines, pass "
                                + table.option(List.of(column), Heading.OPERATION.label())
                                + ". If each row is the next operation, pass "
                                + table.option(List.of(column), ColumnChoices.IGNORE) + ".");
            }
        }
    }

    /** A route's operations, in the order of the rows. Adjacent rows with one name are alternatives. */
    List<List<TableRow>> operations(List<TableRow> rows) {
        outOfOrder(rows).ifPresent(row -> {
            throw table.at(row, column)
                    .error("named operations are taken in the order of the rows, but " + Place.quote(row.text(column))
                            + " follows a higher number; sort the rows, or number the operations 1, 2, 3.");
        });
        List<List<TableRow>> operations = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        String last = "";
        for (TableRow row : rows) {
            String name = table.name(row, Heading.OPERATION);
            if (seen.add(name)) {
                operations.add(new ArrayList<>());
            } else if (!name.equals(last)) {
                throw table.at(row, column)
                        .error(Place.quote(name) + " returns after another operation; put alternatives in adjacent"
                                + " rows, or give a second visit its own name.");
            }
            operations.get(operations.size() - 1).add(row);
            last = name;
        }
        return operations;
    }

    /** A second visit to the same machine is no alternative. */
    private Optional<TableRow> repeated(List<TableRow> rows, boolean anywhere) {
        int machine = table.column(Heading.MACHINE);
        Set<String> names = new HashSet<>();
        Set<List<String>> visits = new HashSet<>();
        String last = "";
        for (TableRow row : rows) {
            String name = row.text(column);
            boolean again = !names.add(name) && !name.isEmpty() && (anywhere || name.equals(last));
            if (visits.add(List.of(name, row.text(machine))) && again) {
                return Optional.of(row);
            }
            last = name;
        }
        return Optional.empty();
    }

    private Optional<TableRow> outOfOrder(List<TableRow> rows) {
        return IntStream.range(1, rows.size())
                .filter(at -> {
                    Matcher before = LABEL.matcher(rows.get(at - 1).text(column));
                    Matcher here = LABEL.matcher(rows.get(at).text(column));
                    return before.matches()
                            && here.matches()
                            && before.group(1).equals(here.group(1))
                            && new BigInteger(before.group(2)).compareTo(new BigInteger(here.group(2))) > 0;
                })
                .mapToObj(rows::get)
                .findFirst();
    }

    /** Whether the cells are 1, 2, 3 or 0, 1, 2 or 10, 20, 30, in any order. */
    private boolean countsRows(List<TableRow> rows) {
        Set<String> cells = rows.stream().map(row -> row.text(column)).collect(Collectors.toSet());
        return IntStream.of(0, 1, 10)
                .anyMatch(first -> IntStream.range(0, cells.size())
                        .allMatch(at -> cells.contains(Integer.toString(first + at * Math.max(1, first)))));
    }
}
