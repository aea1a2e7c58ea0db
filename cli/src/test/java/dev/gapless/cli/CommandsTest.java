package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.cli.shared.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final Path S8 = Invocation.example("multi-route-s8");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"multi-route-l6, 167", "multi-route-s8, 337", "flexible-3x5, 12.5"})
    void solvesThePapersInstancesAndVerifiesTheResult(String name, String optimum) {
        Path saved = folder.resolve("result.json");
        Invocation solve = Invocation.of("solve", Invocation.example(name), "--json", "--out", saved);
        assertThat(solve.code()).isZero();
        assertThat(solve.out()).startsWith("{").contains("\"status\": \"optimal\"", "\"objective\": " + optimum + ",");
        assertThat(saved).hasContent(solve.out());
        Invocation verify = Invocation.of("verify", Invocation.example(name), saved, "--json");
        assertThat(verify.code()).isZero();
        assertThat(verify.out()).contains("\"valid\": true", "\"objective\": " + optimum, "\"violations\": []");
    }

    @ParameterizedTest
    @ValueSource(strings = {"late-work", "parallel-et", "preemptive-jit", "multi-route-s8"})
    void summaryHasAChartThatFitsTheTerminal(String name) {
        Invocation solve = Invocation.of("solve", Invocation.example(name));
        assertThat(solve.out()).contains("status    optimal", "gap       0%", "|");
        assertThat(solve.out().lines()).allMatch(line -> line.length() <= 80);
    }

    @Test
    void misuseReadsLikeEveryOtherError() {
        Invocation.of("solve", "a", "--threads", "x")
                .assertRefused("gapless: invalid value for option '--threads': 'x' is not a whole number.", "--help");
        Invocation.of("solv").assertRefused("gapless: unmatched argument: 'solv'.", "gapless solve");
    }

    @Test
    void invalidScheduleFailsTheCheck() throws IOException {
        Path empty = Files.writeString(folder.resolve("empty.json"), "{\"schedule\": []}");
        Invocation verify = Invocation.of("verify", S8, empty);
        assertThat(verify.code()).isEqualTo(ExitCode.CHECK_FAILED);
        assertThat(verify.out()).contains("invalid", "J1", "J3");
    }

    @Test
    void badUsageNamesTheRemedy() {
        Invocation.of("solve", folder.resolve("absent.json")).assertRefused("absent.json");
        Invocation.of("solve", S8, "--method", "cp-plane").assertRefused("Did you mean \"cp-plain\"");
        Invocation.of("solve", Invocation.example("flexible-3x5"), "--method", "mip-routes")
                .assertRefused("choice of machine", "mip-disjunctive");
        Invocation.of("solve", S8, "--solver", "cbc").assertRefused("mip-*");
        Invocation.of("solve", S8, "--method", "mip-routes", "--solver", "gurobi")
                .assertRefused("scip");
        Invocation.of("solve", S8, "--param", "size=3").assertRefused("no parameter \"size\"");
        Invocation.of("solve", S8, "--time-limit", "0").assertRefused("above 0");
        Invocation.of("solve", S8, "--threads", "many").assertRefused("--threads");
        Invocation.of("solve", S8, "--out", folder.resolve("no/where.json")).assertRefused("does not exist");
        Invocation.of("export", S8, "--method", "cp", "--out", folder.resolve("m.lp"))
                .assertRefused(".pbtxt");
        Invocation.of("solv").assertRefused("solve");
    }

    @Test
    void inputIsNeverOverwritten() throws IOException {
        Path copy = Files.copy(S8, folder.resolve("copy.json"));
        Invocation.of("solve", copy, "--out", folder.resolve("./copy.json")).assertRefused("also an input");
        assertThat(copy).hasSameTextualContentAs(S8);
    }

    @Test
    void noScheduleHasItsOwnExitCode() {
        Invocation solve = Invocation.of("solve", S8, "--method", "cp", "--time-limit", "1e-9", "--json");
        assertThat(solve.code()).isEqualTo(ExitCode.NO_SCHEDULE);
        assertThat(solve.out()).contains("\"status\": \"unknown\"", "\"objective\": null");
    }

    @Test
    void faultyMethodIsOurFaultAndPrintsNoResult() {
        Invocation solve = Invocation.withOverclaiming(
                "solve", Invocation.example("parallel-et"), "--method", "overclaiming", "--param", "excess=1");
        assertThat(solve.code()).isEqualTo(ExitCode.OUR_FAULT);
        assertThat(solve.out()).isEmpty();
    }

    @Test
    void methodsListsThoseThatApply() {
        assertThat(Invocation.of("methods").out()).contains("mip-disjunctive", "preemptive-jit");
        assertThat(Invocation.of("methods", Invocation.example("flexible-3x5")).out())
                .contains("mip-disjunctive")
                .doesNotContain("mip-routes");
    }

    @ParameterizedTest
    @CsvSource({"mip-routes, lp, Minimize", "mip-routes, mps, COLUMNS", "cp, pbtxt, no_overlap"})
    void exportsByFileName(String method, String ending, String keyword) {
        Path model = folder.resolve("model." + ending);
        assertThat(Invocation.of("export", S8, "--method", method, "--out", model)
                        .code())
                .isZero();
        assertThat(model).content().contains(keyword);
    }

    @Test
    void convertDropsNothingSilently() {
        Path table = folder.resolve("shop.csv");
        Invocation.of("convert", Invocation.example("late-work"), "--out", table)
                .assertRefused("the objective", "--allow-loss");
        assertThat(table).doesNotExist();
        assertThat(Invocation.of("convert", Invocation.example("late-work"), "--out", table, "--allow-loss")
                        .err())
                .contains("the objective");
        assertThat(Invocation.of("solve", table, "--objective", "late-work").out())
                .containsPattern("value +14 ");
    }

    @Test
    void generatedInstanceSolves() {
        assertThat(Invocation.of(
                                "generate",
                                "parallel-et",
                                "--jobs",
                                7,
                                "--machines",
                                "2,3",
                                "--count",
                                1,
                                "--out",
                                folder)
                        .out())
                .contains("8 instances");
        assertThat(Invocation.of("solve", folder.resolve("et-n7-m3-c4-s1.json")).out())
                .contains("optimal");
    }
}
