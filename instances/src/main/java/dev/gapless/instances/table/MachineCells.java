package dev.gapless.instances.table;

import dev.gapless.instances.source.Place;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The machines that the cells of a machine column name. */
final class MachineCells {
    private final TableCells table;
    private final Map<String, List<String>> byCell = new HashMap<>();

    MachineCells(TableCells table) {
        this.table = table;
        int column = table.column(Heading.MACHINE);
        Map<String, TableRow> firstRows = new LinkedHashMap<>();
        table.rows().forEach(row -> firstRows.putIfAbsent(table.name(row, Heading.MACHINE), row));
        boolean lists = table.isChosen(column, ColumnChoices.MACHINE_LIST);
        boolean single = table.isChosen(column, ColumnChoices.MACHINE_NAME)
                || (!lists && table.title(column).equals(MachineLists.SINGLE_TITLE));
        MachineLists cells = new MachineLists(firstRows.keySet());
        firstRows.forEach((cell, row) -> {
            if (single || !cells.isDoubtful(cell)) {
                byCell.put(cell, List.of(cell));
            } else if (lists && !cells.isOpen(cell)) {
                byCell.put(
                        cell,
                        cells.listed(cell).orElseThrow().stream().distinct().toList());
            } else {
                String remedy = cells.isOpen(cell)
                        ? "Give each machine a row of its own, with the same operation number"
                        : "If any one of them can do the operation, pass "
                                + table.option(List.of(column), ColumnChoices.MACHINE_LIST);
                throw table.at(row, column)
                        .error(Place.quote(cell) + " looks like a list of several machines. " + remedy
                                + ". If it is one machine's name, pass "
                                + table.option(List.of(column), ColumnChoices.MACHINE_NAME) + ".");
            }
        });
    }

    List<String> of(TableRow row) {
        return Objects.requireNonNull(byCell.get(table.name(row, Heading.MACHINE)));
    }

    Stream<String> names() {
        return table.rows().stream().flatMap(row -> of(row).stream());
    }
}
