package dev.gapless.instances.table;

import java.util.Optional;
import java.util.stream.Stream;

/** A workbook's cell whose stored number is not what its author meant. It is refused only if it is read. */
enum UnusableCell {
    TIME(
            "(a date or time)",
            "this cell is formatted as a date or a time, and so holds a number of days;"
                    + " give it as a plain number or as text. Hours are the cell times 24."),
    UNCALCULATED(
            "(an uncalculated formula)",
            "this formula seems never to have been calculated, as no result is saved with it but 0 or an outdated one;"
                    + " recalculate the workbook in a spreadsheet program and save it, or type the value.");

    private final String text;
    private final String complaint;

    UnusableCell(String text, String complaint) {
        this.text = text;
        this.complaint = complaint;
    }

    /** What stands for the cell in its row. */
    String text() {
        return text;
    }

    static Optional<String> complaint(String text) {
        return text.startsWith("(")
                ? Stream.of(values())
                        .filter(cell -> cell.text.equals(text))
                        .map(cell -> cell.complaint)
                        .findFirst()
                : Optional.empty();
    }
}
