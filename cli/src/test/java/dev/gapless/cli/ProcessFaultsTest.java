package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.cli.shared.ExitCode;
import dev.gapless.toolkit.Versions;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a process of its own can show. */
class ProcessFaultsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"auto", "cp-plain"})
    void signalWritesTheBestResultSoFar(String method) throws IOException, InterruptedException {
        Path shop = hardShop();
        Path result = folder.resolve("result.json");
        signalAtTheFirstValue(
                Invocation.process("solve", shop, "--method", method, "--time-limit", 600, "--out", result));
        assertThat(result).content().contains("\"status\": \"feasible\"").doesNotContain("\"bound\": null,\n  \"");
        assertThat(Invocation.of("verify", shop, result).code()).isZero();
    }

    @Test
    void signalWritesTheProofOfTheBoundSoFar() throws IOException, InterruptedException {
        Path shop = hardShop();
        Path result = folder.resolve("result.json");
        Path proof = folder.resolve("shop.proof.gz");
        signalAtTheFirstValue(
                Invocation.process("solve", shop, "--time-limit", 600, "--out", result, "--proof", proof));
        assertThat(Invocation.of("verify", shop, result, "--proof", proof)
                        .succeeded()
                        .out())
                .contains("accepted", "no schedule is below")
                .doesNotContain("proven optimal");
    }

    @Test
    void brokenNativeLibrariesGetARemedyAndAutoCarriesOn() throws IOException, InterruptedException {
        for (String platform :
                List.of("linux-x86-64", "linux-aarch64", "darwin-x86-64", "darwin-aarch64", "win32-x86-64")) {
            Files.createDirectory(
                    folder.resolve("ortools-" + platform + "-" + Versions.all().get("or-tools")));
        }
        ProcessBuilder model = Invocation.process("solve", Invocation.example("flexible-3x5"), "--method", "cp");
        model.environment().put("GAPLESS_CACHE", folder.toString());
        Process failing = model.start();
        assertThat(new String(failing.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("OR-Tools cannot be loaded", "GAPLESS_CACHE")
                .doesNotContain("\tat ");
        assertThat(failing.waitFor()).isEqualTo(ExitCode.OUR_FAULT);
        ProcessBuilder auto = Invocation.process("solve", Invocation.example("flexible-3x5"));
        auto.environment().put("GAPLESS_CACHE", folder.toString());
        assertThat(auto.start().waitFor()).isZero();
    }

    @Test
    void readsStandardInput() throws IOException, InterruptedException {
        Path table = Files.writeString(
                folder.resolve("in"), "job;machine;time\r\na;X;1,5\r\nb;X;2\r\n", StandardCharsets.UTF_16);
        Path result = folder.resolve("result.json");
        assertThat(Invocation.process("solve", "-", "--out", result)
                        .redirectInput(table.toFile())
                        .start()
                        .waitFor())
                .isZero();
        assertThat(result).content().contains("\"objective\": 3.5,");
    }

    private Path hardShop() {
        Invocation.of(
                "generate",
                "taillard",
                "--jobs",
                20,
                "--machines",
                20,
                "--time-seed",
                5,
                "--machine-seed",
                7,
                "--out",
                folder);
        return folder.resolve("ta-n20-m20-5-7.json");
    }

    private static void signalAtTheFirstValue(ProcessBuilder solve) throws IOException, InterruptedException {
        Process process = solve.start();
        try (BufferedReader progress = process.errorReader()) {
            assertThat(progress.lines().anyMatch(line -> line.matches(".*value \\d+ .*")))
                    .isTrue();
            process.toHandle().destroy();
            assertThat(process.waitFor()).isEqualTo(ExitCode.INTERRUPTED);
        } finally {
            process.destroyForcibly();
        }
    }
}
