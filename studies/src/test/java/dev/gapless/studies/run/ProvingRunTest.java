package dev.gapless.studies.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InternalFault;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.Result;
import dev.gapless.core.ShopInstance;
import dev.gapless.studies.plan.FileSet;
import dev.gapless.studies.plan.KeptProof;
import dev.gapless.studies.plan.Plan;
import dev.gapless.studies.plan.PlannedRun;
import dev.gapless.studies.plan.Planning;
import dev.gapless.studies.plan.RunState;
import dev.gapless.studies.plan.StudyFolder;
import dev.gapless.studies.plan.StudySpec;
import dev.gapless.testing.Needs;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProvingRunTest {
    @TempDir
    Path home;

    private StudyFolder folder;
    private Plan plan;
    private PlannedRun run;

    @BeforeEach
    void planOneRun() {
        folder = new StudyFolder(home);
        FileSet example = new FileSet(List.of("examples/late-work.json"), Needs.root(), ReadOptions.NONE, null);
        plan = new Planning(folder, List.of(), note -> {})
                .settle(new StudySpec(List.of(example), List.of(), Map.of(), List.of(), null, null, null, true), false);
        run = plan.runs().get(0);
    }

    @Test
    void aProofThatFailsItsCheckIsNotKept() throws IOException {
        try (ProvingRun proving = attempt()) {
            Result result = proving.solve(run.options(plan.limits()));
            Files.writeString(proving.draft(), "no proof\n");
            assertThatThrownBy(() -> proving.check(result))
                    .isInstanceOf(InternalFault.class)
                    .hasMessageContaining("the proof failed its check at line 1");
        }
        assertThat(home.resolve(KeptProof.fileOf(run)).getParent()).isEmptyDirectory();
    }

    @Test
    void aFinishedRunClearsWhatAKilledAttemptLeft() throws IOException {
        Files.writeString(attempt().draft(), "cut short");
        try (ProvingRun proving = attempt()) {
            Result result = proving.solve(run.options(plan.limits()));
            proving.record(result, proving.check(result));
        }
        Path kept = home.resolve(KeptProof.fileOf(run));
        assertThat(kept.getParent().toFile().listFiles()).containsExactly(kept.toFile());
        assertThat(folder.recorded(run, plan.limits()).proof().bound()).isEqualByComparingTo("14");
    }

    @Test
    void aProofSettlesOnlyWhatItShows() {
        KeptProof one = KeptProof.of(run, BigDecimal.ONE);
        KeptProof none = KeptProof.of(run, null);
        assertThat(List.of(
                        one.settles(BigDecimal.ONE, false),
                        none.settles(null, true),
                        one.denies(BigDecimal.ZERO),
                        none.denies(BigDecimal.TEN)))
                .containsOnly(true);
        assertThat(List.of(
                        one.settles(BigDecimal.TEN, false),
                        one.settles(null, true),
                        none.settles(null, false),
                        one.denies(BigDecimal.ONE),
                        none.denies(null)))
                .containsOnly(false);
    }

    @Test
    void aLongCheckIsNotTakenForAHang() throws InterruptedException {
        String worker = "read run; printf '%s\\n' \"$1\" \"$2\"; sleep 2; echo \"$3\"; read run";
        List<String> command = List.of(
                "sh", "-c", worker, "worker", Message.STARTED.line(), Message.CHECKING.line(), Message.RECORDED.line());
        try (Lane lane = new Lane(folder, command, 1, () -> false)) {
            lane.perform(run);
        }
        assertThat(folder.state(run)).isNotEqualTo(RunState.FAILED);
    }

    private ProvingRun attempt() {
        return new ProvingRun(folder, run, (ShopInstance) folder.instance(run.instance()));
    }
}
