package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Basis;
import dev.gapless.core.Criterion;
import dev.gapless.core.Status;
import dev.gapless.instances.FrontReader;
import dev.gapless.instances.ResultReader;
import dev.gapless.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files in version 1 of each format, as they were written. They are never regenerated: later releases must open them.
 */
class StoredDataTest {
    private static final Path STORED = Needs.root().resolve("cli/src/test/stored/1");

    @ParameterizedTest
    @CsvSource({"late-work, 14", "parallel-et, 12", "preemptive-jit, 6"})
    void aResultStillVerifiesWithItsCertificate(String name, String optimum) {
        Path result = STORED.resolve(name + ".result.json");
        Invocation verify = Invocation.of(
                        "verify", STORED.resolve(name + ".json"), result, "--certificate", result, "--json")
                .succeeded();
        assertThat(verify.out()).contains("\"objective\": " + optimum + ",");
        assertThat(ResultReader.read(result).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aResultSaysWhatItRestsOnOnlyIfThatWasRecorded() {
        assertThat(ResultReader.read(STORED.resolve("parallel-et.result.json")).restsOn())
                .isEmpty();
        assertThat(ResultReader.read(STORED.resolveSibling("rests-on.result.json"))
                        .restsOn())
                .containsExactly(Basis.FLOATING_POINT_MIP);
    }

    @Test
    void aFrontIsStillRead() {
        assertThat(FrontReader.read(STORED.resolve("two.front.json"), Criterion.LOADS))
                .hasToString("[[4, 4, 7], [6, 6, 6]]");
    }

    @Test
    void aStudyStillResumesAndReports(@TempDir Path home) throws IOException {
        StudyFiles study = new StudyFiles(home.resolve("folder"));
        try (Stream<Path> files = Files.walk(STORED.resolve("folder"))) {
            for (Path file : files.toList()) {
                Files.copy(file, home.resolve(STORED.relativize(file)));
            }
        }
        study.assertStatus(4, 3, 1);
        Map<Path, FileTime> written = study.written();
        Invocation.of("study", "run", STORED.resolve("study.json"), "--dir", study.folder(), "--retry-failed")
                .succeeded();
        study.assertStatus(4, 4, 0);
        assertThat(study.written()).containsAllEntriesOf(written);
        assertThat(Invocation.of("study", "report", "--dir", study.folder())
                        .succeeded()
                        .out())
                .containsPattern("auto +2 +0 +2 ");
    }
}
