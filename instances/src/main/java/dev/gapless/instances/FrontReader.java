package dev.gapless.instances;

import dev.gapless.core.Criterion;
import dev.gapless.core.InputException;
import dev.gapless.core.text.Decimals;
import dev.gapless.instances.json.JsonTree;
import dev.gapless.instances.source.Numbers;
import dev.gapless.instances.source.Place;
import dev.gapless.instances.source.Source;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Reads anyone's front: our JSON, or a row of numbers per point, with an optional header and # comments. */
public final class FrontReader {
    private static final MathContext WITHOUT_FLOAT_NOISE = new MathContext(15);

    private FrontReader() {}

    /** Each point's values of the criteria, in their order. */
    public static List<List<BigDecimal>> read(Path file, List<Criterion> criteria) {
        Source source = Source.read(file);
        List<List<BigDecimal>> points = source.text().stripLeading().startsWith("{")
                ? JsonTree.parse(source)
                        .get("points")
                        .list(point -> criteria.stream()
                                .map(each -> point.get(each.label()).number())
                                .toList())
                : rows(source, criteria);
        if (points.isEmpty()) {
            throw source.error("there are no points; expected at least one.");
        }
        return points;
    }

    private static List<List<BigDecimal>> rows(Source source, List<Criterion> criteria) {
        List<List<BigDecimal>> points = new ArrayList<>();
        List<Criterion> columns = criteria;
        List<String> lines = source.text().lines().map(String::strip).toList();
        for (int line = 0; line < lines.size(); line++) {
            if (lines.get(line).isEmpty()
                    || lines.get(line).startsWith("#")
                    || lines.get(line).startsWith("//")) {
                continue;
            }
            Place place = new Place(source.name(), line + 1, "");
            List<String> cells = List.of(lines.get(line).replace("\"", "").split("[,;\\s]+"));
            if (points.isEmpty()
                    && cells.stream().allMatch(cell -> Numbers.parse(cell).isEmpty())) {
                columns = place.check(() -> header(cells, criteria));
            } else {
                points.add(row(cells, columns, criteria, place));
            }
        }
        return points;
    }

    private static List<Criterion> header(List<String> cells, List<Criterion> criteria) {
        List<Criterion> columns = cells.stream()
                .map(cell -> Criterion.labelled(cell.toLowerCase(Locale.ROOT).replace('_', '-')))
                .toList();
        if (!columns.containsAll(criteria)) {
            throw new InputException(
                    "the header lacks one of " + labels(criteria) + ". Add it, or choose others with --objectives.");
        }
        return columns;
    }

    private static List<BigDecimal> row(
            List<String> cells, List<Criterion> columns, List<Criterion> criteria, Place place) {
        if (cells.size() != columns.size()) {
            throw place.error("there are " + cells.size() + " values; expected " + columns.size() + ": "
                    + labels(columns) + ". --objectives chooses them and their order.");
        }
        return criteria.stream()
                .map(each -> place.check(() -> Numbers.decimal(each.label(), cells.get(columns.indexOf(each)))))
                .map(value -> Decimals.plain(value.round(WITHOUT_FLOAT_NOISE)))
                .toList();
    }

    private static String labels(List<Criterion> criteria) {
        return criteria.stream().map(Criterion::label).collect(Collectors.joining(", "));
    }
}
