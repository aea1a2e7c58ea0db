package dev.gapless.instances.table;

import dev.gapless.core.InputException;
import dev.gapless.core.text.Decimals;
import dev.gapless.instances.source.Numbers;
import dev.gapless.instances.source.Place;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people write them. What 1,234 means is decided by the table's other numbers. */
final class NumberStyle {
    private static final int LONGEST = 60;
    private static final Pattern TWO_WAYS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([., '])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");
    private static final char ARABIC_POINT = 0x066B;
    private static final char ARABIC_THOUSANDS = 0x066C;
    private static final char MINUS = 0x2212;

    private final char separator;
    private final Consumer<String> notes;
    private boolean points;
    private boolean commas;
    private boolean noted;

    NumberStyle(char separator, Consumer<String> notes) {
        this.separator = separator;
        this.notes = notes;
    }

    static boolean isNumber(String cell) {
        return clear(latin(cell)).isPresent();
    }

    /** Learns the decimal mark from a cell that can be read in one way only. */
    void observe(String cell) {
        if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
            return;
        }
        String text = latin(cell);
        if (!TWO_WAYS.matcher(text).matches() && clear(text).isPresent()) {
            Matcher grouped = GROUPED.matcher(text);
            String group = grouped.matches() ? grouped.group(1) : "";
            points |= group.equals(",") || (text.contains(".") && !group.equals("."));
            commas |= group.equals(".") || (text.contains(",") && !group.equals(","));
        }
    }

    BigDecimal read(String what, String cell) {
        String text = latin(cell);
        if (cell.indexOf(ARABIC_POINT) >= 0 || !TWO_WAYS.matcher(text).matches()) {
            return clear(text)
                    .orElseThrow(() -> new InputException(what + " is " + (cell.isEmpty() ? "empty" : Place.quote(cell))
                            + "; expected a number, such as 3 or 1.5."));
        }
        char mark = text.charAt(text.length() - 4);
        String whole = text.replace(String.valueOf(mark), "");
        boolean usual = !points && !commas && separator == (mark == '.' ? ',' : ';');
        if (points == commas && !usual) {
            throw new InputException(what + " is " + Place.quote(cell) + ", which is ambiguous; write " + whole
                    + " if the mark separates thousands, or " + text + "0 if it starts decimals.");
        }
        boolean decimal = usual || points == (mark == '.');
        if (!noted && (!decimal || mark == ',')) {
            noted = true;
            notes.accept("read " + text + " as " + (decimal ? text.replace(',', '.') : whole) + ", and so on.");
        }
        return Decimals.plain(new BigDecimal(decimal ? text.replace(',', '.') : whole));
    }

    private static Optional<BigDecimal> clear(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher grouped = GROUPED.matcher(text);
        boolean hasGroups = grouped.matches() && !TWO_WAYS.matcher(text).matches();
        return Numbers.parse((hasGroups ? text.replace(grouped.group(1), "") : text).replace(',', '.'));
    }

    private static String latin(String cell) {
        StringBuilder text = new StringBuilder();
        for (int at = cell.startsWith("'") ? 1 : 0; at < cell.length(); at++) {
            char c = cell.charAt(at);
            if (Character.isDigit(c)) {
                text.append(Character.digit(c, 10));
            } else if (c == ARABIC_THOUSANDS || Character.isSpaceChar(c)) {
                text.append(' ');
            } else if (Character.getType(c) != Character.FORMAT) {
                text.append(c == ARABIC_POINT ? '.' : c == MINUS ? '-' : c);
            }
        }
        return text.toString();
    }
}
