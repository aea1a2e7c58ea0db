package dev.gapless.toolkit.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Basis;
import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.exact.parallel.RefutedLimits;
import dev.gapless.exact.parallel.WindowSearch;
import dev.gapless.heuristics.parallel.JobLists;
import dev.gapless.instances.generate.ParallelDesign;
import dev.gapless.testing.Oracle;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ParallelAutoTest {
    @Test
    void provesSmallInstancesOnAnyNumberOfThreads() {
        for (int threads : new int[] {1, 2, 5}) {
            Oracle.assertProvesSmall(ParallelAuto.METHOD, Settings.of(threads, 1), 50);
        }
    }

    @Test
    void theFlowModelAloneProvesWhatTheSearchProves() {
        Set<Basis> bases = new HashSet<>();
        Map<String, List<String>> levels = Map.of("jobs", List.of("8", "11"), "machines", List.of("2", "4"));
        for (Instance generated : new ParallelDesign().generate(levels, 1, 1)) {
            ParallelMachines problem = new ParallelMachines(coarse((ParallelInstance) generated));
            Recorder<JobList> recorder = new Recorder<>(problem, System.nanoTime());
            Run<JobList> run = new Run<>(recorder, Settings.of(1, 1), 600);
            run.offer(JobLists.earliestDueDate(problem));
            RefutedLimits refuted = new RefutedLimits(problem);
            run.bound(refuted.bound());
            new ParallelFlowStage(problem, refuted).advance(run);
            BigDecimal optimum = Oracle.run(new WindowSearch(), problem.instance(), Settings.of(1, 1), 600)
                    .bound();
            assertThat(recorder.progress().objective()).as(generated.name()).isEqualTo(optimum);
            assertThat(recorder.progress().bound()).as(generated.name()).isEqualTo(optimum);
            bases.addAll(recorder.snapshot().restsOn());
        }
        assertThat(bases).contains(Basis.FLOATING_POINT_MIP);
    }

    /** Shorter times keep the models small. */
    private static ParallelInstance coarse(ParallelInstance instance) {
        return new ParallelInstance(
                instance.name(),
                instance.machines(),
                instance.jobs().stream()
                        .map(job -> new ParallelInstance.Job(job.name(), tenth(job.duration()), tenth(job.due())))
                        .toList());
    }

    private static BigDecimal tenth(BigDecimal time) {
        return time.divide(BigDecimal.TEN, 0, RoundingMode.UP);
    }
}
