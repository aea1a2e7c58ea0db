package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.cli.shared.ExitCode;
import dev.gapless.core.Basis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvidenceTest {
    private static final Path PARALLEL = Invocation.example("parallel-et");
    private static final Path S8 = Invocation.example("multi-route-s8");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "multi-route-s8, auto, cp-plain",
        "late-work, cp-plain, learning-search",
        "late-work, cp, learning-plain",
        "parallel-et, mip-time-indexed, cp-plain",
        "parallel-et, auto, cp-plain",
        "preemptive-jit, nested-dp, cp-plain",
        "preemptive-jit, cp, price-search",
        "flexible-3x5, enumerate, cp-plain"
    })
    void anotherEngineConfirms(String example, String method, String second) {
        Invocation solve =
                Invocation.of("solve", Invocation.example(example), "--method", method, "--confirm", "--json");
        assertThat(solve.code()).isZero();
        assertThat(solve.out().replaceAll("\\s+", " "))
                .contains(
                        "\"evidence\": \"two-engines\"", "\"outcome\": \"confirmed\", \"method\": \"" + second + "\"");
    }

    @Test
    void resultStatesItsEvidence() {
        assertThat(Invocation.of("solve", S8, "--json").out()).contains("\"evidence\": \"one-solver\"");
        assertThat(Invocation.of("solve", PARALLEL, "--method", "edd", "--confirm")
                        .out())
                .contains("no proven optimum to confirm")
                .doesNotContain("evidence");
    }

    @Test
    void aProofInFloatingPointSaysSoEverywhere() {
        Path result = folder.resolve("result.json");
        Path report = folder.resolve("report.html");
        assertThat(Invocation.of("solve", PARALLEL, "--method", "mip-time-indexed", "--out", result, "--report", report)
                        .out())
                .containsPattern("rests on +a floating-point MIP solver");
        assertThat(StudyFiles.readResult(result).restsOn()).containsExactly(Basis.FLOATING_POINT_MIP);
        assertThat(report).content().contains("a floating-point MIP solver");
        assertThat(Invocation.of("solve", PARALLEL, "--method", "mip-time-indexed", "--solver", "cp-sat", "--json")
                        .out())
                .contains("\"rests-on\": [\"cp-sat\"]");
        assertThat(Invocation.of("front", Invocation.example("flexible-3x5"), "--json")
                        .out())
                .contains("\"rests-on\": [\"own-code\"");
    }

    @Test
    void secondEngineThatRunsOutOfTimeSaysSo() {

        Invocation solve = Invocation.withOverclaiming(
                "solve", PARALLEL, "--method", "overclaiming", "--confirm", "--time-limit", "1e-9");
        assertThat(solve.code()).isZero();
        assertThat(solve.out()).contains("cp-plain ran out of time", "one solver");
    }

    @Test
    void disagreementFailsAndSavesTheCase() {
        Invocation solve = Invocation.withOverclaiming(
                "solve",
                PARALLEL,
                "--method",
                "overclaiming",
                "--confirm",
                "--json",
                "--out",
                folder.resolve("result.json"));
        assertThat(solve.code()).isEqualTo(ExitCode.CHECK_FAILED);
        assertThat(solve.out())
                .contains("\"status\": \"feasible\"", "\"objective\": 12,", "\"outcome\": \"disagreement\"");
        Path saved = folder.resolve("disagreement-parallel-et");
        assertThat(saved.resolve("first.json")).content().contains("overclaiming");
        assertThat(Invocation.of("verify", saved.resolve("instance.json"), saved.resolve("second.json"))
                        .code())
                .isZero();
    }

    @Test
    void certificateIsRecheckedAloneOrInsideTheResult() throws IOException {
        Path shop = Files.writeString(folder.resolve("shop.txt"), "2 2\n0 3 1 2\n0 2 1 4\n");
        Path result = folder.resolve("result.json");
        Path certificate = folder.resolve("certificate.json");
        assertThat(Invocation.of("solve", shop, "--certificate", certificate, "--out", result)
                        .out())
                .containsPattern("evidence +certificate");
        assertThat(Invocation.of("verify", shop, result, "--json").out())
                .contains("\"certified-bound\": 8", "\"certified-optimal\": true");
        Path list = Files.writeString(folder.resolve("list.txt"), "J1 J2\n");
        assertThat(Invocation.of("verify", shop, list, "--certificate", certificate)
                        .out())
                .contains("no schedule is below 8");
        Path other = Files.writeString(folder.resolve("other.txt"), "2 2\n0 3 1 2\n0 2 1 3\n");
        Invocation.of("verify", other, list, "--certificate", certificate).assertRefused("instance");
    }

    @Test
    void gradesAnOrderAndStartsFromIt() throws IOException {
        Path shop = Files.writeString(folder.resolve("shop.txt"), "2 2\n0 3 1 2\n0 2 1 4\n");
        Path orders = Files.writeString(folder.resolve("orders.txt"), "M1: J1 J2\nM2: J1 J2\n");
        assertThat(Invocation.of("verify", shop, orders, "--gap").out()).contains("12.50% to the optimum 8");
        Path best = Files.writeString(folder.resolve("best.txt"), "J2 J1\n");
        assertThat(Invocation.of("solve", shop, "--start", best, "--method", "mip-disjunctive", "--time-limit", "1e-9")
                        .out())
                .containsPattern("value +8 ");
    }

    @Test
    void wrongClaimFailsTheCheck() throws IOException {
        Path result = folder.resolve("result.json");
        Invocation.of("solve", S8, "--out", result);
        Files.writeString(result, Files.readString(result).replaceFirst("\"objective\": 337", "\"objective\": 330"));
        Invocation verify = Invocation.of("verify", S8, result);
        assertThat(verify.code()).isEqualTo(ExitCode.CHECK_FAILED);
        assertThat(verify.out()).contains("claims 330", "is 337");
    }
}
