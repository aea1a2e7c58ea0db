package dev.gapless.toolkit.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Problem;
import dev.gapless.verify.SmallInstances;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class TurnsTest {
    private final Run<?> anyRun =
            new Run<>(new Recorder<>(Problem.of(SmallInstances.parallel(1)), System.nanoTime()), Settings.of(2, 1), 60);

    @Test
    void everySearchGetsTurnsAndNoMoreRunThanThereAreThreads() {
        checkTurns(anyRun);
    }

    @Test
    void failingSearchEndsTheOthers() {
        assertThatThrownBy(() -> failAmongOthers(anyRun)).hasMessage("broken");
    }

    private static <S> void checkTurns(Run<S> run) {
        AtomicInteger working = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        CountDownLatch served = new CountDownLatch(5);
        Turns<S> turns = new Turns<>();
        for (int search = 0; search < 5; search++) {
            turns.add(() -> 1, part -> {
                served.countDown();
                while (!part.stopped() && served.getCount() > 0) {
                    most.accumulateAndGet(working.incrementAndGet(), Math::max);
                    Thread.yield();
                    working.decrementAndGet();
                }
            });
        }
        turns.run(run);
        assertThat(served.getCount()).isZero();
        assertThat(most.get()).isBetween(1, 2);
    }

    private static <S> void failAmongOthers(Run<S> run) {
        Consumer<Run<S>> endless = part -> {
            while (!part.stopped()) {
                Thread.yield();
            }
        };
        new Turns<S>()
                .add(() -> 1, endless)
                .add(() -> 1, endless)
                .add(() -> 1, part -> {
                    throw new IllegalStateException("broken");
                })
                .run(run);
    }
}
