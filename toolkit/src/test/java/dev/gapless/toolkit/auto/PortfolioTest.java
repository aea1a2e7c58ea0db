package dev.gapless.toolkit.auto;

import static dev.gapless.toolkit.auto.Portfolio.SLICE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.heuristics.shop.ShopConstruction;
import dev.gapless.verify.SmallInstances;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PortfolioTest {
    private final Shop shop = IntStream.range(1, 100)
            .mapToObj(seed -> new Shop(SmallInstances.shop(seed)))
            .filter(each -> !each.features().isEmpty())
            .findFirst()
            .orElseThrow();
    private final Recorder<ShopSolution> recorder = new Recorder<>(shop, System.nanoTime());
    private final Run<ShopSolution> run = new Run<>(recorder, Settings.of(2, 1), 60);
    private final Portfolio<ShopSolution> portfolio = new Portfolio<>(shop, run);

    @Test
    void everyEngineGetsSlicesWithoutAScheduleAndNoMoreRunThanThereAreThreads() {
        AtomicInteger working = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        CountDownLatch served = new CountDownLatch(5);
        Consumer<Run<ShopSolution>> work = part -> {
            while (!part.stopped() && served.getCount() > 0) {
                most.accumulateAndGet(working.incrementAndGet(), Math::max);
                Thread.yield();
                working.decrementAndGet();
            }
        };
        portfolio.addDedicated(engine(work), 1);
        portfolio.addRestarted(engine(work), SLICE, 1, () -> 1);
        for (int search = 0; search < 5; search++) {
            portfolio.add(
                    engine(part -> {
                        served.countDown();
                        work.accept(part);
                    }),
                    SLICE,
                    () -> portfolio.improving() ? 2 : portfolio.gap());
        }
        portfolio.interleave(run.until(() -> served.getCount() == 0));
        assertThat(served.getCount()).isZero();
        assertThat(most.get()).isBetween(1, 2);
        assertThat(run.best()).isEmpty();
    }

    @Test
    void whatDoesNotKnowAFeatureIsLeftOutAndHoldsNoThread() {
        Engine<ShopSolution> plain = new Engine<>("plain", Support.of(), part -> part.note("plain"));
        portfolio.root(Support.of(), () -> run.note("root"));
        assertThat(portfolio.stage(plain, run)).isFalse();
        portfolio.addDedicated(plain, 2);
        portfolio.add(plain, SLICE, () -> 1);
        portfolio.addUninterrupted(engine(part -> part.note("knowing")), () -> 0);
        portfolio.interleave(run);
        assertThat(recorder.snapshot().notes()).containsExactly("knowing");
    }

    @Test
    void failingEngineEndsTheOthers() {
        Engine<ShopSolution> endless = engine(part -> {
            while (!part.stopped()) {
                Thread.yield();
            }
        });
        portfolio.add(endless, SLICE, () -> 1);
        portfolio.addRestarted(endless, SLICE, 1, () -> 1);
        portfolio.add(
                engine(part -> {
                    throw new IllegalStateException("broken");
                }),
                SLICE,
                () -> 1);
        assertThatThrownBy(() -> portfolio.interleave(run)).hasMessage("broken");
        assertThat(run.stopped()).isFalse();
    }

    @Test
    void othersGoOnWithANoteWhenOneRunsOutOfMemory() {
        portfolio.addDedicated(
                engine(part -> {
                    throw new OutOfMemoryError();
                }),
                2);
        portfolio.add(engine(part -> part.offer(ShopConstruction.of(shop))), SLICE, () -> 1);
        portfolio.interleave(run);
        assertThat(run.best()).isPresent();
        assertThat(recorder.snapshot().notes()).singleElement().asString().contains("ran out of memory");
    }

    private Engine<ShopSolution> engine(Consumer<Run<ShopSolution>> search) {
        return new Engine<>("engine", new Support(shop.features()), search);
    }
}
