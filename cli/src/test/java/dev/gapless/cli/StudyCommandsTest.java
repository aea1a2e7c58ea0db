package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.cli.shared.ExitCode;
import dev.gapless.cli.shared.ProgressLine;
import dev.gapless.studies.run.Pool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandsTest {
    @TempDir
    Path home;

    @Test
    void aStudyKilledAtRandomPointsEndsWithEveryRunOnce() throws Exception {
        StudyFiles calm = new StudyFiles(home.resolve("calm"));
        Invocation.of(calm.seeded("run")).succeeded();
        StudyFiles study = new StudyFiles(home.resolve("killed"));
        Random random = new Random(3);
        Map<Path, FileTime> written = new HashMap<>();
        for (int round = 0; round < 4; round++) {
            Process process = Invocation.process(study.seeded("run")).start();
            // The first kill comes while the folder is being made.
            int awaited = round == 0 ? 0 : Math.min(48, written.size() + 1 + random.nextInt(6));
            Waiting.until(
                    "it has begun",
                    () -> Files.exists(study.folder()) && study.results().size() >= awaited);
            Thread.sleep(random.nextInt(30));
            List<ProcessHandle> workers = process.descendants().toList();
            process.destroyForcibly().waitFor();
            if (round % 2 == 0) {
                workers.forEach(ProcessHandle::destroyForcibly);
            }
            // An orphan that nobody has reaped is alive by name, but has no command.
            Waiting.until(
                    "no worker is left",
                    () -> workers.stream()
                            .allMatch(worker -> worker.info().command().isEmpty()));
            study.written().forEach(written::putIfAbsent);
        }
        assertThat(written).hasSizeBetween(3, 47);
        Invocation.of(study.seeded("run")).succeeded();
        study.assertStatus(48, 48, 0);
        assertThat(study.written()).containsAllEntriesOf(written);
        assertThat(study.objectives()).hasSize(48).isEqualTo(calm.objectives());
    }

    @Test
    void aKilledWorkerCostsOneRunWhichCanBeRetried() throws Exception {
        StudyFiles study = new StudyFiles(home.resolve("study"));
        Process process = slowStudy(study);
        process.children().forEach(ProcessHandle::destroyForcibly);
        assertThat(process.waitFor()).isZero();
        study.assertStatus(3, 2, 1);
        assertThat(Invocation.of("study", "run", "--dir", study.folder())
                        .succeeded()
                        .out())
                .contains("1 failed", "crashed or was killed", "--retry-failed");
        Map<Path, FileTime> written = study.written();
        Invocation.of("study", "run", "--dir", study.folder(), "--retry-failed").succeeded();
        study.assertStatus(3, 3, 0);
        assertThat(study.written()).hasSize(3).containsAllEntriesOf(written);
    }

    @Test
    void aSignalToEveryProcessFailsNoRun() throws Exception {
        StudyFiles study = new StudyFiles(home.resolve("study"));
        Process process = slowStudy(study);
        process.children().forEach(ProcessHandle::destroy);
        process.toHandle().destroy();
        assertThat(process.waitFor()).isEqualTo(ExitCode.INTERRUPTED);
        study.assertStatus(3, 1, 0);
    }

    @Test
    void theReportFailsOnAContradiction() throws IOException {
        Invocation.of("study", "run", Invocation.example("parallel-et"), "--methods", "auto,edd", "--dir", home)
                .succeeded();
        assertThat(Invocation.of("study", "report", "--dir", home).succeeded().out())
                .containsPattern("auto +1 +0 +1 +1 +1 +0.00");
        assertThat(home.resolve("tables/groups.tex")).content().contains("7x2 & auto");
        Path known = Files.writeString(home.resolve("known.csv"), "instance,lower,upper\nparallel-et,13,13\n");
        assertThat(Invocation.of("study", "report", "--dir", home, "--best-known", known)
                        .code())
                .isEqualTo(ExitCode.CHECK_FAILED);
        assertThat(home.resolve("report.html"))
                .content()
                .containsSubsequence("Contradictions: 1", "valid schedule of 12", "<table");
    }

    @ParameterizedTest
    @CsvSource({
        "status, holds no study",
        "run, holds no study",
        "run --jobs 5, need a --design",
        "run --objective makespan, there are none",
        "run --design taillard --workers 0, --workers is 0",
        "run --design taillard --data x, --data applies",
        "submit --design taillard -- --array=1, --tasks"
    })
    void misuseIsRefusedAndLeavesNothing(String arguments, String message) {
        List<Object> words = new ArrayList<>(List.of(("study " + arguments).split(" ")));
        words.addAll(2, List.of("--dir", home));
        Invocation.of(words.toArray()).assertRefused(message);
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void theBarTellsTheTimeLeft() {
        assertThat(ProgressLine.bar(new Pool.Standing(10, 1, 30, 1900)))
                .isEqualTo("[##########....................] 10/30  1 failed  1:03:20 left");
    }

    /** Returns while the second of three runs, which takes three seconds, is under way. */
    private Process slowStudy(StudyFiles study) throws Exception {
        Process process = Invocation.process(
                        "study",
                        "run",
                        Invocation.example("parallel-et"),
                        "--methods",
                        "edd,ga,mst",
                        "--iterations",
                        1L << 60,
                        "--time-limit",
                        3,
                        "--workers",
                        1,
                        "--dir",
                        study.folder())
                .start();
        Waiting.until("the first run is done", () -> !study.results().isEmpty());
        Thread.sleep(700);
        return process;
    }
}
