package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.cli.shared.ExitCode;
import dev.gapless.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyProofsTest {
    private static final Path STORED = Needs.root().resolve("cli/src/test/stored");
    private static final Path SHOP = Invocation.example("late-work");

    @TempDir
    Path home;

    @Test
    void autoOnAShopKeepsAProofAndTheReportSaysSo() throws IOException {
        Invocation run = study(
                        "run",
                        SHOP,
                        STORED.resolve("infeasible.json"),
                        Invocation.example("parallel-et"),
                        "--methods",
                        "auto,edd",
                        "--proofs",
                        "--workers",
                        1)
                .succeeded();
        assertThat(run.err()).contains("only the method auto on a shop keeps a proof");
        Path optimal = result("late-work", "auto");
        assertThat(optimal)
                .content()
                .contains(
                        "\"evidence\": \"checked-proof\"", "\"certified-bound\": 14,", "\"proof\": \"proofs/late-work");
        assertThat(result("infeasible", "auto"))
                .content()
                .contains("\"evidence\": \"checked-proof\"", "\"certified-bound\": null");
        assertThat(result("parallel-et", "auto")).content().doesNotContain("certified-bound");
        assertThat(result("late-work", "edd")).content().doesNotContain("certified-bound");

        assertThat(study("report").succeeded().out()).contains("highest evidence: 2 of the");
        assertThat(home.resolve("report.html")).content().contains("checked proofs");
        assertThat(home.resolve("tables/runs.csv"))
                .content()
                .contains(",checked proof,14,proofs/late-work", ",checked proof,,proofs/infeasible", ",one solver,,");

        Path proof = home.resolve("proofs")
                .resolve(optimal.getParent().getFileName())
                .resolve("auto-s1.proof.gz");
        Files.delete(proof);
        assertThat(study("report").succeeded().out()).contains("highest evidence: 1 of the");
        assertThat(home.resolve("tables/runs.csv")).content().contains("no longer in the folder");

        Files.delete(optimal);
        study("run").succeeded();
        assertThat(proof).isNotEmptyFile();

        Files.writeString(
                optimal, Files.readString(optimal).replace("\"certified-bound\": 14", "\"certified-bound\": 15"));
        Invocation report = study("report");
        assertThat(report.code()).isEqualTo(ExitCode.CHECK_FAILED);
        assertThat(report.out()).contains("its proof claims a bound of 15");
    }

    @Test
    void aStudyFilesProofsHoldOnSlurmAndCannotBeDropped() throws IOException {
        Files.copy(SHOP, home.resolve("shop.json"));
        Path file = Files.writeString(
                home.resolve("study.json"),
                "{\"format\": \"gapless-study/1\", \"instances\": [\"shop.json\"], \"proofs\": true}");
        assertThat(study("submit", file, "--print").succeeded().out()).contains("--time=6\n");
        study("task", 1, 0).succeeded();
        assertThat(result("late-work", "auto")).content().contains("checked-proof");
        study("run", SHOP, "--extend").assertRefused("it was started with --proofs");
    }

    @Test
    void proofsCannotBeAddedToAStudy() {
        study("submit", SHOP, "--print").succeeded();
        assertThat(home.resolve("plan.json")).content().doesNotContain("proofs");
        study("run", "--proofs", "--extend").assertRefused("it was started without --proofs");
    }

    @Test
    void aStudyThatCouldKeepNoProofIsRefused() {
        study("run", SHOP, "--methods", "cp", "--proofs").assertRefused("no run of this study can keep a proof");
        study("run", Invocation.example("parallel-et"), "--proofs")
                .assertRefused("no run of this study can keep a proof");
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void aStoredStudyWithProofsStillReportsAndItsProofHolds() throws IOException {
        Path stored = STORED.resolve("proofs-study");
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, home.resolve(stored.relativize(file)));
            }
        }
        assertThat(study("report").succeeded().out()).contains("highest evidence: 1 of the 1");
        Path proof = home.resolve("proofs/late-work_0792a55170/auto-s1.proof.gz");
        assertThat(Invocation.of(
                                "verify",
                                home.resolve("instances/late-work_0792a55170.json"),
                                result("late-work", "auto"),
                                "--proof",
                                proof)
                        .succeeded()
                        .out())
                .contains("checked proof");
    }

    private Invocation study(String command, Object... more) {
        return Invocation.of(Stream.concat(Stream.of("study", command, "--dir", home), Stream.of(more))
                .toArray());
    }

    private Path result(String instance, String method) throws IOException {
        return new StudyFiles(home)
                .results().stream()
                        .filter(file ->
                                file.getParent().getFileName().toString().startsWith(instance)
                                        && file.endsWith(method + "-s1.json"))
                        .findFirst()
                        .orElseThrow();
    }
}
