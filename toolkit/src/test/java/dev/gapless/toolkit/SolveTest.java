package dev.gapless.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.Instance;
import dev.gapless.core.InternalFault;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.Status;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.instances.InstanceReader;
import dev.gapless.testing.Needs;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SolveTest {
    /** In file order both jobs are on time; the other way round costs 2 + 3. */
    private static final Instance TWO_JOBS = InstanceReader.read("""
            {"problem": "parallel-et", "machines": 1,
             "jobs": [{"duration": 2, "due": 2}, {"duration": 3, "due": 5}]}
            """, "two.json", ReadOptions.NONE, note -> {});

    private static final JobList REVERSED = new JobList(new int[] {1, 0});
    private static final SolveOptions SCRIPTED = SolveOptions.defaults().withMethod("scripted");

    @Test
    void invalidScheduleIsNeverAResult() {
        assertThatThrownBy(() -> run((problem, run) -> run.offer(new JobList(new int[] {0}))))
                .isInstanceOf(InternalFault.class)
                .hasMessageContaining("invalid schedule");
    }

    @Test
    void boundAboveAScheduleIsNeverAResult() {
        assertThatThrownBy(() -> run((problem, run) -> {
                    run.offer(REVERSED);
                    run.bound(6);
                }))
                .isInstanceOf(InternalFault.class)
                .hasMessageContaining("bound of 6");
    }

    @Test
    void scheduleWithoutProofIsOnlyFeasible() {
        Result result = run((problem, run) -> run.offer(REVERSED));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.objective()).isEqualByComparingTo("5");
        assertThat(result.bound()).isNull();
    }

    @Test
    void boundSurvivesWithoutASchedule() {
        Result result = run((problem, run) -> run.bound(0));
        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
        assertThat(result.bound()).isZero();
    }

    @Test
    void methodThatIgnoresTheLimitIsLeftBehind() {
        java.util.concurrent.Semaphore never = new java.util.concurrent.Semaphore(0);
        Catalogue stuck = new Catalogue(List.of(new Scripted((problem, run) -> {
            run.offer(REVERSED);
            never.acquireUninterruptibly();
        })));
        Result result = Solve.run(stuck, TWO_JOBS, SCRIPTED.withTimeLimit(0.2));
        assertThat(result.objective()).isEqualByComparingTo("5");
        assertThat(result.notes()).singleElement().asString().contains("left running");
        never.release();
    }

    @Test
    void runningOutOfMemoryKeepsTheBestSoFar() {
        Result result = run((problem, run) -> {
            run.offer(REVERSED);
            run.bound(0);
            throw new OutOfMemoryError();
        });
        assertThat(result.objective()).isEqualByComparingTo("5");
        assertThat(result.bound()).isZero();
        assertThat(result.notes()).singleElement().asString().contains("-Xmx");
        assertThatThrownBy(() -> run((problem, run) -> {
                    throw new OutOfMemoryError();
                }))
                .isInstanceOf(OutOfMemoryError.class);
    }

    @Test
    void aCheckedExceptionIsAFault() {
        assertThatThrownBy(() -> run((problem, run) -> {
                    run.offer(REVERSED);
                    SolveTest.<RuntimeException>smuggle(new IOException("disk"));
                }))
                .isInstanceOf(InternalFault.class)
                .hasMessageContainingAll("scripted", "disk", "SolveTest.java");
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void smuggle(Throwable thrown) throws T {
        throw (T) thrown;
    }

    @Test
    void localSearchKeepsTheBoundOfItsPrices() {
        Instance shop = InstanceReader.read(
                Needs.root().resolve("examples/job-shop.txt"),
                ReadOptions.NONE.withObjective(ShopObjective.LATE_WORK).withDueFactor(1),
                note -> {});
        assertThat(Solve.run(
                                Catalogue.builtIn(),
                                shop,
                                SolveOptions.defaults()
                                        .withMethod("local-search")
                                        .withThreads(1)
                                        .withIterations(3000))
                        .bound())
                .isPositive();
    }

    @Test
    void startIsKeptWhenNothingBetterIsFound() {
        Schedule start = new ParallelMachines((ParallelInstance) TWO_JOBS).schedule(REVERSED);
        Catalogue idle = new Catalogue(List.of(new Scripted((problem, run) -> {})));
        assertThat(Solve.run(idle, TWO_JOBS, SCRIPTED.withStart(start)).schedule())
                .isEqualTo(start);
    }

    @ParameterizedTest
    @EnumSource(ProblemKind.class)
    void autoEqualsEnumeration(ProblemKind kind) {
        for (int seed = 0; seed < 200; seed++) {
            Instance instance = SmallInstances.draw(kind, seed);
            Result result = Solve.run(
                    Catalogue.builtIn(), instance, SolveOptions.defaults().withThreads(1 + seed % 3));
            assertThat(result.status()).as("%s", instance).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective())
                    .as("%s", instance)
                    .isEqualByComparingTo(Enumerator.optimum(instance).objective());
        }
    }

    @ParameterizedTest
    @EnumSource(ProblemKind.class)
    void autoAnswersWithNoTimeAtAll(ProblemKind kind) {
        for (int seed = 0; seed < 100; seed++) {
            assertThat(Solve.run(
                                    Catalogue.builtIn(),
                                    SmallInstances.draw(kind, seed),
                                    SolveOptions.defaults().withTimeLimit(1e-9))
                            .schedule())
                    .isNotNull();
        }
    }

    private static Result run(BiConsumer<ParallelMachines, Run<JobList>> script) {
        return Solve.run(new Catalogue(List.of(new Scripted(script))), TWO_JOBS, SCRIPTED);
    }
}
