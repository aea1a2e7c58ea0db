package dev.gapless.instances.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.testing.Xlsx;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DoubtfulWorkbooksTest {
    private static final String TABLE = "job,machine,time\na,X,7\nb,X,8";

    private final List<String> notes = new ArrayList<>();
    private Map<String, String> parts = Xlsx.parts(TABLE);

    private void edit(String part, String old, String replacement) {
        assertThat(parts.get("xl/" + part + ".xml")).contains(old);
        parts.compute("xl/" + part + ".xml", (name, xml) -> xml.replace(old, replacement));
    }

    private Instance read(ReadOptions options) {
        return Tables.readWorkbook("t.xlsx", Xlsx.zip(parts), options, notes::add);
    }

    private Instance read() {
        return read(ReadOptions.NONE);
    }

    private void format(String code) {
        edit("styles", "<cellXfs>", "<numFmts><numFmt numFmtId='164' formatCode='" + code + "'/></numFmts><cellXfs>");
        edit("styles", "'14'", "'164'");
        edit("s1", "r='D3'", "r='D3' s='1'");
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 27, 33, 35, 46, 55, 58, 76, 79})
    void builtInTimeFormatsAreRefused(int id) {
        edit("styles", "'14'", "'" + id + "'");
        edit("s1", "r='D3'", "r='D3' s='1'");
        assertThatThrownBy(this::read).hasMessageContainingAll("row 3, column D", "a date or a time");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[h]", "[HH]", "[mm]\" min\"", "[s]", "[$-411][h]\"時間\"", "h:mm"})
    void customTimeFormatsAreRefused(String code) {
        format(code);
        assertThatThrownBy(this::read).hasMessageContaining("a date or a time");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0\" h\"", "[Red]0", "0\" [h]\"", "General"})
    void numberFormatsAreRead(String code) {
        Instance plain = read();
        format(code);
        assertThat(read()).isEqualTo(plain);
    }

    @Test
    void aDateIsNoName() {
        parts = Xlsx.parts(TABLE.replace("X", Xlsx.DATE));
        assertThatThrownBy(this::read).hasMessageContaining("a date or a time");
    }

    @Test
    void aFormulaOfZeroNeedsSignsOfCalculation() {
        edit("s1", "<v>7</v>", "<f>1-1</f><v>0</v>");
        assertThatThrownBy(this::read).hasMessageContaining("never to have been calculated");
        edit("s1", "<v>8</v>", "<f>2*4</f><v>8</v>");
        assertThat(TableWriter.csv(read())).contains("a,1,1,X,0,", "b,1,1,X,8,");
        edit("workbook", "</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");
        assertThatThrownBy(this::read).hasMessageContaining("never to have been calculated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<f>3+4</f>", "<f>3+4</f><v></v>"})
    void aFormulaWithoutAResultIsRefused(String cell) {
        edit("s1", "<v>7</v>", cell);
        assertThatThrownBy(this::read).hasMessageContaining("never to have been calculated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hidden", "veryHidden"})
    void aHiddenSheetIsReadOnlyByName(String state) {
        Instance visible = read();
        parts = Xlsx.parts("job,machine,time\nold,X,1", TABLE);
        edit("workbook", "name='S1'", "name='S1' state='" + state + "'");
        assertThat(read()).isEqualTo(visible);
        assertThat(notes).contains("ignored the hidden sheet \"S1\".");
        assertThat(read(ReadOptions.NONE.withInstance("S1")).jobs()).hasSize(1);
        edit("workbook", "name='S2'", "name='S2' state='" + state + "'");
        assertThatThrownBy(this::read).hasMessageContaining("is hidden");
    }

    @Test
    void aSheetOfConstraintsIsNotPassedOver() {
        parts = Xlsx.parts(TABLE, "from,to\na,b");
        edit("workbook", "name='S2'", "name='Setups'");
        assertThatThrownBy(this::read).hasMessageContainingAll("\"Setups\"", "--instance \"S1\"");
        assertThat(read(ReadOptions.NONE.withInstance("S1")).jobs()).hasSize(2);
    }

    @Test
    void hiddenCellsAreNeverReadInSilence() {
        String hide = "<cols><col min='4' max='4' hidden='1'/></cols><sheetData>";
        edit("s1", "<sheetData>", hide);
        edit("s1", "<row r='3'", "<row r='3' hidden='1'");
        assertThat(read().jobs()).hasSize(2);
        assertThat(notes)
                .contains(
                        "column D \"time\" is hidden, and counts too.",
                        "sheet \"S1\" has 1 hidden rows, which count too.");
        parts = Xlsx.parts("job,op,M1,M2\na,1,3,4");
        edit("s1", "<sheetData>", hide);
        assertThatThrownBy(this::read).hasMessageContainingAll("(hidden)", "--columns \"M1=ignore\"");
    }
}
