package dev.gapless.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ParallelInstance;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HardTablesTest {
    @TempDir
    Path home;

    @Test
    void theUnprovenShareIsOfTheValue() throws IOException {
        assertThat(table(answer(400, 300, 60), "hard"))
                .contains(
                        "| hard-late-la21-25 | 60 s | 0 of 5 | 25.0% |", "| hard-late-10x10 | 60 s | 0 of 18 |",
                        "| hard-makespan-long | 300 s | 0 of 4 |", "| hard-preemptive-fine | 60 s | 0 of 4 |",
                        "| hard-parallel-fine | 60 s | 0 of 32 |", "| hard-weighted | 60 s | 0 of 1 |");
    }

    @Test
    void anotherBuildRunsBesideTheMakespans() throws IOException {
        Path slower = printing("slower", answer(9, 9, 6)).program();
        assertThat(table(answer(9, 9, 2), "--beside=" + slower, "hard-makespan-quick"))
                .contains(
                        "| 13 of 13 | 0.0% | 2.00 s | 2.00 s | 3.0 |",
                        "other build | 60 s | 13 of 13 | 0.0% | 6.00 s |");
    }

    @Test
    void recordsCoverTheOpenInstancesAlone() throws IOException {
        assertThat(table(answer(351, 1, 60), "records"))
                .contains("| mk13 | 390 | 351 | -10.00% |")
                .doesNotContain("ft06");
    }

    @Test
    void aFrontsEndsComeFromDifferentPoints() throws IOException {
        String front = """
                  "complete": false,
                  "seconds": 7.2,
                {"makespan": 9, "max-workload": 8, "total-workload": 100, "proven": true},
                {"makespan": 10, "max-workload": 7, "total-workload": 99, "proven": false}
                """;
        assertThat(table(front, "fronts-mk06")).contains("| mk06 | 2 | 1 | partial | 7 s | 9 | 7 | 99 |");
    }

    @Test
    void fineTimesKeepTheirWholeUnitsAndGainRemainders() {
        List<ParallelInstance.Job> jobs =
                List.of(new ParallelInstance.Job("A", 3, 3), new ParallelInstance.Job("B", 3, 3));
        ParallelInstance fine = (ParallelInstance) FineTimes.of(new ParallelInstance("two", 1, jobs), 1000);
        assertThat(fine.jobs().stream()
                        .flatMap(job ->
                                List.of(job.duration().intValue(), job.due().intValue()).stream()))
                .doesNotHaveDuplicates()
                .allSatisfy(time -> assertThat(time).isBetween(3000, 3999));
    }

    private static String answer(int value, int bound, int seconds) {
        return "  \"objective\": %d\n  \"bound\": %d\n  \"seconds\": %d\n".formatted(value, bound, seconds);
    }

    private StandIn printing(String name, String output) throws IOException {
        return StandIn.write(home.resolve(name), "#!/bin/sh\ncat <<'END'\n" + output + "END\n");
    }

    private String table(String output, String... arguments) throws IOException {
        return printing("solver", output).table(arguments);
    }
}
