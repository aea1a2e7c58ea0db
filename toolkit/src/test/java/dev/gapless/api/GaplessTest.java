package dev.gapless.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.Front;
import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.Progress;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.Result;
import dev.gapless.core.ShopBuilder;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.Status;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.testing.Needs;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GaplessTest {
    private static final Gapless GAPLESS = Gapless.create();
    private static final SolveOptions ONE_THREAD = SolveOptions.defaults().withThreads(1);
    private static final Instance TWO_JOBS = new ParallelInstance(
            "two", 1, List.of(new ParallelInstance.Job("a", 2, 2), new ParallelInstance.Job("b", 0.5, 2.5)));

    @TempDir
    Path folder;

    @Test
    void aBuiltShopEqualsItsFile() throws IOException {
        Instance built = new ShopBuilder("demo", ShopObjective.LATE_WORK)
                .job("gear")
                .due(9)
                .weight(0.1)
                .operation("lathe", 3)
                .operation("mill", 4)
                .orOn("drill", 6.5)
                .job("J2")
                .due(-7)
                .operation("mill", 2)
                .orRoute()
                .operation("drill", 5)
                .build();
        Path file = Files.writeString(folder.resolve("demo.json"), """
                {"problem": "shop", "objective": "late-work", "jobs": [
                  {"name": "gear", "due": 9, "weight": 0.1, "operations": [{"lathe": 3}, {"mill": 4, "drill": 6.5}]},
                  {"due": -7, "routes": [[{"mill": 2}], [{"drill": 5}]]}]}""");
        assertThat(GAPLESS.read(file)).isEqualTo(built);
        assertThat(GAPLESS.read(Files.writeString(file, GAPLESS.toJson(built)))).isEqualTo(built);
    }

    @Test
    void theBuilderSaysWhatIsWrong() {
        Supplier<ShopBuilder> empty = () -> new ShopBuilder("s", ShopObjective.MAKESPAN);
        assertThatThrownBy(() -> empty.get().operation("M", 1)).hasMessageContaining("call job(");
        assertThatThrownBy(() -> empty.get().job("a").orOn("M", 1)).hasMessageContaining("call operation(");
        assertThatThrownBy(() -> empty.get().job("a").operation("M", Double.NaN))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> empty.get().job("a").operation("M", 0.1 + 0.2)).hasMessageContaining("three decimals");
        assertThatThrownBy(
                        () -> empty.get().job("a").operation("M", 1).orRoute().build())
                .hasMessageContaining("job \"a\": a route has no operations");
    }

    @Test
    void readOptionsReachTheReader() throws IOException {
        Path table = Files.writeString(folder.resolve("two.csv"), "job,duration,due\na,2,2\nb,0.5,2.5");
        assertThat(GAPLESS.read(
                        table,
                        ReadOptions.NONE
                                .withFormat("csv")
                                .withInstance("1")
                                .withProblem(ProblemKind.PARALLEL_ET)
                                .withMachines(1)))
                .isEqualTo(TWO_JOBS);
        ShopInstance shop = (ShopInstance) GAPLESS.read(
                Needs.root().resolve("examples/job-shop.txt"),
                ReadOptions.NONE.withDueFactor(1.2).withObjective(ShopObjective.Weighted.published()));
        assertThat(shop.objective()).isEqualTo(ShopObjective.Weighted.published());
        assertThat(shop.jobs().get(0).due()).isEqualByComparingTo("18");
    }

    @Test
    void manyThreadsShareOneObject() throws InterruptedException, ExecutionException {
        List<SolveOptions> ways = Stream.concat(
                        Stream.of("auto", "cp").map(ONE_THREAD::withMethod),
                        Stream.of("scip", "highs", "cbc").map(ONE_THREAD.withMethod("mip-time-indexed")::withSolver))
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(8);
        List<Future<Result>> results = IntStream.range(0, 40)
                .mapToObj(seed ->
                        pool.submit(() -> GAPLESS.solve(SmallInstances.preemptive(seed), ways.get(seed % ways.size()))))
                .toList();
        for (int seed = 0; seed < results.size(); seed++) {
            assertThat(results.get(seed).get().objective())
                    .isEqualByComparingTo(
                            Enumerator.optimum(SmallInstances.preemptive(seed)).objective());
        }
        pool.shutdown();
    }

    @Test
    void cancellingOrInterruptingGivesTheBestSoFar() {
        Instance instance = GAPLESS.read(Needs.root().resolve("examples/parallel-et.json"));
        SolveOptions endless =
                ONE_THREAD.withMethod("ga").withIterations(Long.MAX_VALUE).withTimeLimit(1e6);
        Solving<Result> solving = GAPLESS.start(instance, endless);
        Result result = solving.await(
                progress -> Optional.ofNullable(progress.objective()).ifPresent(value -> solving.cancel()));
        assertThat(GAPLESS.verify(instance, result.schedule()).objective()).isEqualTo(result.objective());
        Solving<Result> interrupted = GAPLESS.start(instance, endless.withStart(result.schedule()));
        Thread.currentThread().interrupt();
        assertThat(interrupted.await().status()).isEqualTo(Status.FEASIBLE);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void theListenerHearsTheEndAndALateWaiterGetsTheSameResult() {
        Solving<Result> solving = GAPLESS.start(TWO_JOBS, ONE_THREAD);
        List<Progress> heard = new ArrayList<>();
        Result result = solving.await(heard::add);
        assertThat(heard).last().isEqualTo(new Progress(result.seconds(), BigDecimal.ZERO, BigDecimal.ZERO));
        assertThat(solving.await()).isEqualTo(result);
    }

    @Test
    void aFrontCanBeCancelled() {
        Instance shop = GAPLESS.read(Needs.root().resolve("examples/flexible-3x5.json"));
        Solving<Front> solving =
                GAPLESS.startFront(shop, ONE_THREAD.withMethod("local-search").withTimeLimit(1e6));
        Front front = solving.await(progress -> solving.cancel());
        assertThat(front.complete()).isFalse();
        assertThat(GAPLESS.toJson(GAPLESS.front(shop, ONE_THREAD))).contains("\"complete\": true");
    }

    @Test
    void aMethodOfOnesOwnMayReuseItsArrays() {
        Gapless extended = GAPLESS.with(new Reusing("mine"));
        assertThat(extended.solve(TWO_JOBS, ONE_THREAD.withMethod("mine")).objective())
                .isZero();
        assertThat(extended.methods(TWO_JOBS)).extracting(MethodInfo::name).endsWith("mine");
        assertThat(GAPLESS.methods(TWO_JOBS)).extracting(MethodInfo::name).doesNotContain("mine");
        assertThatThrownBy(() -> GAPLESS.with(new Reusing("ga"))).hasMessageContaining("another name");
        assertThatThrownBy(() -> GAPLESS.with(new Reusing("a:b"))).hasMessageContaining("lower-case letters");
    }

    @Test
    void aResultCanBeReadBackAndAModelExported() throws IOException {
        Result result = GAPLESS.solve(TWO_JOBS);
        assertThat(GAPLESS.readSchedule(TWO_JOBS, Files.writeString(folder.resolve("r.json"), GAPLESS.toJson(result))))
                .isEqualTo(result.schedule());
        GAPLESS.export(TWO_JOBS, ONE_THREAD.withMethod("mip-time-indexed"), folder.resolve("m.lp"));
        assertThat(folder.resolve("m.lp")).content().containsIgnoringCase("subject to");
    }

    @Test
    void onlyAnExactMethodIsBelievedAndCrosscheckTestsIt() {
        Gapless both = GAPLESS.with(new Boasting(MethodInfo.heuristic("modest", "")))
                .with(new Boasting(MethodInfo.exact("proud", "")));
        assertThat(both.solve(TWO_JOBS, ONE_THREAD.withMethod("modest")).bound())
                .isNull();
        assertThat(both.crosscheck("modest", 10)).isEmpty();
        assertThat(both.crosscheck("proud", 10))
                .singleElement()
                .asString()
                .contains("is above the optimum", "\"jobs\"");
    }

    private record Boasting(MethodInfo info) implements Method<ParallelMachines, JobList> {
        @Override
        public Class<ParallelMachines> problemType() {
            return ParallelMachines.class;
        }

        @Override
        public void solve(ParallelMachines problem, Run<JobList> run) {
            run.offer(new JobList(IntStream.range(0, problem.jobs())
                    .map(job -> problem.jobs() - 1 - job)
                    .toArray()));
            run.bound(run.upper());
        }
    }

    private record Reusing(String name) implements Method<ParallelMachines, JobList> {
        @Override
        public MethodInfo info() {
            return MethodInfo.heuristic(name, "Changes a list after offering it.");
        }

        @Override
        public Class<ParallelMachines> problemType() {
            return ParallelMachines.class;
        }

        @Override
        public void solve(ParallelMachines problem, Run<JobList> run) {
            int[] order = {0, 1};
            run.offer(new JobList(order));
            Arrays.fill(order, 1);
        }
    }
}
