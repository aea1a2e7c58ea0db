package dev.gapless.toolkit.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.api.Gapless;
import dev.gapless.core.Instance;
import dev.gapless.core.method.Settings;
import dev.gapless.exact.parallel.WindowSearch;
import dev.gapless.exact.preemptive.EventSearch;
import dev.gapless.exact.preemptive.PreemptivePriceSearch;
import dev.gapless.heuristics.preemptive.PreemptiveLocalSearch;
import dev.gapless.testing.Needs;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.Enumerator;
import org.junit.jupiter.api.Test;

/** The effort on a tiny instance does not follow the size of its numbers. */
class MagnitudesTest {
    private static final Settings ONE_THREAD = Settings.of(1, 1);

    @Test
    void sixLongJobsTakeFewNodes() {
        Instance instance =
                Gapless.create().read(Needs.root().resolve("toolkit/src/test/resources/cases/parallel-6-jobs.json"));
        Oracle.Outcome alone = Oracle.run(new WindowSearch(), instance, ONE_THREAD, 60);
        assertThat(alone.bound()).isEqualTo(alone.objective()).isEqualByComparingTo("899998");
        assertThat(alone.counters().get("nodes")).isLessThan(30_000);
        Oracle.assertProves(ParallelAuto.METHOD, instance, Settings.of(2, 1));
    }

    @Test
    void parallelMachinesAreProven() {
        for (int seed = 0; seed < 100; seed++) {
            Oracle.assertProves(
                    new WindowSearch(),
                    new Stretched(seed, seed % 2 == 0 ? 1_000_000 : 1_000_000_000).parallel(),
                    ONE_THREAD);
        }
    }

    @Test
    void shopsTooFineForClauseLearningAreProven() {
        for (int seed = 0; seed < 30; seed++) {
            Oracle.assertProves(
                    ShopAuto.METHOD, new Stretched(seed, 1_000_000_000).shop(), Settings.of(1 + seed % 2, 1));
        }
    }

    @Test
    void preemptiveJobsAreProven() {
        for (int seed = 0; seed < 20; seed++) {
            Oracle.Outcome outcome =
                    Oracle.run(PreemptiveAuto.METHOD, new Stretched(seed, 100_000).preemptive(), ONE_THREAD, 60);
            assertThat(outcome.bound()).as("seed %d", seed).isEqualTo(outcome.objective());
        }
    }

    @Test
    void eventSearchAgreesWithPricesOnLongerJobs() {
        for (int seed = 0; seed < 25; seed++) {
            Instance instance = new Stretched(seed, 4).preemptive();
            Oracle.Outcome priced =
                    Oracle.run(new PreemptivePriceSearch(new PreemptiveLocalSearch()), instance, ONE_THREAD, 60);
            Oracle.Outcome ordered = Oracle.run(new EventSearch(), instance, ONE_THREAD, 60);
            assertThat(ordered.bound())
                    .as("seed %d", seed)
                    .isEqualTo(ordered.objective())
                    .isEqualTo(priced.bound());
        }
    }

    @Test
    void aStoppedWindowSearchHasOnlyProvenBounds() {
        for (int seed = 0; seed < 60; seed++) {
            Instance instance = new Stretched(seed, 1_000_000).parallel();
            assertThat(Oracle.run(new WindowSearch(), instance, ONE_THREAD, seed * 5e-5)
                            .bound())
                    .isLessThanOrEqualTo(Enumerator.optimum(instance).objective());
        }
    }
}
