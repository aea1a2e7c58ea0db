package dev.gapless.core.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InternalFault;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.Progress;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RunTest {
    /** Costs 1.5, which is three ticks. */
    private static final JobList GOOD = new JobList(new int[] {0, 1});

    /** Costs 2.5, which is five ticks. */
    private static final JobList POOR = new JobList(new int[] {1, 0});

    private final Recorder<JobList> recorder = new Recorder<>(
            new ParallelMachines(new ParallelInstance(
                    "x",
                    1,
                    List.of(
                            new ParallelInstance.Job("J1", BigDecimal.ONE, new BigDecimal("0.5")),
                            new ParallelInstance.Job("J2", new BigDecimal("2"), new BigDecimal("1.5"))))),
            System.nanoTime());
    private final Run<JobList> run = new Run<>(recorder, Settings.of(1, 1), 3600);

    @Test
    void startsWithNothingKnown() {
        assertThat(run.best()).isEmpty();
        assertThat(run.upper()).isEqualTo(Recorder.NO_COST);
        assertThat(run.lower()).isZero();
        assertThat(recorder.progress().bound()).isNull();
        assertThat(run.stopped()).isFalse();
    }

    @Test
    void keepsTheBestSolutionAndBoundInTheUsersUnit() {
        assertThat(Stream.of(POOR, GOOD, GOOD, POOR).map(run::offer)).containsExactly(true, true, false, false);
        run.bound(2);
        run.bound(1);
        assertThat(run.best().orElseThrow().order()).isEqualTo(GOOD.order());
        List<Progress> history = recorder.snapshot().history();
        assertThat(history.get(0).objective()).isEqualTo("2.5");
        assertThat(history.get(history.size() - 1).objective()).isEqualTo("1.5");
        assertThat(history.get(history.size() - 1).bound()).isEqualTo("1");
        assertThat(run.stopped()).isFalse();
        run.bound(3);
        assertThat(run.stopped()).isTrue();
    }

    @Test
    void exposesABoundAboveTheCost() {
        run.offer(GOOD);
        run.bound(4);
        assertThat(recorder.progress().bound()).isEqualTo("2");
    }

    @Test
    void stagesStopOnTheirOwnAndWithTheWhole() {
        assertThat(run.within(0).stopped()).isTrue();
        assertThat(run.until(() -> true).with(Settings.of(2, 2)).stopped()).isTrue();
        Run<JobList> stage = run.within(1e9).until(() -> false);
        assertThat(stage.secondsLeft()).isLessThanOrEqualTo(3600);
        assertThat(stage.stopped()).isFalse();
        recorder.requestStop();
        assertThat(stage.stopped()).isTrue();
    }

    @Test
    void partsShareCountersAndNotes() {
        Consumer<Run<JobList>> part = own -> {
            IntStream.range(0, 10_000).forEach(step -> own.count("nodes", 1));
            own.note("once");
        };
        run.together(List.of(part, part, part));
        assertThat(recorder.snapshot().counters()).containsEntry("nodes", 30_000L);
        assertThat(recorder.snapshot().notes()).containsExactly("once");
    }

    @Test
    void aFailingPartStopsTheOthersAndIsRethrown() {
        InternalFault fault = new InternalFault("broken");
        Consumer<Run<JobList>> waiting = own -> {
            while (!own.stopped()) {
                Thread.onSpinWait();
            }
        };
        Consumer<Run<JobList>> failing = own -> {
            throw fault;
        };
        Run<JobList> stage = run.within(60);
        assertThatThrownBy(() -> stage.together(List.of(waiting, failing))).isSameAs(fault);
        assertThat(stage.stopped()).isFalse();
    }
}
