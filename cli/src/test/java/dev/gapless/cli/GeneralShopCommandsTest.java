package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneralShopCommandsTest {
    @TempDir
    Path home;

    private Path shop;

    /** The optimum is 4, with a wait of 1 between the mill and the drill. Without waiting it is 5. */
    @BeforeEach
    void writeShop() throws IOException {
        shop = Files.writeString(home.resolve("waits.json"), """
                {"problem": "shop", "jobs": [
                  {"name": "a", "operations": [{"mill": 1}, {"drill": 1}]},
                  {"name": "b", "operations": [{"saw": 1}, {"mill": 3}]},
                  {"name": "c", "operations": [{"drill": 2}, {"saw": 2}]}]}""");
    }

    @Test
    void maxWaitLimitsSolveAndVerify() {
        Path free = home.resolve("free.json");
        Path tight = home.resolve("tight.json");
        Invocation.of("solve", shop, "--out", free).succeeded();
        Invocation.of("solve", shop, "--max-wait", 0, "--out", tight).succeeded();
        assertThat(StudyFiles.readResult(free).objective()).isEqualByComparingTo("4");
        assertThat(StudyFiles.readResult(tight).objective()).isEqualByComparingTo("5");
        Invocation.of("verify", shop, tight, "--max-wait", 0).succeeded();
        Invocation waiting = Invocation.of("verify", shop, free, "--max-wait", 0);
        assertThat(waiting.code()).isEqualTo(1);
        assertThat(waiting.out()).contains("max-wait of 0");
        Invocation.of("solve", shop, "--max-wait", -1).assertRefused("--max-wait is -1");
    }

    @Test
    void aStudyFileGivesMaxWait() throws IOException {
        assertThat(study("{\"files\": [\"waits.json\"], \"max-wait\": 0}", "auto")
                        .objectives()
                        .values())
                .singleElement()
                .satisfies(value -> assertThat(value).isEqualByComparingTo("5"));
    }

    @Test
    void plantIsAStudyDesign() throws IOException {
        StudyFiles study = study("{\"design\": \"plant\", \"jobs\": [3, 4], \"count\": 1}", "atcs");
        assertThat(study.objectives()).containsOnlyKeys("pl-n3-s1 atcs 1", "pl-n4-s1 atcs 1");
        Invocation.of("study", "report", "--dir", study.folder()).succeeded();
    }

    @Test
    void enumerationReportsInfeasibility() throws IOException {
        Path result = home.resolve("result.json");
        Path pressed = Files.writeString(home.resolve("pressed.json"), """
                {"problem": "shop", "jobs": [{"deadline": 3, "operations": [{"saw": 2}]},
                                             {"deadline": 3, "operations": [{"saw": 2}]}]}""");
        Invocation solve = Invocation.of("solve", pressed, "--method", "enumerate", "--out", result);
        assertThat(solve.code()).as(solve.err()).isEqualTo(4);
        assertThat(StudyFiles.readResult(result).status()).isEqualTo(Status.INFEASIBLE);
    }

    /** The saw must work on both sides of its break, so it starts after 1 and before 2. */
    @Test
    void aGapIsNotGivenWhereOnlyFinerTimesAllowASchedule() throws IOException {
        Path squeezed = Files.writeString(home.resolve("squeezed.json"), """
                {"problem": "shop", "machines": {"saw": {"down": [[2, 6]]}}, "jobs": [{"name": "a", "operations": [
                  {"machines": {"mill": 1}, "fixed-start": 0},
                  {"machines": {"saw": 1}, "resumable": true, "max-wait": 1},
                  {"machines": {"drill": 1}, "fixed-start": 7, "max-wait": 1}]}]}""");
        Path starts = Files.writeString(home.resolve("starts.csv"), "job,operation,start\na,1,0\na,2,1.5\na,3,7\n");
        Invocation verify = Invocation.of("verify", squeezed, starts, "--gap").succeeded();
        assertThat(verify.out()).contains("makespan 8", "finer times beat the proof that no schedule exists");
        assertThat(verify.err()).contains("multiples of 1");
        assertThat(Invocation.of("verify", squeezed, starts, "--gap", "--json")
                        .succeeded()
                        .out())
                .contains("\"valid\": true")
                .doesNotContain("\"bound\"", "\"gap");
    }

    private StudyFiles study(String instances, String method) throws IOException {
        Path file = Files.writeString(
                home.resolve("plan.json"), "{\"instances\": [" + instances + "], \"methods\": [\"" + method + "\"]}");
        StudyFiles study = new StudyFiles(home.resolve("study"));
        Invocation.of("study", "run", file, "--workers", 1, "--dir", study.folder())
                .succeeded();
        return study;
    }
}
