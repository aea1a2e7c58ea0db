package dev.gapless.studies.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InputException;
import dev.gapless.core.ReadOptions;
import dev.gapless.studies.plan.FileSet;
import dev.gapless.studies.plan.InstanceSet;
import dev.gapless.studies.plan.Plan;
import dev.gapless.studies.plan.Planning;
import dev.gapless.studies.plan.RunState;
import dev.gapless.studies.plan.StudyFolder;
import dev.gapless.studies.plan.StudySpec;
import dev.gapless.studies.plan.Tally;
import dev.gapless.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoolTest {
    @TempDir
    Path home;

    private StudyFolder folder;

    @Test
    void aHungWorkerCostsOneRun() {
        // The first run would take minutes, which this pool does not wait for.
        Plan plan = plan(List.of("local-search", "edd", "mst"), 600);
        new Pool(folder, plan, 1, 2).perform(plan.runs(), standing -> {}, () -> false);
        assertThat(plan.runs())
                .extracting(folder::state)
                .containsExactly(RunState.FAILED, RunState.DONE, RunState.DONE);
        assertThat(folder.failure(plan.runs().get(0))).contains("hung");
        assertThat(folder.pending(plan, false)).isEmpty();
        assertThat(folder.pending(plan, true)).containsExactly(plan.runs().get(0));
    }

    @Test
    void oneWorkerDoesRunAfterRun() {
        Plan plan = plan(List.of("edd", "mst", "mdp", "local-search"), 0.5);
        Set<Long> workers = new HashSet<>();
        Pool.of(folder, plan, 1)
                .perform(
                        plan.runs(),
                        standing -> ProcessHandle.current().children().forEach(child -> workers.add(child.pid())),
                        () -> false);
        assertThat(Tally.of(folder, plan).done()).isEqualTo(4);
        assertThat(workers).hasSize(1);
    }

    @Test
    void aCancelledRunStaysMissing() {
        Plan plan = plan(List.of("edd", "local-search"), 600);
        Pool.of(folder, plan, 1)
                .perform(
                        plan.runs(),
                        standing -> {},
                        () -> folder.state(plan.runs().get(0)) == RunState.DONE);
        assertThat(plan.runs()).extracting(folder::state).containsExactly(RunState.DONE, RunState.MISSING);
    }

    @Test
    void aFolderThatCannotBeWrittenStopsTheStudy() throws IOException {
        Plan plan = plan(List.of("edd"), 5);
        Files.writeString(home.resolve("results"), "in the way");
        assertThatThrownBy(() -> Pool.of(folder, plan, 1).perform(plan.runs(), standing -> {}, () -> false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot make the folder");
    }

    @ParameterizedTest
    @CsvSource({"8, 1, 8", "8, 3, 2", "2, 4, 1"})
    void workersShareNoCore(int cores, int threads, int workers) {
        assertThat(Pool.workersFor(
                        cores,
                        new Plan(List.of(), List.of(), List.of(), new Plan.Limits(1, threads, null, false), List.of())))
                .isEqualTo(workers);
    }

    private Plan plan(List<String> methods, double seconds) {
        folder = new StudyFolder(home);
        InstanceSet example = new FileSet(List.of("examples/parallel-et.json"), Needs.root(), ReadOptions.NONE, null);
        return new Planning(folder, List.of(), note -> {})
                .settle(
                        new StudySpec(
                                List.of(example), methods, Map.of(), List.of(), seconds, null, Long.MAX_VALUE, false),
                        false);
    }
}
