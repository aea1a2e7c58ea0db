package dev.gapless.instances.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.instances.ReadOptions;
import dev.gapless.instances.source.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class TablesTest {
    private static final String CLEAN = "job,operation,machine,duration\na,1,X,1.5\na,1,Y,2\na,2,X,1234\nb,1,Y,4\n";
    private final List<String> notes = new ArrayList<>();

    private static ReadOptions options(String instance, String problem, String machines) {
        return new ReadOptions(null, null, null, instance, null, problem, machines);
    }

    private Instance read(String text) {
        return read(text, ReadOptions.NONE);
    }

    private Instance read(String text, ReadOptions options) {
        Source source = new Source("t.csv", text);
        assertThat(Tables.looksLikeTable(source)).as(text).isTrue();
        return Tables.read(source, options, notes::add);
    }

    private void refused(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void savedFormsEqualTheCleanOne() {
        for (String text : List.of(
                CLEAN.replace(',', '\t').replace('\n', '\r'),
                "sep=;\r\nPlan, May\r\n\r\n;Job ID;STEP;Resource;Time (min);Note\r\n;a;2;X;1.234;x\r\n;;;;\r\n"
                        + ";a;1;X;1,5\r\n;a;1;Y;'2\r\n;b;1;Y;4",
                CLEAN.replace("1234", "\"1,234\""),
                CLEAN.replace("1234", "1\u00a0234\u00a0").replace("1.5", "\u06f1\u066b\u0665"),
                "job,op,X,Y,who\na,0,1.5,2,me\na,1,1234,-\nb,0,,4")) {
            assertThat(read(text)).as(text).isEqualTo(read(CLEAN));
        }
        assertThat(notes).contains("took these columns as machines: \"X\", \"Y\".", "ignored column F \"Note\".");
    }

    @Test
    void doubtfulTablesAreRefusedWithThePlace() {
        refused(CLEAN + "b,1,Y,4", "row 6, column C \"machine\": this repeats row 5");
        refused(CLEAN + "b,3,Y,4", "row 6, column B \"operation\": job \"b\" has operation 3 but no operation 2");
        refused(CLEAN + "b,2,Y,soon", "row 6, column D \"duration\": duration is \"soon\"");
        refused(CLEAN + "b,2,Y,4,5", "row 6, column E");
        refused(CLEAN + "b,2,\"Y,4", "row 6 has a quotation mark");
        refused("job,machine,time,due\na,X,1,5\na,Y,1,6", "row 3, column D \"due\": due is \"6\" here but \"5\"");
        refused("job;machine;time\na;X;1.234", "ambiguous");
        refused("job,op,X,Y\na,1,0,3", "0 may mean");
        refused("job,X,Y\na,1,3", "successive operations or alternative machines");
        refused("job,duration,due\na,1,3", "--machines");
        refused("job,time (min),due (h)\na,1,3", "different units");
        refused("job,time,due,machines\na,1,3,2\nTotal,1,3,", "row of totals");
        refused("job,time,due,wip\na,1.5,3,2", "whole number");
    }

    @Test
    void otherFormatsAreNoTables() {
        for (String text : List.of(
                "{\"job\",\"time\"\n1,2",
                "# job, machine, time\n1\t1\n0\t3",
                "1 1\n0 3",
                "job, machine, time\n1 1\n0 3")) {
            assertThat(Tables.looksLikeTable(new Source("t", text))).as(text).isFalse();
        }
    }

    @Test
    void optionsChooseTheProblemAndObjective() {
        assertThat(read("p;d\n1,234;-3", options(null, null, "2")))
                .isEqualTo(new ParallelInstance(
                        "t",
                        2,
                        List.of(new ParallelInstance.Job("J1", new BigDecimal("1.234"), new BigDecimal("-3")))));
        assertThat(read("p,d\n1,3", options(null, "preemptive-jit", null))).isInstanceOf(PreemptiveInstance.class);
        ShopInstance shop = (ShopInstance) read(CLEAN, new ReadOptions("late-work", null, "2", null, null, null, null));
        assertThat(shop.objective()).isEqualTo(ShopObjective.LATE_WORK);
        assertThat(shop.jobs().get(1).due()).isEqualByComparingTo("8");
    }

    @Test
    void writtenTablesReadBackWithNamesGuarded() {
        BigDecimal time = new BigDecimal("1.234");
        for (String name : List.of("=1+1", "+a", "-a", "@a", "\ta", "\ra", "'a", "a ", "a,\"b\"\nc", "Total", "#1")) {
            ShopInstance.Operation step = new ShopInstance.Operation(
                    List.of(new ShopInstance.Option(name, time), new ShopInstance.Option("M", BigDecimal.ZERO)));
            ShopInstance.Route route = new ShopInstance.Route(List.of(step, step));
            for (Instance instance : List.of(
                    new ShopInstance(
                            "t",
                            ShopObjective.MAKESPAN,
                            List.of(new ShopInstance.Job(name, time.negate(), time, List.of(route, route)))),
                    new ParallelInstance("t", 3, List.of(new ParallelInstance.Job(name, time, time))),
                    new PreemptiveInstance(
                            "t",
                            PreemptiveInstance.EarlinessFrom.COMPLETION,
                            List.of(new PreemptiveInstance.Job(name, 2, -1, time, BigDecimal.TEN, BigDecimal.ZERO))))) {
                String csv = TableWriter.csv(instance);
                assertThat(csv).doesNotContainPattern("\n\"?[-=+@\t\r]");
                assertThat(read(csv)).isEqualTo(instance);
            }
        }
    }

    @Test
    void workbooksAreReadBySheet() throws IOException {
        byte[] one = workbook(0, "Read me", "Plan\n" + CLEAN.replace("1.5", "1.5000000000000002"));
        assertThat(Tables.isWorkbook(one)).isTrue();
        assertThat(Tables.readWorkbook("t.xlsx", one, ReadOptions.NONE, notes::add))
                .isEqualTo(read(CLEAN));
        byte[] two = workbook(0, "job,machine,time\nz,X,1.234", CLEAN);
        assertThat(Tables.readWorkbook("t.xlsx", two, options("S2", null, null), notes::add)
                        .jobs())
                .isEqualTo(read(CLEAN).jobs());
        assertThat(Tables.readWorkbook("t.xlsx", two, options("1", null, null), notes::add)
                        .jobs())
                .isEqualTo(read("job,machine,time\nz,X,1.234").jobs());
        Map.of(
                        "\"S1\", \"S2\"",
                        two,
                        "not a readable",
                        Arrays.copyOf(one, 90),
                        "too large",
                        workbook(65, CLEAN),
                        "a date",
                        workbook(0, "job,machine,time\nz,X,46000"))
                .forEach((message, bytes) -> assertThatThrownBy(
                                () -> Tables.readWorkbook("t.xlsx", bytes, ReadOptions.NONE, notes::add))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }

    /** The number 46000 is formatted as a date. */
    private static byte[] workbook(int paddingMegabytes, String... sheets) throws IOException {
        String schema = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int n = 1; n <= sheets.length; n++) {
            list.append("<sheet name='S%s' sheetId='%s' r:id='r%s'/>".formatted(n, n, n));
            links.append("<Relationship Id='r%s' Type='%s/worksheet' Target='s%s.xml'/>".formatted(n, schema, n));
            parts.put("xl/s" + n + ".xml", sheet(sheets[n - 1]));
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type
                        + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + type
                        + "styles+xml'/></Types>");
        parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
        parts.put("xl/workbook.xml", "<workbook xmlns:r='" + schema + "'><sheets>" + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
            zip.putNextEntry(new ZipEntry("padding"));
            for (int megabyte = 0; megabyte < paddingMegabytes; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        return bytes.toByteArray();
    }

    private static String sheet(String csv) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        int row = 1;
        for (String line : csv.lines().toList()) {
            xml.append("<row r='").append(++row).append("'>");
            char column = 'B';
            for (String cell : line.split(",", -1)) {
                xml.append("<c r='").append(column++).append(row).append(cell.equals("46000") ? "' s='1" : "");
                xml.append(
                        Character.isDigit(cell.charAt(0))
                                ? "'><v>" + cell + "</v></c>"
                                : "' t='inlineStr'><is><t>" + cell + "</t></is></c>");
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }
}
