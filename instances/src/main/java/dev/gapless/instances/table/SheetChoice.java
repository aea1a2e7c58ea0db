package dev.gapless.instances.table;

import dev.gapless.instances.source.Place;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Picks the sheet to read. A hidden one is read only when asked for. */
final class SheetChoice {
    /** A sheet that is not empty. */
    record Page(String name, boolean hidden, List<TableRow> rows, int hiddenRows, BitSet hiddenColumns) {}

    private record Table(Page page, TableHeader header) {}

    private final Place file;
    private final List<Page> pages;
    private final ColumnChoices choices;
    private final List<Table> tables;

    SheetChoice(Place file, List<Page> pages, ColumnChoices choices) {
        this.file = file;
        this.pages = pages;
        this.choices = choices;
        this.tables = pages.stream()
                .flatMap(page -> TableHeader.find(page.rows(), choices).map(header -> new Table(page, header)).stream())
                .toList();
    }

    /** The sheet, under its own name where several hold tables and otherwise under the file's. */
    CellSheet choose(@Nullable String wanted, String stem, Consumer<String> notes) {
        if (tables.isEmpty()) {
            throw file.error(noHeader());
        }
        Table table = wanted == null ? onlyVisible() : named(wanted, stem);
        Page page = table.page();
        for (Page other : pages) {
            if (wanted == null && !other.name().equals(page.name())) {
                requireHarmless(other, page);
                notes.accept("ignored the " + (other.hidden() ? "hidden " : "") + "sheet " + Place.quote(other.name())
                        + ".");
            }
        }
        String sheet = "sheet " + Place.quote(page.name());
        if (page.hiddenRows() > 0) {
            notes.accept(sheet + " has " + page.hiddenRows() + " hidden rows, which count too.");
        }
        return new CellSheet(
                tables.size() == 1 || wanted == null ? stem : page.name(),
                new Place(file.source(), 0, sheet),
                CellSheet.WORKBOOK,
                page.rows(),
                table.header(),
                page.hiddenColumns());
    }

    private Table onlyVisible() {
        List<Table> visible =
                tables.stream().filter(table -> !table.page().hidden()).toList();
        if (visible.isEmpty()) {
            String name = Place.quote(tables.get(0).page().name());
            throw file.error("the sheet " + name + " holds a table, but is hidden; to read it, pass --instance " + name
                    + ". In the visible sheets, " + noHeader());
        }
        if (visible.size() > 1) {
            throw file.error(listed());
        }
        return visible.get(0);
    }

    private Table named(String wanted, String stem) {
        return tables.stream()
                .filter(table -> table.page().name().equals(wanted))
                .findFirst()
                .or(() -> IntStream.range(0, tables.size())
                        .filter(index -> String.valueOf(index + 1).equals(wanted))
                        .mapToObj(tables::get)
                        .findFirst())
                .or(() -> wanted.equals(stem) ? Optional.of(onlyVisible()) : Optional.empty())
                .orElseThrow(() -> file.error("there is no table " + Place.quote(wanted) + "; " + listed()));
    }

    private void requireHarmless(Page other, Page read) {
        if (!other.hidden()
                && other.rows().size() > 1
                && UnreadColumns.constraint(other.name()).isPresent()) {
            throw file.error("the sheet " + Place.quote(other.name()) + " seems to hold constraints that would change"
                    + " the answer, and only one sheet is read. To solve without it, pass --instance "
                    + Place.quote(read.name()) + ".");
        }
    }

    private String listed() {
        return "the sheets with tables are "
                + tables.stream()
                        .map(table ->
                                Place.quote(table.page().name()) + (table.page().hidden() ? " (hidden)" : ""))
                        .collect(Collectors.joining(", "))
                + ". Pick one with --instance NAME or --instance N.";
    }

    private String noHeader() {
        return TableHeader.missing(
                pages.stream()
                        .filter(page -> !page.hidden())
                        .map(Page::rows)
                        .findFirst()
                        .orElse(List.of()),
                choices);
    }
}
