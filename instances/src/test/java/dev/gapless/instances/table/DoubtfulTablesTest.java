package dev.gapless.instances.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.instances.InstanceReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables here, ~ ends a row. */
class DoubtfulTablesTest {
    private static final String SHOP = "job,operation,machine,duration~a,1,X,3~a,2,Y,4";
    private static final List<String> FORMS = List.of(
            SHOP,
            "job,machine,duration~a,X,3~b,Y,4",
            "job,operation,lathe,mill~a,1,3,-~a,2,-,4",
            "job,duration,due,machines~a,3,5,2~b,4,6,2",
            "job,duration,due,wip~a,3,5,2~b,4,6,1");

    private final List<String> notes = new ArrayList<>();

    private Instance read(String table, ReadOptions options) {
        return InstanceReader.read(table.replace('~', '\n'), "t.csv", options, notes::add);
    }

    private Instance read(String table) {
        return read(table, ReadOptions.NONE);
    }

    private Instance read(String table, String columns) {
        return read(table, ReadOptions.NONE.withColumns(columns));
    }

    /** The texts of --columns that the refusal shows. */
    private List<String> offers(String table, ReadOptions options) {
        InputException refusal = catchThrowableOfType(InputException.class, () -> read(table, options));
        assertThat(refusal).as(table).isNotNull();
        return Pattern.compile("--columns \"([^\"]*)\"")
                .matcher(refusal.getMessage())
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private List<String> offers(String table) {
        return offers(table, ReadOptions.NONE);
    }

    private static String extended(String table, String title, String first, String second) {
        String[] rows = table.split("~", -1);
        return rows[0] + ",\"" + title + "\"~" + rows[1] + "," + first + "~" + rows[2] + "," + second;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Release",
                "ReadyTime",
                "arrival_date",
                "Earliest start",
                "Not before",
                "Setup (min)",
                "Set-up, min",
                "Changeover",
                "Predecessor",
                "Depends on",
                "Min lag",
                "Max wait",
                "Transport",
                "Travel time",
                "Fixed start",
                "Capacity",
                "Rüstzeit",
                "Vorgänger",
                "Freigabe",
                "准备时间",
                "زمان آماده‌سازی",
                "Переналадка"
            })
    void aConstraintIsRefusedInEveryFormUntilItIsIgnored(String title) {
        for (String form : FORMS) {
            String table = extended(form, title, "7", "12");
            assertThat(offers(table)).containsExactly(title + "=ignore");
            assertThatThrownBy(() -> read(table)).hasMessageContaining("the JSON format");
            assertThat(read(table, title + "=ignore")).isEqualTo(read(form));
            assertThat(read(extended(form, title, "", ""))).isEqualTo(read(form));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Quantity", "Customer no", "Lot size", "Cost", "Setup notes", "Menge", "Total"})
    void aDescriptiveColumnIsIgnoredWithANote(String title) {
        for (String form : FORMS) {
            notes.clear();
            assertThat(read(extended(form, title, "7", "12"))).isEqualTo(read(form));
            assertThat(notes).anyMatch(note -> note.contains("ignored column") && note.contains(title));
        }
    }

    @Test
    void zerosPassOnlyWhereTheyChangeNothing() {
        assertThat(read(extended(SHOP, "Release", "0", "0.0"))).isEqualTo(read(SHOP));
        assertThat(offers(extended(SHOP, "Max wait", "0", "0"))).hasSize(1);
        assertThat(offers(extended(SHOP, "After", "", "0"))).hasSize(1);
    }

    @Test
    void costsAreRefusedWhereTheyWouldCount() {
        assertThat(offers(extended(FORMS.get(3), "Weight", "1", "3"))).containsExactly("Weight=ignore");
        assertThat(read(extended(FORMS.get(3), "Weight", "1", "1"))).isEqualTo(read(FORMS.get(3)));
        assertThat(offers(extended(FORMS.get(4), "Late penalty", "2", "3"))).hasSize(1);
        String weighed = extended(extended(SHOP, "due", "5", "5"), "Gewicht", "3", "3");
        assertThat(read(weighed).jobs()).hasSize(1);
        assertThat(offers(weighed, ReadOptions.NONE.withObjective(ShopObjective.LATE_WORK)))
                .containsExactly("Gewicht=ignore");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"M1,M2", "M1; M2", "M1|M2", "M1/M2", "M1 M2", "M1 or M2", "M1+M2", "M1、M2", "[M1, M2]", "M1~M2"})
    void aListOfMachinesIsAQuestion(String cell) {
        String table = "job,op,Bay,time~a,1,\"" + cell + "\",6~b,1,M1,7";
        assertThat(offers(table, ReadOptions.NONE.withColumns("Bay=machine")))
                .containsExactly("Bay=machine-list", "Bay=machine-name");
        assertThat(read(table, "Bay=machine-list")).isEqualTo(read("job,op,machine,time~a,1,M1,6~a,1,M2,6~b,1,M1,7"));
        Instance single = read(table, "Bay=machine-name");
        assertThat(((ShopInstance) single).machines()).containsExactlyInAnyOrder("M1", cell.replace('~', '\n'));
        assertThat(read(TableWriter.csv(single))).isEqualTo(single);
    }

    @Test
    void rangesAreRefusedAndOrdinaryNamesAreNot() {
        for (String cell : List.of("M1-M3", "any", "Mill 1 Mill 2")) {
            assertThat(offers("job,machine,time~a," + cell + ",6~b,M1,7")).containsExactly("machine=machine-name");
        }
        assertThat(read("job,machine,time~a,CNC 1,6~a,CNC-2,7~a,R&D,1~a,Big saw,2~a,saw,1~a,100-20,2")
                        .machineCount())
                .isEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Maschine,Dauer",
                "Maszyna,Czas",
                "Gép,Idő",
                "m,t",
                "Machine 1,Time 1",
                "M1,M1 time",
                "Op1,Op2",
                "lathe,Foo"
            })
    void numbersAloneDoNotMakeAMachine(String titles) {
        String table = "job,operation," + titles + "~a,1,1,30~a,2,2,40";
        assertThat(read(table, offers(table).get(0)).machineCount()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "M1,M2",
                "Machine A,Machine B",
                "lathe,mill (min)",
                "A,B",
                "Unit 1,Unit 2",
                "1,2",
                "Time M1,Time M2"
            })
    void titlesCanShowMachines(String titles) {
        assertThat(((ShopInstance) read("job,operation," + titles + "~a,1,1,30~a,2,2,40")).machines())
                .containsExactlyInAnyOrder(titles.split(",", -1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"M1,P1,M2,P2", "Gép 1,Idő 1,Gép 2,Idő 2", "Alt1_Machine,Alt1_Time,Alt2_Machine,Alt2_Time"})
    void pairsOfColumnsAreNoMachines(String titles) {
        assertThatThrownBy(() -> read("job,op," + titles + "~a,1,1,3,-,-~a,2,-,-,2,4"))
                .hasMessageContaining("pairs");
    }

    @Test
    void cellsThatNameOtherJobsOrMachinesAreAQuestion() {
        assertThat(offers(extended(FORMS.get(1), "Előző", "", "a"))).containsExactly("Előző=ignore");
        assertThat(offers(extended(FORMS.get(1), "Vagy", "Y", "-"))).containsExactly("Vagy=ignore");
    }

    @Test
    void gapsCanShowMachines() {
        assertThat(read("job,op,Anna,Eve,Bob~a,1,3,1,-~a,2,-,1,4").machineCount())
                .isEqualTo(3);
        assertThat(offers("job,op,M1,M2,Pallet~a,1,3,,4~a,2,,3,")).contains("Pallet=ignore");
        assertThat(read("job,op,Anna,Bob~a,1,3,-~a,2,-,4")).isEqualTo(read("job,op,Anna,Bob~a,1,3,~a,2,,4"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Operation_Name", "Activity", "Arbeitsgang", "Description", "Művelet"})
    void namesThatRepeatInAJobAreAQuestion(String title) {
        String table = "job," + title + ",machine,time~a,cut,X,3~a,cut,Y,2~a,face,Z,4";
        assertThat(offers(table)).containsExactly(title + "=operation", title + "=ignore");
        assertThat(read(table, title + "=operation")).isEqualTo(read("job,op,machine,time~a,1,X,3~a,1,Y,2~a,2,Z,4"));
        assertThat(read(table, title + "=ignore")).isEqualTo(read(table.replace("cut,Y", "bore,Y")));
    }

    @Test
    void anUnreadOrderIsAQuestion() {
        String table = "job,Lépés,machine,time~a,2,Y,4~a,1,X,3";
        assertThat(read(table, offers(table).get(0))).isEqualTo(read(SHOP));
        assertThatThrownBy(() -> read("job,op,machine,time~a,O2,Y,4~a,O1,X,3", "op=operation"))
                .hasMessageContaining("sort the rows");
    }

    @Test
    void choicesOverrideTitlesAndAreKeptInOffers() {
        String table = "job,operation,Bay,Run_Min,Resource,Setup~a,1,X,3,Q,1~a,2,Y,4,Q,1";
        assertThat(offers(table, ReadOptions.NONE.withColumns("bay = Machine, column D=duration")))
                .containsExactly("bay=machine,column D=duration,Setup=ignore");
        assertThat(read(table, "Bay=machine,Run_Min=duration,Setup=ignore,Absent=ignore"))
                .isEqualTo(read(SHOP));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            machine | expected TITLE=MEANING
            machine=tool | expected one of job,
            job=job,JOB=ignore | twice
            Bay=due | not in the header
            operation=machine-times | does not have
            """)
    void aBadChoiceIsRefused(String columns, String message) {
        assertThatThrownBy(() -> read(SHOP, columns))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void onlyTablesHaveColumns() {
        assertThatThrownBy(() -> read("1 2~0 3 1 4", "a=ignore")).hasMessageContaining("applies to a table");
    }
}
