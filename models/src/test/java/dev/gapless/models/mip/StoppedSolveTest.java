package dev.gapless.models.mip;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.models.NativeSolvers;
import dev.gapless.models.cp.CpSat;
import dev.gapless.models.cp.CpValues;
import dev.gapless.models.mip.MipOutcome.Verdict;
import dev.gapless.models.preemptive.SlotMip;
import dev.gapless.models.shop.DisjunctiveMip;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a back end says when it is cut short must still be true. */
class StoppedSolveTest {
    private static final long OPTIMUM_OF_CASE = 776;

    private final MipModel model = new MipModel();

    @BeforeAll
    static void load() {
        NativeSolvers.load();
    }

    /** The model's constant is 1,603,333, and its terms make up for that by being negative. */
    @Test
    void cpSatCutOffInPresolveGivesNoFalseBound() throws IOException {
        new SlotMip().build(falseBoundCase(), model);
        assertThat(model.objective().constant).isGreaterThan(OPTIMUM_OF_CASE);
        Run<?> run = Cases.run();
        List<Long> bounds = new CopyOnWriteArrayList<>();
        CpSat.Outcome outcome = CpSat.solve(
                CpSatBackEnd.translate(model),
                CpSat.parameters(run).setMaxDeterministicTime(0),
                run,
                new CpSat.Listener() {
                    @Override
                    public void solution(CpValues values) {}

                    @Override
                    public void bound(long proven) {
                        bounds.add(proven + model.objective().constant);
                    }
                });
        assertThat(outcome).isEqualTo(CpSat.Outcome.STOPPED);
        assertThat(bounds).allMatch(bound -> bound <= OPTIMUM_OF_CASE);
    }

    /** On its own, CBC calls this model infeasible when its limit falls in its preprocessing. */
    @ParameterizedTest
    @EnumSource(names = {"SCIP", "HIGHS", "CBC"})
    void shortLimitsGiveNoFalseClaim(BackEnd backEnd) {
        new DisjunctiveMip().build(new Shop(Cases.shop(5, 7, 9)), model);
        long optimum = BackEnd.CP_SAT.solve(model, Cases.run()).bound().orElseThrow();
        MPModelProto proto = LinearSolvers.translate(model, true);
        for (double seconds = 0.001; seconds < 0.2; seconds = Math.max(seconds + 0.001, 1.3 * seconds)) {
            double limit = seconds;
            FloatingSolver solver =
                    backEnd == BackEnd.SCIP ? new Scip("") : backEnd == BackEnd.CBC ? new Cbc() : new Highs();
            MipOutcome outcome = FloatingPoint.judge(backEnd, solver.solve(proto, 1, () -> limit), model, true);
            assertThat(outcome.verdict()).as("after %s s", limit).isNotEqualTo(Verdict.INFEASIBLE);
            assertThat(outcome.bound().orElse(0)).as("after %s s", limit).isLessThanOrEqualTo(optimum);
        }
    }

    @Test
    void stoppedSolversBoundThatCopiesItsPointIsDropped() {
        model.minimise(model.integer(0, 99, "x"));
        MPSolutionResponse.Builder stopped = MPSolutionResponse.newBuilder()
                .setStatus(MPSolverResponseStatus.MPSOLVER_FEASIBLE)
                .addVariableValue(50)
                .setObjectiveValue(50);
        assertThat(FloatingPoint.judge(
                                BackEnd.HIGHS, stopped.setBestObjectiveBound(50).build(), model, true)
                        .bound())
                .isEmpty();
        assertThat(FloatingPoint.judge(
                                BackEnd.HIGHS,
                                stopped.setBestObjectiveBound(40.5).build(),
                                model,
                                true)
                        .bound())
                .hasValue(41);
    }

    @Test
    void highsCanBeInterruptedAndKeepsItsBoundAndPoint() throws InterruptedException {
        new DisjunctiveMip().build(new Shop(Cases.shop(1, 8, 20)), model);
        Highs highs = new Highs();
        Thread watcher = new Thread(() -> {
            while (highs.abandon().isEmpty() && !Thread.currentThread().isInterrupted()) {
                Thread.yield();
            }
            highs.interrupt();
        });
        watcher.start();
        MPSolutionResponse response = highs.solve(LinearSolvers.translate(model, true), 1, () -> 60);
        watcher.interrupt();
        watcher.join();
        MipOutcome outcome = FloatingPoint.judge(BackEnd.HIGHS, response, model, true);
        assertThat(response.getStatusStr()).isEqualTo("(model status 17)");
        assertThat(outcome.verdict()).isEqualTo(Verdict.FEASIBLE);
        assertThat(outcome.bound().orElseThrow()).isBetween(1L, (long) response.getObjectiveValue());
        assertThat(highs.abandon().orElseThrow().getObjectiveValue()).isEqualTo(response.getObjectiveValue());
    }

    @ParameterizedTest
    @EnumSource(BackEnd.class)
    void stoppingWithoutABoundIsNoted(BackEnd backEnd) {
        Shop shop = new Shop(Cases.shop(1, 3, 9));
        Recorder<ShopSolution> recorder = new Recorder<>(shop, System.nanoTime());
        new MipMethod<>(new DisjunctiveMip()).solve(shop, new Run<>(recorder, Cases.on(backEnd), 0));
        assertThat(recorder.snapshot().notes()).singleElement().asString().contains("before it gave a bound");
    }

    private static PreemptiveMachine falseBoundCase() throws IOException {
        try (InputStream file = StoppedSolveTest.class.getResourceAsStream("/cases/false-bound.json")) {
            AtomicInteger number = new AtomicInteger();
            List<PreemptiveInstance.Job> jobs = Pattern.compile(
                            "\"duration\": (\\d+), \"due\": (\\d+), \"earliness\": (\\d+),"
                                    + " \"tardiness\": (\\d+), \"wip\": (\\d+)")
                    .matcher(new String(file.readAllBytes(), StandardCharsets.UTF_8))
                    .results()
                    .map(job -> new PreemptiveInstance.Job(
                            "J" + number.incrementAndGet(),
                            Long.parseLong(job.group(1)),
                            Long.parseLong(job.group(2)),
                            new BigDecimal(job.group(3)),
                            new BigDecimal(job.group(4)),
                            new BigDecimal(job.group(5))))
                    .toList();
            assertThat(jobs).hasSize(20);
            return new PreemptiveMachine(
                    new PreemptiveInstance("false-bound", PreemptiveInstance.EarlinessFrom.START, jobs));
        }
    }
}
