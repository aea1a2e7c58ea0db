package dev.gapless.report;

import dev.gapless.core.text.Decimals;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** A table whose cells are text or numbers. An empty text is a value that does not exist. */
public record Table(String name, List<String> columns, List<List<Object>> rows) {
    private static final Pattern LATEX_SPECIAL = Pattern.compile("[\\\\{}$&#%_^~<>|\\[\\]*\"\\p{Cc}]");

    /** Text that a spreadsheet would take for a formula gets an apostrophe. */
    public String csv() {
        return Stream.concat(Stream.of(columns), rows.stream())
                .map(row -> CSVFormat.DEFAULT.format(row.stream()
                        .map(cell -> cell instanceof String text && Names.readsAsFormula(text.stripLeading())
                                ? "'" + text
                                : text(cell))
                        .toArray()))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /** A tabular that needs no package. */
    public String latex() {
        String alignment = IntStream.range(0, columns.size())
                .mapToObj(column -> isNumeric(column) ? "r" : "l")
                .collect(Collectors.joining());
        return "\\begin{tabular}{" + alignment + "}\n\\hline\n" + latexRow(columns) + "\\hline\n"
                + rows.stream().map(Table::latexRow).collect(Collectors.joining()) + "\\hline\n\\end{tabular}\n";
    }

    /** The header and the rows, as text. */
    public List<List<String>> texts() {
        return Stream.concat(Stream.of(columns), rows.stream())
                .map(row -> row.stream().map(Table::text).toList())
                .toList();
    }

    /** With one more column at the end, which has a cell for each row. */
    Table with(String column, List<?> cells) {
        return new Table(
                name,
                Stream.concat(columns.stream(), Stream.of(column)).toList(),
                IntStream.range(0, rows.size())
                        .mapToObj(row -> Stream.<Object>concat(rows.get(row).stream(), Stream.of(cells.get(row)))
                                .toList())
                        .toList());
    }

    Map<String, Object> model() {
        List<Boolean> numeric =
                IntStream.range(0, columns.size()).mapToObj(this::isNumeric).toList();
        Function<List<?>, List<Map<String, Object>>> cells = row -> IntStream.range(0, row.size())
                .mapToObj(
                        column -> Map.<String, Object>of("text", text(row.get(column)), "numeric", numeric.get(column)))
                .toList();
        return Map.of(
                "name",
                name,
                "columns",
                cells.apply(columns),
                "rows",
                rows.stream().map(row -> Map.of("cells", cells.apply(row))).toList());
    }

    private boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column) instanceof Number);
    }

    private static String text(Object cell) {
        return cell instanceof BigDecimal number && number.scale() <= Decimals.MAX_DECIMALS + Decimals.MAX_DECIMALS
                ? number.toPlainString()
                : cell.toString();
    }

    private static String latexRow(List<?> row) {
        return row.stream()
                .map(cell -> cell instanceof Number
                        ? "$" + text(cell).replace("Infinity", "\\infty").replaceFirst("E(.*)", " \\\\cdot 10^{$1}")
                                + "$"
                        : latexText(text(cell)))
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String latexText(String text) {
        return LATEX_SPECIAL
                .matcher(text)
                .replaceAll(special -> Matcher.quoteReplacement(
                        switch (special.group()) {
                            case "\\" -> "\\textbackslash{}";
                            case "^" -> "\\textasciicircum{}";
                            case "~" -> "\\textasciitilde{}";
                            case "<" -> "\\textless{}";
                            case ">" -> "\\textgreater{}";
                            case "|" -> "\\textbar{}";
                            case "\"" -> "\\texttt{\\char34}";
                            // After the line break of the row before, these would be taken as its options.
                            case "[", "]", "*" -> "{" + special.group() + "}";
                            case "{", "}", "$", "&", "#", "%", "_" -> "\\" + special.group();
                            default -> " ";
                        }));
    }
}
