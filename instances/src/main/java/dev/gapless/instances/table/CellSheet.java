package dev.gapless.instances.table;

import dev.gapless.instances.source.Place;
import java.util.List;

/** A sheet or a text file cut into cells. The separator is {@link #WORKBOOK} for a sheet. */
record CellSheet(String name, Place place, char separator, List<TableRow> rows, TableHeader header) {
    static final char WORKBOOK = 0;
    static final String NO_HEADER = "found no header in the first " + TableHeader.EARLY_ROWS
            + " rows; expected column titles such as job, machine, duration or job, duration, due.";

    List<TableRow> body() {
        return rows.subList(header.index() + 1, rows.size());
    }
}
