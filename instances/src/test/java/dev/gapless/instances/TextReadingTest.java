package dev.gapless.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.testing.Needs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextReadingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.txt | `# note~~1 2~0 3 1 4.5 # end` | [{'M1':3},{'M2':4.5}] |
            a.txt | 1 2~2 3 1 4 | [{'M2':3},{'M1':4}] | machines count from 1
            a.txt | 1 3~0 3 1 4 0 5 | [{'M1':3},{'M2':4},{'M1':5}] | visits machine 0 twice
            a.fjs | 1 2 1.5~2 2 2 3 1 4 1 1 0 | [{'M2':3,'M1':4},{'M1':0}] |
            a.fjs | 1 2~1 2 0 3 1 4 | [{'M1':3,'M2':4}] | machines count from 0
            a.fjs | 1 3~1 1 2 7 | [{'M2':7}] |
            a.txt | 1 2~1 2 1 3 2 4 | [{'M1':3,'M2':4}] | read as the .fjs format
            a.fjs | 1 2~0 3 1 4 | [{'M1':3},{'M2':4}] | read as the standard
            a.fjs | 1 2~1 1 2 5 | [{'M2':5}] | because the name ends in .fjs
            a.jsp | 1 2~1 1 0 5 | [{'M2':1},{'M1':5}] | because the name ends in .jsp
            """)
    void readsAndSaysWhatItAssumed(String source, String text, String operations, @Nullable String note) {
        List<String> notes = new ArrayList<>();
        assertThat(Reads.read(source, text, ReadOptions.NONE, notes))
                .isEqualTo(Reads.read("a", "{'problem':'shop','jobs':[{'operations':" + operations + "}]}"));
        if (note == null) {
            assertThat(notes).isEmpty();
        } else {
            assertThat(notes).singleElement().asString().contains(note);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.txt | 2 2~0 3 1 4~0 3 1 | , line 3: the job has 3 numbers; expected 4
            a.txt | 1 2~0 3 1 4 9 | , line 2: the job has 5 numbers; expected 4
            a.txt | 2 2~0 3 1 4 | , line 2: the file ends after 1 of the 2 jobs
            a.txt | 2 2 | , line 1: the file ends after 0 of the 2 jobs
            a.txt | 1 2~0 3 1 4~~0 3 1 4 | , line 4: this line is left over
            a.txt | 1 2~0 3 3 4 | , line 2: a machine is '3'
            a.txt | 2 2~0 3 1 4~2 3 1 4 | , line 3: machine 2 is used here and machine 0 on line 2
            a.txt | 1 2~0 x 1 4 | , line 2: a duration is 'x'
            a.txt | 1 2~0 -3 1 4 | , line 2: a duration is -3
            a.txt | 1 2~0 1e999999999 1 4 | , line 2: a duration is '1e999999999'
            a.txt | 0 2 | , line 1: the number of jobs is '0'
            a.txt | dear reader | , line 1: found 'dear reader'
            a.txt | `# nothing` | : the file holds only comments
            a.txt | 1 2~1 1 2 5 | : the numbers fit both
            a.txt | 2 2~1 2 1 3 2 4~1 2 1 3 2 | , line 3: the line ends after number 5; expected a duration
            a.fjs | 1 2~1 1 1 3 7 | , line 2: 1 number is left over
            a.fjs | 1 2~1 2 2 3 2 4 | , line 2: machine 'M2' appears twice
            """)
    void placesAFault(String source, String text, String message) {
        assertThatThrownBy(() -> Reads.read(source, text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(source + Reads.expand(message));
    }

    @Test
    void readsEveryBenchmarkWithoutAssumptionsAndRoundTripsIt() throws IOException {
        List<Path> files = new ArrayList<>(Reads.filesIn(Needs.shared().resolve("data/jsp")));
        files.addAll(Reads.filesIn(Needs.shared().resolve("data/fjsp")));
        assertThat(files).hasSize(439);
        List<String> notes = new ArrayList<>();
        for (Path file : files) {
            Instance instance = InstanceReader.read(file, ReadOptions.NONE, notes::add);
            assertThat(Reads.read("copy.json", InstanceWriter.json(instance))).isEqualTo(instance);
        }
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "jsplib-comments-ft06.txt, jsp/ft06.txt",
        "zero-based-mk01.txt, fjsp/mk01.fjs",
        "tabs-fraction-mk02.fjs, fjsp/mk02.fjs",
        "crlf-long-fraction-mk11.fjs, fjsp/mk11.fjs"
    })
    void aDialectEqualsItsTwin(String dialect, String twin) {
        Path data = Needs.shared().resolve("data");
        assertThat(InstanceWriter.hash(Reads.file(data.resolve("dialects").resolve(dialect))))
                .isEqualTo(InstanceWriter.hash(Reads.file(data.resolve(twin))));
    }
}
