package dev.gapless.instances.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamReader;

/** What a workbook says of its formulas and hidden columns, which the library does not pass on. */
final class WorkbookSettings {
    private static final int LAST_COLUMN = 16_384;

    private final Map<String, String> partById = new HashMap<>();
    private final Map<String, BitSet> hiddenByPart = new HashMap<>();
    private boolean awaitsCalculation;
    private boolean outdated;

    /** Takes in an element that starts in the named part. */
    void observe(String part, XMLStreamReader element) {
        switch (element.getLocalName()) {
            case "calcPr" -> {
                awaitsCalculation = is(element, "fullCalcOnLoad", "1|true");
                outdated = is(element, "calcCompleted", "0|false")
                        || (is(element, "calcMode", "manual") && is(element, "calcOnSave", "0|false"));
            }
            case "Relationship" -> {
                if (attribute(element, "Type").endsWith("/worksheet")) {
                    partById.put(attribute(element, "Id"), fileName(attribute(element, "Target")));
                }
            }
            case "col" -> {
                if (is(element, "hidden", "1|true")
                        && is(element, "min", "[1-9]\\d{0,4}")
                        && is(element, "max", "\\d{1,5}")) {
                    int first = Integer.parseInt(attribute(element, "min")) - 1;
                    int end = Math.min(LAST_COLUMN, Integer.parseInt(attribute(element, "max")));
                    hiddenByPart
                            .computeIfAbsent(fileName(part), unused -> new BitSet())
                            .set(first, Math.max(first, end));
                }
            }
            default -> {}
        }
    }

    /** Programs that write formulas without calculating them ask for this, and save 0 as each result. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    /** Whether the workbook was saved without bringing its results up to date. */
    boolean isOutdated() {
        return outdated;
    }

    BitSet hiddenColumns(String sheetId) {
        return hiddenByPart.getOrDefault(partById.getOrDefault(sheetId, ""), new BitSet());
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static boolean is(XMLStreamReader element, String name, String pattern) {
        return attribute(element, name).matches(pattern);
    }

    private static String attribute(XMLStreamReader element, String name) {
        return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
    }
}
