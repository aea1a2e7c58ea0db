package dev.gapless.instances.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.instances.InstanceReader;
import dev.gapless.instances.source.Source;
import dev.gapless.testing.Xlsx;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
        assertThat(Tables.looksLikeTable(source, options)).as(text).isTrue();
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
            assertThat(Tables.looksLikeTable(new Source("t", text), ReadOptions.NONE))
                    .as(text)
                    .isFalse();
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

    @Test
    void workbooksAreToldByContentAndNeedNoStyles(@TempDir Path folder) throws IOException {
        Map<String, String> parts = Xlsx.parts(CLEAN);
        Path file = Files.write(folder.resolve("t.dat"), Xlsx.zip(parts));
        assertThat(InstanceReader.read(file, ReadOptions.NONE, notes::add)).isEqualTo(read(CLEAN));
        parts.remove("xl/styles.xml");
        parts.compute(
                "[Content_Types].xml", (name, xml) -> xml.replaceFirst("<Override PartName='/xl/styles[^>]*>", ""));
        assertThat(InstanceReader.read(Files.write(file, Xlsx.zip(parts)), ReadOptions.NONE, notes::add))
                .isEqualTo(read(CLEAN));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sheetsC3", "EnumFmt3", "&#65;AAAAAA3"})
    void aCellFarOutsideTheSheetIsRefused(String address) {
        Map<String, String> parts = Xlsx.parts(CLEAN);
        parts.compute("xl/s1.xml", (name, xml) -> xml.replace("'C3'", "'" + address + "'"));
        assertThatThrownBy(() -> Tables.readWorkbook("t.xlsx", Xlsx.zip(parts), ReadOptions.NONE, notes::add))
                .hasMessageContaining("not a readable");
    }

    @Test
    void tablesPastTheLimitsAreRefused() {
        refused("job,machine,time\n" + "a,X,1\n".repeat(TableRow.MOST_ROWS + 1), "the table is too large");
        refused(
                "job,machine,time\n" + ("a,X,1" + ",".repeat(100) + "\n").repeat(TableRow.MOST_CELLS / 100),
                "the table is too large");
    }

    private static byte[] workbook(int paddingMegabytes, String... sheets) {
        Map<String, String> parts = Xlsx.parts(sheets);
        parts.put("padding", " ".repeat(paddingMegabytes << 20));
        return Xlsx.zip(parts);
    }
}
