package dev.gapless.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The oracle must pass an honest method and catch each kind of dishonest one. */
class OracleTest {
    private static final Settings SETTINGS = Settings.of(1, 1);

    private record Fake(BiConsumer<ParallelMachines, Run<JobList>> body) implements Method<ParallelMachines, JobList> {
        @Override
        public MethodInfo info() {
            return MethodInfo.exact("fake", "Does what the test says.");
        }

        @Override
        public Class<ParallelMachines> problemType() {
            return ParallelMachines.class;
        }

        @Override
        public Optional<String> refusal(ParallelMachines problem) {
            return problem.jobs() > 6 ? Optional.of("too many jobs") : Optional.empty();
        }

        @Override
        public void solve(ParallelMachines problem, Run<JobList> run) {
            body.accept(problem, run);
        }
    }

    @Test
    void passesAnHonestMethodOnAsManyInstancesAsAsked() {
        List<Integer> sizes = new ArrayList<>();
        Oracle.assertProvesSmall(
                new Fake((problem, run) -> {
                    sizes.add(problem.jobs());
                    run.offer(optimal(problem));
                    run.bound(run.upper());
                }),
                SETTINGS,
                30);
        assertThat(sizes).hasSize(30).allMatch(size -> size <= 6);
    }

    @Test
    void catchesAFalseProof() {
        Fake liar = new Fake((problem, run) -> {
            run.offer(new JobList(IntStream.range(0, problem.jobs()).toArray()));
            run.bound(run.upper());
        });
        assertThatThrownBy(() -> Oracle.assertProvesSmall(liar, SETTINGS, 30))
                .hasMessageContainingAll("seed ", "objective of fake", "ParallelInstance[");
        assertThatThrownBy(() -> Oracle.assertSoundOnSmall(liar, SETTINGS, 30)).hasMessageContaining("bound of fake");
    }

    @Test
    void takesAMissingProofAsSoundButNotAsProven() {
        Fake modest = new Fake((problem, run) -> run.offer(optimal(problem)));
        Oracle.assertSoundOnSmall(modest, SETTINGS, 10);
        assertThatThrownBy(() -> Oracle.assertProvesSmall(modest, SETTINGS, 10)).hasMessageContaining("bound of fake");
    }

    @Test
    void catchesAnInvalidScheduleSilenceAndACrash() {
        assertUnsound("violations of fake", (problem, run) -> run.offer(new JobList(new int[0])));
        assertUnsound("never reported", (problem, run) -> {});
        assertUnsound("ParallelInstance[", (problem, run) -> problem.due(-1));
    }

    @Test
    void catchesAFaultThatNeedsLargeNumbers() {
        Fake rounding = new Fake((problem, run) -> {
            long optimum = problem.cost(optimal(problem));
            run.bound(optimum > 100_000 ? optimum + 1 : optimum);
        });
        Oracle.assertSoundOnSmall(rounding, SETTINGS, 20);
        assertThatThrownBy(() -> Oracle.assertSoundOnMixed(rounding, SETTINGS, 20))
                .hasMessageContaining("bound of fake");
        assertThatThrownBy(() -> Oracle.assertProvesMixed(rounding, SETTINGS, 20))
                .hasMessageContaining("of fake");
    }

    @Test
    void catchesABoundThatIsFalseOnlyWhenStopped() {
        Fake cutOff = new Fake((problem, run) -> {
            while (!run.stopped()) {
                LockSupport.parkNanos(100_000);
            }
            run.bound(1L << 50);
        });
        assertThatThrownBy(() -> Oracle.assertSoundWhenStopped(cutOff, SETTINGS, 1))
                .hasMessageContaining("bound of fake");
        assertThatThrownBy(() ->
                        Oracle.assertSoundWhenStopped(cutOff, SmallInstances.parallel(1), SETTINGS, BigDecimal.TEN, 1))
                .hasMessageContaining("bound of stopped fake");
    }

    @Test
    void failsOnAStallInsteadOfHanging() {
        Semaphore gate = new Semaphore(0);
        assertThatThrownBy(() -> Stopping.run(gate::acquireUninterruptibly, () -> {}, 0.01, 0.05, "fake"))
                .hasMessageContaining("stall");
        gate.release();
    }

    @Test
    void doesNotApplyToAnotherProblem() {
        assertThat(Oracle.applies(new Fake((problem, run) -> {}), SmallInstances.shop(0)))
                .isFalse();
    }

    private static void assertUnsound(String message, BiConsumer<ParallelMachines, Run<JobList>> body) {
        assertThatThrownBy(() -> Oracle.assertSoundOnSmall(new Fake(body), SETTINGS, 5))
                .hasMessageContaining(message);
    }

    private static JobList optimal(ParallelMachines problem) {
        return problem.solution(Enumerator.optimum(problem.instance()).schedule());
    }
}
