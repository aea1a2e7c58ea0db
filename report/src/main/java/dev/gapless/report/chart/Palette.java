package dev.gapless.report.chart;

import java.util.List;
import java.util.stream.Stream;

/** Okabe and Ito's colours, which colour-blind readers can tell apart. Labels and dashes carry the meaning too. */
final class Palette {
    static final String INK = "#1b1f24";
    static final String GRID = "#dfe3e8";
    static final String FONT = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif";

    private static final String BLUE = "#0072b2";
    private static final List<String> FILLS =
            List.of("#56b4e9", "#e69f00", "#009e73", "#f0e442", "#cc79a7", BLUE, "#d55e00", "#b3b3b3");

    /** A general shop keeps grey for downtime, and tells more jobs apart with paler tints. */
    private static final List<String> SHOP_FILLS = Stream.concat(
                    FILLS.stream().limit(7),
                    Stream.of("#c4e5f8", "#ffdf9e", "#8fe3c4", "#b5ab1f", "#f3cde2", "#9d9df0", "#ffab85"))
            .toList();
    /** Yellow is too faint for a line. */
    private static final List<String> STROKES =
            List.of(BLUE, "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", INK);

    private static final List<String> DASHES = List.of("none", "7 3", "2 3", "9 3 2 3");

    private Palette() {}

    static String fill(int index) {
        return FILLS.get(index % FILLS.size());
    }

    static String shopFill(int index) {
        return SHOP_FILLS.get(index % SHOP_FILLS.size());
    }

    static String textOn(String fill) {
        return fill.equals(BLUE) ? "#fff" : "#000";
    }

    static String stroke(int index) {
        return STROKES.get(index % STROKES.size());
    }

    static String dashes(int index) {
        return DASHES.get(index % DASHES.size());
    }
}
