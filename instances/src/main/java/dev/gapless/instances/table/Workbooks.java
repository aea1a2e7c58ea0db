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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the sheets of an .xlsx file. Only this class touches the library, so other input never loads it. */
final class Workbooks {

    /** Spreadsheets show 15 digits; the rest is binary noise, as in 0.30000000000000004. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].");
    private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[dmyhsวดปชนท]");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h++|m++|s++)]");

    private final Place file;
    private final WorkbookSettings settings = new WorkbookSettings();
    private long rowCount;
    private long cellCount;

    Workbooks(Place file) {
        this.file = file;
    }

    /** The sheets that are not empty. */
    List<SheetChoice.Page> pages(byte[] bytes) {
        if (bytes.length >= 8 && ReadableWorkbook.isOLE2Header(bytes)) {
            throw file.error("this is an old .xls workbook or has a password; save it as plain .xlsx or CSV.");
        }
        try {
            boolean styled = new WorkbookParts(file, settings)
                    .check(bytes).stream().anyMatch(name -> name.endsWith("styles.xml"));
            try (var book = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, false))) {
                List<SheetChoice.Page> pages = new ArrayList<>();
                for (Sheet sheet : book.getSheets().toList()) {
                    pages.add(page(sheet));
                }
                return pages.stream().filter(page -> !page.rows().isEmpty()).toList();
            }
        } catch (InputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException broken) {
            // The library reports damage with unchecked exceptions of many kinds.
            throw new InputException(
                    file + ": this is not a readable .xlsx workbook; save it again as .xlsx or CSV.", broken);
        }
    }

    private SheetChoice.Page page(Sheet sheet) throws IOException {
        List<TableRow> rows = new ArrayList<>();
        int hidden = 0;
        List<Runnable> zeroResults = new ArrayList<>();
        boolean calculated = false;
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
                Row row = each.next();
                cellCount += row.getCellCount();
                TableRow.requireRoom(file, rowCount, cellCount);
                List<String> cells = new ArrayList<>();
                BitSet typed = new BitSet();
                for (Cell cell : row) {
                    int column = cells.size();
                    cells.add(cell == null ? "" : text(cell, typed, column));
                    if (cell != null && cell.getFormula() != null) {
                        if (cells.get(column).equals("0")) {
                            zeroResults.add(() -> cells.set(column, UnusableCell.UNCALCULATED.text()));
                        } else {
                            calculated |= cell.getValue() != null;
                        }
                    }
                }
                TableRow converted = new TableRow(row.getRowNum(), cells, typed);
                if (converted.filled() > 0) {
                    rows.add(converted);
                    rowCount++;
                    hidden += row.isHidden() ? 1 : 0;
                }
            }
        }
        // A formula's 0 is believed only beside signs that the workbook was calculated.
        if (settings.awaitsCalculation() || !calculated) {
            zeroResults.forEach(Runnable::run);
        }
        return new SheetChoice.Page(
                sheet.getName(),
                sheet.getVisibility() != SheetVisibility.VISIBLE,
                rows,
                hidden,
                settings.hiddenColumns(sheet.getId()));
    }

    private String text(Cell cell, BitSet typed, int column) {
        if (cell.getFormula() != null
                && (cell.getValue() == null || settings.isOutdated())
                && cell.getType() != CellType.ERROR) {
            return UnusableCell.UNCALCULATED.text();
        }
        if (cell.getValue() instanceof BigDecimal number) {
            if (isDate(cell)) {
                return UnusableCell.TIME.text();
            }
            typed.set(column);
            String shown = number.round(SHOWN).toString();
            return Numbers.parse(shown).map(BigDecimal::toPlainString).orElse(shown);
        }
        if (cell.getType() == CellType.ERROR) {
            return Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
        }
        return cell.getText();
    }

    private static boolean isDate(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        boolean western = (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
        boolean eastAsian = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        boolean thai = id >= 71 && id <= 81;
        return western
                || eastAsian
                || thai
                || ELAPSED.matcher(QUOTED.matcher(format).replaceAll("")).find()
                || DATE_LETTERS
                        .matcher(FORMAT_LITERALS.matcher(format).replaceAll(""))
                        .find();
    }
}
