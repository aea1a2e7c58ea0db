package dev.gapless.instances.table;

import dev.gapless.core.text.Names;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;

/** Names in cells, and the apostrophe that keeps a spreadsheet from taking one for a formula. */
final class CellText {
    private static final Set<String> TOTALS = Set.of("total", "totals", "sum", "grand total", "total:");

    private CellText() {}

    /** Also drops no-break spaces and the invisible marks of right-to-left text, and gives accents one spelling. */
    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return Normalizer.normalize(text.substring(start, end), Normalizer.Form.NFC);
    }

    static boolean isTotal(String text) {
        return TOTALS.contains(text.toLowerCase(Locale.ROOT));
    }

    static String guard(String name) {
        return needsGuard(name) ? "'" + name : name;
    }

    static String name(String cell) {
        return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : trim(cell);
    }

    private static boolean needsGuard(String name) {
        return !name.isEmpty()
                && (Names.readsAsFormula(name)
                        || name.startsWith("'")
                        || !trim(name).equals(name)
                        || isTotal(name));
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
