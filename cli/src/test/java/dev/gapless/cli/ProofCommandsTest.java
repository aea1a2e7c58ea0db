package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.cli.shared.ExitCode;
import dev.gapless.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofCommandsTest {
    private static final Path STORED = Needs.root().resolve("cli/src/test/stored");
    private static final Path SHOP = STORED.resolve("proven.json");
    private static final Path STORED_RESULT = STORED.resolve("proven.result.json");
    private static final Path STORED_PROOF = STORED.resolve("proven.proof");
    private static final Path INFEASIBLE = STORED.resolve("infeasible.json");

    @TempDir
    Path folder;

    private Path result = Path.of("");
    private Path proof = Path.of("");

    @BeforeEach
    void nameFiles() {
        result = folder.resolve("result.json");
        proof = folder.resolve("shop.proof.gz");
    }

    @Test
    void aStoredProofOfVersionOneIsStillAccepted() {
        assertThat(STORED_PROOF).content().startsWith("gapless-proof/1\n").contains("\nstep ");
        assertThat(Invocation.of("verify", SHOP, STORED_RESULT, "--proof", STORED_PROOF, "--json")
                        .succeeded()
                        .out())
                .contains("\"certified-bound\": 19,", "\"certified-optimal\": true", "\"evidence\": \"checked-proof\"");
    }

    @Test
    void solveWritesAProofThatOnlyVerifyCallsChecked() {
        assertThat(solve(SHOP).succeeded().out()).contains("written to " + proof, "one solver");
        assertThat(result).content().contains("\"proof\": ", "\"evidence\": \"one-solver\"");
        assertThat(verify(SHOP).succeeded().out()).contains("proven optimal", "checked proof");
    }

    @Test
    void aProofCombinesWithAStartAndTheOtherEvidence() {
        assertThat(solve(SHOP, "--start", STORED_RESULT, "--confirm", "--certificate")
                        .succeeded()
                        .out())
                .contains("proves the same value", "certified", "written to");
        assertThat(verify(SHOP).succeeded().out()).contains("checked proof");
    }

    @Test
    void aSolveWithoutTimeStillProvesItsBound() {
        assertThat(solve(SHOP, "--time-limit", "1e-9").code()).isIn(ExitCode.DONE, ExitCode.NO_SCHEDULE);
        assertThat(verify(SHOP).succeeded().out()).contains("accepted", "no schedule is below");
    }

    @Test
    void anInfeasibleShopGetsAProofAndItsConflict() {
        assertThat(solve(INFEASIBLE).code()).isEqualTo(ExitCode.INFEASIBLE);
        assertThat(StudyFiles.readResult(result).conflict()).hasSize(2);
        assertThat(verify(INFEASIBLE).succeeded().out()).contains("proven infeasible", "checked proof");
    }

    @Test
    void aResultWithoutAScheduleGetsItsBoundChecked() throws IOException {
        Files.writeString(result, "{\"status\": \"unknown\", \"bound\": 19, \"schedule\": []}");
        assertThat(Invocation.of("verify", SHOP, result, "--proof", STORED_PROOF, "--json")
                        .succeeded()
                        .out())
                .contains("\"valid\": null", "\"certified-bound\": 19,", "\"evidence\": \"none\"");
    }

    @ParameterizedTest
    @CsvSource({"unknown, 1000, claims a bound of 1000", "infeasible, null, claims that no schedule exists"})
    void aClaimBeyondTheProofFails(String status, String bound, String mismatch) throws IOException {
        Files.writeString(result, "{\"status\": \"" + status + "\", \"bound\": " + bound + ", \"schedule\": []}");
        Invocation verify = Invocation.of("verify", SHOP, result, "--proof", STORED_PROOF);
        assertThat(verify.code()).isEqualTo(ExitCode.CHECK_FAILED);
        assertThat(verify.out()).contains(mismatch).doesNotContain("checked proof");
    }

    @Test
    void anOptimumDoesNotPassOnAWeakerProof() throws IOException {
        Path weak = Files.writeString(
                folder.resolve("weak.proof"),
                String.join("\n", Files.readAllLines(STORED_PROOF).subList(0, 3)) + "\nbound 0\n");
        Invocation verify = Invocation.of("verify", SHOP, STORED_RESULT, "--proof", weak);
        assertThat(verify.code()).isEqualTo(ExitCode.CHECK_FAILED);
        assertThat(verify.out()).contains("only a bound of 0 is proven").doesNotContain("proven optimal");
    }

    @Test
    void aBadStepIsNamedByItsLine() throws IOException {
        Path bad = Files.writeString(
                folder.resolve("bad.proof"),
                String.join("\n", Files.readAllLines(STORED_PROOF).subList(0, 3)) + "\nbound 1000\nstep\n");
        assertRejected(Invocation.of("verify", SHOP, STORED_RESULT, "--proof", bad), bad + ", line 5: ");
    }

    @Test
    void aProofOfAnotherObjectiveIsRejected() {
        assertRejected(
                Invocation.of("verify", SHOP, STORED_RESULT, "--proof", STORED_PROOF, "--objective", "flow-time"),
                ", line 2: ");
    }

    @Test
    void aDamagedOrMissingProofIsReported() throws IOException {
        solve(SHOP).succeeded();
        byte[] whole = Files.readAllBytes(proof);
        Files.write(proof, Arrays.copyOf(whole, whole.length / 2));
        assertRejected(verify(SHOP), "cut short or damaged");
        Files.delete(proof);
        verify(SHOP).assertRefused("cannot read the proof", "no such file");
    }

    @Test
    void whatCannotGiveAProofIsRefusedBeforeTheSolve() {
        solve(SHOP, "--method", "cp").assertRefused("only auto");
        for (String name : List.of("parallel-et", "preemptive-jit")) {
            solve(Invocation.example(name)).assertRefused("--certificate");
            verify(Invocation.example(name)).assertRefused("--certificate");
        }
        solve(SHOP, "--certificate", proof).assertRefused("its own file");
        Invocation.of("solve", SHOP, "--proof", result, "--out", result).assertRefused("its own file");
        Invocation.of("solve", SHOP, "--proof", folder.resolve("none/p")).assertRefused("folder does not exist");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aProofNeverReplacesTheInstance() throws IOException {
        Path copy = Files.copy(SHOP, folder.resolve("shop.json"));
        Invocation.of("solve", copy, "--proof", copy).assertRefused("also an input");
        assertThat(copy).hasSameTextualContentAs(SHOP);
    }

    private Invocation solve(Path shop, Object... more) {
        return Invocation.of(Stream.concat(
                        Stream.of("solve", shop, "--threads", 1, "--proof", proof, "--out", result), Stream.of(more))
                .toArray());
    }

    private Invocation verify(Path shop) {
        return Invocation.of("verify", shop, result, "--proof", proof);
    }

    private static void assertRejected(Invocation verify, String phrase) {
        assertThat(verify.code()).as(verify.err()).isEqualTo(ExitCode.CHECK_FAILED);
        assertThat(verify.err()).contains(phrase).doesNotContain("Exception", "\tat ");
        assertThat(verify.out()).contains("rejected").doesNotContain("proven optimal");
    }
}
