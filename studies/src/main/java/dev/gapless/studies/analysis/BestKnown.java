package dev.gapless.studies.analysis;

import dev.gapless.core.InputException;
import dev.gapless.core.Status;
import dev.gapless.core.text.Decimals;
import dev.gapless.instances.source.Numbers;
import dev.gapless.instances.source.Place;
import dev.gapless.instances.source.Source;
import dev.gapless.studies.plan.Plan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Other people's values, by instance name. They are used only in reports. */
public final class BestKnown {
    public static final BestKnown NONE = new BestKnown();
    private static final List<String> NAMES = List.of("instance", "name");
    private static final List<String> VALUES = List.of(
            "upper", "bestknown", "best", "value", "objective", "optimum", "makespan", "ub", "upperbound", "bks");
    private static final List<String> BOUNDS = List.of("lower", "lb", "lowerbound", "bound");

    private static final String INFEASIBLE = Status.INFEASIBLE.label();

    private final Map<List<String>, Range> ranges = new HashMap<>();

    private BestKnown() {}

    /** A proven bound and a schedule's value, either of which may be absent, or the word that no schedule exists. */
    record Range(@Nullable BigDecimal lower, @Nullable BigDecimal upper, boolean infeasible) {
        static final Range NONE = new Range(null, null, false);
    }

    /** Reads a table with the columns instance and upper, and optionally lower and group. */
    public static BestKnown read(Path file, Consumer<String> notes) {
        Source source = Source.read(file, notes);
        String heading = source.text().strip().lines().findFirst().orElse("");
        char separator = heading.contains("\t") ? '\t' : heading.contains(";") ? ';' : ',';
        try (CSVParser parser = CSVParser.parse(
                source.text(),
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(separator)
                        .setTrim(true)
                        .get())) {
            BestKnown known = new BestKnown();
            Iterator<CSVRecord> rows = parser.iterator();
            List<String> header = rows.next().stream()
                    .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""))
                    .toList();
            if (Collections.disjoint(header, NAMES) || Collections.disjoint(header, VALUES)) {
                throw source.place()
                        .error("expected a header with the columns instance and upper, and optionally"
                                + " lower and group.");
            }
            while (rows.hasNext()) {
                Row row = new Row(header, rows.next().toList(), separator);
                new Place(source.name(), (int) parser.getCurrentLineNumber(), "").check(() -> known.add(row));
            }
            return known;
        } catch (IOException | UncheckedIOException malformed) {
            throw new InputException(
                    source.name() + ": a quotation mark is not closed; save the file again as CSV.", malformed);
        }
    }

    public boolean covers(Plan.Entry instance) {
        return !of(instance).equals(Range.NONE);
    }

    Range of(Plan.Entry instance) {
        return ranges.getOrDefault(
                List.of(instance.name(), instance.group()),
                ranges.getOrDefault(List.of(instance.name(), ""), Range.NONE));
    }

    private Range add(Row row) {
        if (row.cells.stream().skip(row.header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new InputException("the row has more cells than the header; write decimals with a point.");
        }
        boolean infeasible = Stream.of(BOUNDS, VALUES).map(row::text).anyMatch(INFEASIBLE::equalsIgnoreCase);
        Range range = new Range(row.number(BOUNDS), row.number(VALUES), infeasible);
        if (infeasible && range.upper != null) {
            throw new InputException("the row says infeasible, but has a schedule's value; correct one of them.");
        }
        if (range.lower != null && range.upper != null && range.lower.compareTo(range.upper) > 0) {
            throw new InputException("lower is above upper; correct one of them.");
        }
        Range before = ranges.put(List.of(row.text(NAMES), row.text(List.of("group"))), range);
        if (before != null && !before.equals(range)) {
            throw new InputException(Place.quote(row.text(NAMES))
                    + " appears twice with other values; keep one row, or add a group column.");
        }
        return range;
    }

    private record Row(List<String> header, List<String> cells, char separator) {
        String text(List<String> headings) {
            int column = headings.stream()
                    .mapToInt(header::indexOf)
                    .filter(index -> index >= 0)
                    .findFirst()
                    .orElse(cells.size());
            return column < cells.size() ? cells.get(column) : "";
        }

        @Nullable
        BigDecimal number(List<String> headings) {
            String text = text(headings);
            return text.isEmpty() || text.equals("-") || text.equalsIgnoreCase(INFEASIBLE)
                    ? null
                    : Decimals.nonNegative(
                            headings.get(0),
                            Numbers.decimal(headings.get(0), separator == ';' ? text.replace(',', '.') : text));
        }
    }
}
