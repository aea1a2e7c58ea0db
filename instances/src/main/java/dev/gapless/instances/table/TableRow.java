package dev.gapless.instances.table;

import dev.gapless.instances.source.Place;
import java.util.BitSet;
import java.util.List;

/** A row that is not empty, numbered as a spreadsheet shows it. {@code typed} marks a workbook's true numbers. */
record TableRow(int number, List<String> cells, BitSet typed) {
    static final int MOST_ROWS = 500_000;
    static final int MOST_CELLS = 4_000_000;

    String raw(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    String text(int column) {
        return CellText.trim(raw(column));
    }

    long filled() {
        return cells.stream().filter(cell -> !CellText.trim(cell).isEmpty()).count();
    }

    static void requireRoom(Place file, long rows, long cells) {
        if (rows > MOST_ROWS || cells > MOST_CELLS) {
            throw file.error(
                    "the table is too large; expected at most " + MOST_ROWS + " rows and " + MOST_CELLS + " cells.");
        }
    }
}
