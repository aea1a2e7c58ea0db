package dev.gapless.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.testing.Needs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialectsTest {
    @ParameterizedTest
    @CsvSource({
        "two-matrices-tabs-ft06.txt, matrices, jsp/ft06.txt",
        "taillard-single-ta01.txt, taillard, jsp/ta01.txt",
        "scheduleopt-ft06.json, scheduleopt, jsp/ft06.txt",
        "schedulinglab-kacem-4x5.json, schedulinglab, fjsp/kacem-4x5.fjs"
    })
    void equalsItsTwin(String dialect, String format, String twin) {
        assertTwins(dialect(dialect, null, null), twin);
        assertTwins(dialect(dialect, format, null), twin);
    }

    @ParameterizedTest
    @CsvSource({"orlib-jobshop1.txt, 82", "job_shop_lib-benchmarks.json, 162", "taillard-15x15.txt, 10"})
    void everyInstanceOfACollectionEqualsItsTwin(String file, int count) {
        // Outside the lambda, where a skip would be caught as the expected exception.
        Needs.shared();
        assertThatThrownBy(() -> dialect(file, null, null)).hasMessageContaining("holds " + count + " instances");
        for (int position = 1; position <= count; position++) {
            Instance instance = dialect(file, null, Integer.toString(position));
            String name = file.startsWith("taillard") ? (position < 10 ? "ta0" : "ta") + position : instance.name();
            assertTwins(instance, "jsp/" + name + ".txt");
        }
        Instance last = dialect(file, null, Integer.toString(count));
        assertThat(dialect(file, null, last.name())).isEqualTo(last);
    }

    @Test
    void readsSeveralRoutes() {
        assertThat(Reads.read("a", "1 3~2 2 1~0 5 2 6~1 7"))
                .isEqualTo(Reads.read("a", "{'problem':'shop','jobs':[{'routes':[[{'M1':5},{'M3':6}],[{'M2':7}]]}]}"));
        assertThat(dialect("multi-route-10x10.txt", null, null).jobs()).hasSize(10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 2~1 1~2 1 | fit both a matrix of durations and one of machines and the multi-route
            1 3~1 2 3~3 3 1 | fit both durations before machines
            1 3~5 6 7~1 2 | line 3: the line has 2 numbers; expected 3
            1 3~5 6 7~1 2 3~4 | line 4: this line is left over
            1 5~2 2 1~0 5 2 6 | expected another line for job 1
            1 2~Times~5 6~7 8~Machines~1 2 | line 4: expected the heading Machines
            instance a~1 1~0 5~instance b~1 1~0 6 | among 'a', 'b'
            1000000000 2~0 1 1 1 | the number of jobs is
            {'duration_matrix':[[1,2]],'machines_matrix':[[0]]} | the list has 1 items; expected 2
            {'machines':1,'jobs':[[[{'machine':2,'processing':1}]]]} | a machine is '2'
            {'machines':1,'jobs':1,'data':[{'job':0,'operation':2,'machine':0,'duration':1}]} | no record for job 0
            """)
    void namesAFault(String text, String message) {
        assertThatThrownBy(() -> Reads.read("a", text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(Reads.expand(message));
    }

    @ParameterizedTest
    @CsvSource({"jsp,,, expected one of json", ",parallel-et,, leave --problem out", ",,3, leave --machines out"})
    void refusesOptionsThatDisagree(String format, String problem, String machines, String message) {
        ReadOptions options = new ReadOptions(null, null, null, null, format, problem, machines);
        assertThatThrownBy(() -> Reads.read("a", "1 2~0 3 1 4", options, new ArrayList<>()))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, برش",
        "UTF-16, برش",
        "UTF-16LE, برش",
        "UTF-16BE, برش",
        "windows-1256, برش",
        "windows-1252, Größe"
    })
    void keepsNamesInAnyEncoding(String charset, String name, @TempDir Path folder) throws IOException {
        String text = Reads.expand("{'problem':'shop',\r'jobs':[{'operations':[{'" + name + "':2}]}]}");
        Path file = Files.writeString(folder.resolve("a"), text, Charset.forName(charset));
        assertThat(Reads.file(file)).isEqualTo(Reads.read("a", text));
    }

    @Test
    void readsPersianNumbersBetweenOddSpaces() {
        Instance plain = Reads.read("a", "1 1~0 4.5");
        assertThat(Reads.read("a", "۱" + (char) 0xA0 + "١\r۰" + (char) 0x200B + "۴٫۵"))
                .isEqualTo(plain);
        assertThat(Reads.read("a", "{'problem':'shop','jobs':[{'operations':[{'M1':۴٫۵}]}]}"))
                .isEqualTo(plain);
    }

    @Test
    void tellsTablesFromClassicText() {
        Instance plain = Reads.read("a", "1 2~0 3 1 4");
        assertThat(Reads.read("a", "job,machine,duration~J1,M1,3~J1,M2,4")).isEqualTo(plain);
        assertThat(Reads.read("a", "# job\tmachine\tduration~1\t2~0\t3\t1\t4")).isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource({"'1 ', 4000000, too many numbers", "9, 10001, without a space"})
    void refusesTextPastTheLimits(String piece, int times, String message) {
        assertThatThrownBy(() -> Reads.read("a", "1 1~" + piece.repeat(times))).hasMessageContaining(message);
    }

    @Test
    void refusesJsonPastTheLimit() {
        assertThatThrownBy(() -> Reads.read("a", "[" + "1,".repeat(2_000_000) + "1]"))
                .hasMessageContaining("too many values");
    }

    private static Instance dialect(String file, @Nullable String format, @Nullable String instance) {
        ReadOptions options = new ReadOptions(null, null, null, instance, format, null, null);
        return InstanceReader.read(Needs.shared().resolve("data/dialects").resolve(file), options, note -> {});
    }

    private static void assertTwins(Instance instance, String twin) {
        assertThat(instance.jobs())
                .as(twin)
                .isEqualTo(
                        Reads.file(Needs.shared().resolve("data").resolve(twin)).jobs());
    }
}
