package dev.gapless.instances.table;

import dev.gapless.core.InputException;
import dev.gapless.instances.source.Numbers;
import dev.gapless.instances.source.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** Reads the sheets of an .xlsx file. Only this class touches the library, so other input never loads it. */
final class Workbooks {

    /** Spreadsheets show 15 digits; the rest is binary noise, as in 0.30000000000000004. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].");
    private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[dmyhs]");

    private final Place file;
    private final Consumer<String> notes;
    private long rowCount;
    private long cellCount;

    Workbooks(Place file, Consumer<String> notes) {
        this.file = file;
        this.notes = notes;
    }

    /** The sheets that hold a table, each under its own name. */
    List<CellSheet> tables(byte[] bytes) {
        if (bytes.length >= 8 && ReadableWorkbook.isOLE2Header(bytes)) {
            throw file.error("this is an old .xls workbook or has a password; save it as plain .xlsx or CSV.");
        }
        try {
            boolean styled =
                    new WorkbookParts(file).check(bytes).stream().anyMatch(name -> name.endsWith("styles.xml"));
            try (var book = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, false))) {
                List<CellSheet> grids = new ArrayList<>();
                for (Sheet sheet : book.getSheets().toList()) {
                    Place place = new Place(file.source(), 0, "sheet " + Place.quote(sheet.getName()));
                    List<TableRow> rows = rows(sheet);
                    TableHeader.find(rows)
                            .ifPresent(header ->
                                    grids.add(new CellSheet(sheet.getName(), place, CellSheet.WORKBOOK, rows, header)));
                }
                return grids;
            }
        } catch (InputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException broken) {
            // The library reports damage with unchecked exceptions of many kinds.
            throw new InputException(
                    file + ": this is not a readable .xlsx workbook; save it again as .xlsx or CSV.", broken);
        }
    }

    private List<TableRow> rows(Sheet sheet) throws IOException {
        List<TableRow> rows = new ArrayList<>();
        int hidden = 0;
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
                Row row = each.next();
                cellCount += row.getCellCount();
                TableRow.requireRoom(file, rowCount, cellCount);
                List<String> cells = new ArrayList<>();
                BitSet typed = new BitSet();
                for (Cell cell : row) {
                    cells.add(cell == null ? "" : text(cell, typed, cells.size()));
                }
                TableRow converted = new TableRow(row.getRowNum(), cells, typed);
                if (converted.filled() > 0) {
                    rows.add(converted);
                    rowCount++;
                    hidden += row.isHidden() ? 1 : 0;
                }
            }
        }
        if (hidden > 0) {
            notes.accept("sheet " + Place.quote(sheet.getName()) + " has " + hidden + " hidden rows, which count too.");
        }
        return rows;
    }

    private static String text(Cell cell, BitSet typed, int column) {
        if (cell.getValue() instanceof BigDecimal number) {
            if (isDate(cell)) {
                return "(a date or time of day)";
            }
            typed.set(column);
            String shown = number.round(SHOWN).toString();
            return Numbers.parse(shown).map(BigDecimal::toPlainString).orElse(shown);
        }
        if (cell.getType() == CellType.ERROR) {
            return Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
        }
        return cell.getValue() == null && cell.getFormula() != null ? "=" + cell.getFormula() : cell.getText();
    }

    private static boolean isDate(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        boolean builtIn = (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
        return builtIn
                || DATE_LETTERS
                        .matcher(FORMAT_LITERALS.matcher(format).replaceAll(""))
                        .find();
    }
}
