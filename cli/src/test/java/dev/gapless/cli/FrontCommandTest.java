package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.cli.shared.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontCommandTest {
    private static final Path SHOP = Invocation.example("flexible-3x5");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"front.csv", "front.json"})
    void ownFrontReadsBackAsPerfect(String name) {
        Path saved = folder.resolve(name);
        assertThat(Invocation.of("front", SHOP, "--out", saved, "--json").out())
                .contains("\"gapless-front/1\"", "\"complete\": true");
        assertThat(Invocation.of("front", SHOP, "--against", saved).out()).contains("3 of 3", "1.0000");
    }

    @Test
    void writesPlainRowsInTheOrderOfTheObjectives() {
        Path saved = folder.resolve("front.csv");
        Invocation.of("front", SHOP, "--objectives", "total-workload,max-workload", "--out", saved);
        assertThat(saved).hasContent("23,8\n25,6\n");
    }

    @Test
    void impossiblePointFailsTheCheck() throws IOException {
        Path theirs = Files.writeString(
                folder.resolve("FUN.tsv"), "# a comment\r\n11.0\t6.0\t26.000000000000004 \r\n1.0E1 9 30\r\n#\r\n");
        Invocation front = Invocation.of("front", SHOP, "--against", theirs);
        assertThat(front.code()).isEqualTo(ExitCode.CHECK_FAILED);
        assertThat(front.out()).contains("1 of 3").containsPattern("impossible +10/9/30");
    }

    @Test
    void tradesOffAnyTermsAndGradesThem() throws IOException {
        Path shop = twoJobs("");
        Path saved = folder.resolve("front.json");
        Path page = folder.resolve("front.html");
        String criteria = "tardiness,setup-time";
        assertThat(Invocation.of("front", shop, "--objectives", criteria, "--out", saved, "--report", page)
                        .out())
                .containsPattern("0 +3 +yes\\s+2 +1 +yes");
        assertThat(saved).content().contains("\"max-workload\": 4", "\"tardiness\": 2", "\"setup-time\": 1");
        assertThat(page).content().contains("setup-time against tardiness", "tardiness 2, setup-time 1");
        Path theirs = Files.writeString(folder.resolve("theirs.csv"), "setup_time,earliness,tardiness\n3,9,0\n1,9,1\n");
        assertThat(Invocation.of("front", shop, "--objectives", criteria, "--against", theirs)
                        .out())
                .contains("1 of 2")
                .containsPattern("impossible +1/1");
    }

    @Test
    void infeasibleShopHasAnEmptyCompleteFront() throws IOException {
        Path page = folder.resolve("front.html");
        Invocation front = Invocation.of("front", twoJobs("\"deadline\": 3,"), "--json", "--report", page);
        assertThat(front.code()).isEqualTo(ExitCode.INFEASIBLE);
        assertThat(front.out()).contains("\"complete\": true", "\"infeasible\": true", "\"points\": []");
        assertThat(page).content().contains("the front is empty");
    }

    /** Red first is on time with a setup of 3. Blue first needs a setup of 1, and red is then 2 late. */
    private Path twoJobs(String keys) throws IOException {
        return Files.writeString(folder.resolve("shop.json"), """
                {"problem": "shop", "setups": {"red": {"blue": 3}, "blue": {"red": 1}}, "jobs": [
                  {"name": "a", KEYS "due": 3, "family": "red", "operations": [{"saw": 2}]},
                  {"name": "b", KEYS "due": 7, "family": "blue", "operations": [{"saw": 2}]}]}
                """.replace("KEYS", keys));
    }

    @Test
    void badInputNamesTheRemedy() throws IOException {
        Invocation.of("front", Invocation.example("parallel-et")).assertRefused("only shops");
        Invocation.of("front", SHOP, "--objectives", "makespan").assertRefused("two or three");
        Invocation.of("front", SHOP, "--objectives", "makespan,workload").assertRefused("max-workload");
        Invocation.of("front", SHOP, "--objectives", "makespan,flow-time,setup-time,max-workload")
                .assertRefused("two or three");
        Invocation.of("front", SHOP, "--objectives", "makespan,tardiness").assertRefused("--due-factor");
        Invocation.of("front", SHOP, "--method", "cp").assertRefused("local-search");
        Invocation.of("front", SHOP, "--against", Files.writeString(folder.resolve("two.csv"), "11,6\n"))
                .assertRefused("line 1", "--objectives");
    }
}
