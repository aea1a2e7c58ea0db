package dev.gapless.exact.single;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Criterion;
import dev.gapless.core.ShopBuilder;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.exact.single.PathProof.Effort;
import dev.gapless.testing.Oracle;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SingleMachineDpTest {
    private static final long AMPLE = 1 << 28;
    private static final Settings SETTINGS = Settings.of(1, 0);
    /** Without local search, a rule that cuts off every optimum cannot hide behind a good incumbent. */
    private static final List<Effort> EFFORTS = List.of(new Effort(0, 0), new Effort(0, 40), Effort.USUAL);

    @Test
    void agreesWithEnumeration() {
        for (int seed = 0; seed < 2000; seed++) {
            Oracle.assertProves(new SingleMachineDp(), SingleShops.draw(seed, 1 + seed % 5, 3), SETTINGS);
        }
    }

    @Test
    void keepsAnOptimumAmongManyTies() {
        long refinements = 0;
        for (int seed = 0; seed < 2500; seed++) {
            refinements += assertProvesAtAnyEffort(SingleShops.draw(seed, 2 + seed % 7, 2 + seed % 4));
        }
        assertThat(refinements).isGreaterThan(1000);
    }

    @Test
    void agreesWithTheSubsetProgramme() {
        for (int seed = 0; seed < 30; seed++) {
            assertProvesAtAnyEffort(SingleShops.draw(seed, 12 + seed % 3, 8));
        }
        for (int seed = 0; seed < 6; seed++) {
            assertProvesAtAnyEffort(SingleShops.tardiness(seed, 12));
        }
    }

    @Test
    void isSoundWhereverItIsStopped() {
        Shop shop = new Shop(SingleShops.tardiness(1, 24));
        Run<ShopSolution> whole = run(recorder(shop));
        Effort effort = new Effort(1, 40);
        AtomicInteger allPolls = new AtomicInteger();
        SingleMachineDp.search(shop, whole.until(() -> allPolls.incrementAndGet() < 0), effort, AMPLE);
        assertThat(whole.lower()).isEqualTo(whole.upper());
        int bounded = 0;
        for (int polls = 0; polls < allPolls.get(); polls += 1 + allPolls.get() / 20) {
            AtomicInteger left = new AtomicInteger(polls);
            Run<ShopSolution> run = run(recorder(shop));
            SingleMachineDp.search(shop, run.until(() -> left.decrementAndGet() < 0), effort, AMPLE);
            assertThat(whole.upper()).isBetween(run.lower(), run.upper());
            bounded += run.lower() > 0 && run.lower() < run.upper() ? 1 : 0;
        }
        assertThat(bounded).isGreaterThan(3);
        for (int seed = 0; seed < 4; seed++) {
            Oracle.assertSoundWhenStopped(new SingleMachineDp(), SingleShops.draw(seed, 30, 20), SETTINGS, null, seed);
        }
    }

    @Test
    void givesUpWithItsBoundWhenMemoryRunsOut() {
        Shop shop = new Shop(SingleShops.tardiness(0, 12));
        Recorder<ShopSolution> recorder = recorder(shop);
        Run<ShopSolution> run = run(recorder);
        SingleMachineDp.search(shop, run, new Effort(0, 10), 1000);
        assertThat(run.lower()).isBetween(1L, SingleShops.optimum(shop));
        assertThat(recorder.snapshot().notes()).singleElement().asString().contains("outgrew its memory");
    }

    @Test
    void refusesWhatItCannotProve() {
        assertRefused(oneJob(Criterion.MAKESPAN, 1), "makespan");
        assertRefused(oneJob(Criterion.MAX_TARDINESS, 1), "max-tardiness");
        assertRefused(oneJob(Criterion.TARDINESS, 1).operation("M", 1), "one operation a job");
        assertRefused(oneJob(Criterion.TARDINESS, 1).job("B").due(1).operation("N", 1), "one machine");
        assertRefused(oneJob(Criterion.TARDINESS, 1).down("M", 1, 2), "downtime");
        assertRefused(oneJob(Criterion.TARDINESS, 1e7).job("B").due(1).operation("M", 1), "too many for its tables");
        assertRefused(
                oneJob(Criterion.TARDINESS, 1e5).job("B").due(1).weight(1e9).operation("M", 1), "overflow");
    }

    private static ShopBuilder oneJob(Criterion criterion, double duration) {
        return new ShopBuilder("refused", ShopObjective.of(criterion))
                .job("A")
                .due(0)
                .operation("M", duration);
    }

    private static void assertRefused(ShopBuilder shop, String reason) {
        assertThat(new SingleMachineDp().refusal(new Shop(shop.build())).orElseThrow())
                .contains(reason);
    }

    private static long assertProvesAtAnyEffort(ShopInstance instance) {
        Shop shop = new Shop(instance);
        long optimum = SingleShops.optimum(shop);
        long refinements = 0;
        for (Effort effort : EFFORTS) {
            Recorder<ShopSolution> recorder = recorder(shop);
            Run<ShopSolution> run = run(recorder);
            SingleMachineDp.search(shop, run, effort, AMPLE);
            assertThat(run.upper()).as("cost at %s of %s", effort, instance).isEqualTo(optimum);
            assertThat(recorder.snapshot().infeasible() ? SingleShops.NONE : run.lower())
                    .as("bound at %s of %s", effort, instance)
                    .isEqualTo(optimum);
            refinements += recorder.snapshot().counters().getOrDefault("refinements", 0L);
        }
        return refinements;
    }

    private static Recorder<ShopSolution> recorder(Shop shop) {
        return new Recorder<>(shop, System.nanoTime());
    }

    private static Run<ShopSolution> run(Recorder<ShopSolution> recorder) {
        return new Run<>(recorder, SETTINGS, 600);
    }
}
