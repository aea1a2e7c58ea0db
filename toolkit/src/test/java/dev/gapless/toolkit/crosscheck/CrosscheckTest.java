package dev.gapless.toolkit.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.verify.Enumerator;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Each kind of fault is planted in a method, and must be found. */
class CrosscheckTest {
    private static final CheckedProblem KIND = CheckedProblem.PARALLEL_ET;

    private record Fake(String name, BiConsumer<ParallelMachines, Run<JobList>> body)
            implements Method<ParallelMachines, JobList> {
        @Override
        public MethodInfo info() {
            return MethodInfo.exact(name, "Does what the test says.");
        }

        @Override
        public Class<ParallelMachines> problemType() {
            return ParallelMachines.class;
        }

        @Override
        public void solve(ParallelMachines problem, Run<JobList> run) {
            body.accept(problem, run);
        }
    }

    @Test
    void findsABoundThatIsFalseOnlyWhenStoppedWithoutASchedule() {
        Crosscheck check = checking("fake", 20, (problem, run) -> {
            waitForStop(run);
            run.bound(1L << 50);
        });
        LongStream.range(0, 5).forEach(seed -> check.checkStopped(KIND, seed));
        assertThat(check.failures())
                .singleElement()
                .satisfies(failure -> assertThat(failure.complaint()).contains(" s, its bound", "a valid schedule"));
        assertThat(check.tallies().get(0).stops()).isEqualTo(5);
    }

    @Test
    void passesAMethodThatStopsWithNothingToShow() {
        Crosscheck check = checking("fake", 20, (problem, run) -> waitForStop(run));
        LongStream.range(0, 5).forEach(seed -> check.checkStopped(KIND, seed));
        assertThat(check.failures()).isEmpty();
    }

    @Test
    void reportsAStallAndDoesNotRunThatMethodAgain() {
        Semaphore gate = new Semaphore(0);
        Crosscheck check = checking("fake", 0.1, (problem, run) -> gate.acquireUninterruptibly());
        try {
            check.checkStopped(KIND, 1);
            check.checkSmall(KIND, 2);
        } finally {
            gate.release(2);
        }
        assertThat(check.failures().get(0).complaint()).contains("cancelled after", "it stalled");
        assertThat(check.tallies()).containsExactly(new Crosscheck.Tally(KIND, "fake", true, 0, 0, 1, 1));
    }

    @Test
    void onlyAutoIsNotExcusedByANote() {
        BiConsumer<ParallelMachines, Run<JobList>> givesUp = (problem, run) -> {
            run.offer(new JobList(IntStream.range(0, problem.jobs()).toArray()));
            run.note("no proof today.");
        };
        Crosscheck auto = checking("auto", 20, givesUp);
        Crosscheck other = checking("fake", 20, givesUp);
        auto.checkSmall(KIND, 1);
        other.checkSmall(KIND, 1);
        assertThat(auto.failures().get(0).complaint()).contains("left open");
        assertThat(other.failures()).isEmpty();
    }

    @Test
    void findsAFaultThatNeedsLargeNumbers() {
        Crosscheck check = checking("fake", 20, (problem, run) -> {
            JobList best =
                    problem.solution(Enumerator.optimum(problem.instance()).schedule());
            run.bound(problem.cost(best) + (problem.horizon() > 100_000 ? 1 : 0));
            run.note("a bound only.");
        });
        LongStream.rangeClosed(1, 6).forEach(seed -> check.checkSmall(KIND, seed));
        assertThat(check.failures()).isEmpty();
        LongStream.rangeClosed(1, 18).forEach(turn -> check.checkSmall(KIND, 7 * turn));
        assertThat(check.failures().get(0).complaint()).contains("is above the optimum");
    }

    private static Crosscheck checking(String name, double patience, BiConsumer<ParallelMachines, Run<JobList>> body) {
        return new Crosscheck(new Catalogue(List.of(new Fake(name, body))), Crosscheck.SMALL_SECONDS, patience);
    }

    private static void waitForStop(Run<?> run) {
        while (!run.stopped()) {
            LockSupport.parkNanos(1_000_000);
        }
    }
}
