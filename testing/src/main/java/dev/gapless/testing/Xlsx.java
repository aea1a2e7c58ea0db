package dev.gapless.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small workbooks, laid out as a spreadsheet program does: shared strings, styles and relationships. */
public final class Xlsx {
    /** A cell with this number is formatted as a date. */
    public static final String DATE = "46000";

    private static final String LINK = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Xlsx() {}

    /** The parts of a workbook whose sheets S1, S2, … hold these comma-separated cells from B2 on. */
    public static Map<String, String> parts(String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        List<String> strings = new ArrayList<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int n = 1; n <= sheets.length; n++) {
            list.append("<sheet name='S%s' sheetId='%s' r:id='r%s'/>".formatted(n, n, n));
            links.append("<Relationship Id='r%s' Type='%s/worksheet' Target='s%s.xml'/>".formatted(n, LINK, n));
            parts.put("xl/s" + n + ".xml", sheet(sheets[n - 1], strings));
        }
        parts.put(
                "[Content_Types].xml",
                "<Types>" + type("workbook", "sheet.main") + type("styles", "styles")
                        + type("sharedStrings", "sharedStrings") + "</Types>");
        parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
        parts.put(
                "xl/sharedStrings.xml",
                strings.stream()
                        .map(text -> "<si><t>" + text + "</t></si>")
                        .collect(Collectors.joining("", "<sst>", "</sst>")));
        parts.put("xl/workbook.xml", "<workbook xmlns:r='" + LINK + "'><sheets>" + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        return parts;
    }

    public static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static String type(String part, String kind) {
        return "<Override PartName='/xl/" + part + ".xml' ContentType='" + TYPE + kind + "+xml'/>";
    }

    private static String sheet(String csv, List<String> strings) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        int row = 1;
        for (String line : csv.lines().toList()) {
            xml.append("<row r='").append(++row).append("'>");
            char column = 'B';
            for (String cell : line.split(",", -1)) {
                xml.append("<c r='").append(column++).append(row).append(cell.equals(DATE) ? "' s='1" : "");
                if (Character.isDigit(cell.charAt(0))) {
                    xml.append("'><v>").append(cell).append("</v></c>");
                } else {
                    xml.append("' t='s'><v>").append(strings.size()).append("</v></c>");
                    strings.add(cell);
                }
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }
}
