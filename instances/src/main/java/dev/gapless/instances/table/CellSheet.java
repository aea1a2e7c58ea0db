package dev.gapless.instances.table;

import dev.gapless.instances.source.Located;
import dev.gapless.instances.source.Place;
import java.util.BitSet;
import java.util.List;

/** A sheet or a text file cut into cells. The separator is {@link #WORKBOOK} for a sheet. */
record CellSheet(
        String name, Place place, char separator, List<TableRow> rows, TableHeader header, BitSet hiddenColumns)
        implements Located {
    static final char WORKBOOK = 0;

    List<TableRow> body() {
        return rows.subList(header.index() + 1, rows.size());
    }
}
