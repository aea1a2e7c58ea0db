package dev.gapless.instances.table;

import dev.gapless.core.InputException;
import dev.gapless.instances.source.Place;
import dev.gapless.instances.source.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Cuts text into cells, at the separator that gives the best header. */
final class DelimitedText {
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;|\\t])");
    private static final int EARLY_CHARACTERS = 1 << 16;
    private static final int MOST_COLUMNS = 16_384;

    private DelimitedText() {}

    /** The first rows only, which is enough to tell a table from other text. */
    static Optional<CellSheet> preview(Source source, ColumnChoices choices) {
        String early = early(source);
        CellSheet best = null;
        for (char separator : separators(early).toCharArray()) {
            List<TableRow> rows = rows(source.place(), early, separator, true);
            TableHeader header = TableHeader.find(rows, choices).orElse(null);
            if (header != null
                    && (best == null || header.score() > best.header().score())) {
                best = new CellSheet(source.stem(), source.place(), separator, rows, header, new BitSet());
            }
        }
        return Optional.ofNullable(best);
    }

    static CellSheet read(Source source, ColumnChoices choices) {
        CellSheet early = preview(source, choices).orElseThrow(() -> noHeader(source, choices));
        // Counted beforehand, as the parser holds a whole row in memory.
        TableRow.requireRoom(
                source.place(),
                0,
                source.text().chars().filter(c -> c == early.separator()).count());
        List<TableRow> rows = rows(source.place(), source.text(), early.separator(), false);
        TableHeader header = TableHeader.find(rows, choices).orElseThrow(() -> noHeader(source, choices));
        return new CellSheet(early.name(), early.place(), early.separator(), rows, header, new BitSet());
    }

    private static String early(Source source) {
        return source.text()
                .substring(0, Math.min(EARLY_CHARACTERS, source.text().length()));
    }

    private static String separators(String early) {
        Matcher declared = DECLARED.matcher(early);
        return declared.lookingAt() ? declared.group(1) : ",;\t|";
    }

    private static InputException noHeader(Source source, ColumnChoices choices) {
        String early = early(source);
        List<TableRow> mostCells = separators(early)
                .chars()
                .mapToObj(separator -> rows(source.place(), early, (char) separator, true))
                .max(Comparator.comparingLong(
                        rows -> rows.stream().mapToLong(TableRow::filled).sum()))
                .orElseThrow();
        return source.error(TableHeader.missing(mostCells, choices));
    }

    private static List<TableRow> rows(Place file, String text, char separator, boolean preview) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get();
        List<TableRow> rows = new ArrayList<>();
        BitSet untyped = new BitSet();
        int number = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord cells : parser) {
                TableRow row = new TableRow(++number, List.of(cells.values()), untyped);
                if (row.filled() > 0) {
                    rows.add(row);
                }
                if (preview && rows.size() > TableHeader.EARLY_ROWS) {
                    break;
                }
                TableRow.requireRoom(file, rows.size(), 0);
                if (!preview && cells.size() > MOST_COLUMNS) {
                    throw file.error("row " + number + " is too long; expected at most " + MOST_COLUMNS + " columns.");
                }
            }
        } catch (IOException | UncheckedIOException broken) {
            if (!preview) {
                throw file.error("row " + (number + 1) + " has a quotation mark out of place; close each quoted cell,"
                        + " and double the marks inside it.");
            }
        }
        return rows;
    }
}
