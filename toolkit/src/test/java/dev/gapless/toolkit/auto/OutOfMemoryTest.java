package dev.gapless.toolkit.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.heuristics.shop.ShopConstruction;
import dev.gapless.verify.SmallInstances;
import org.junit.jupiter.api.Test;

class OutOfMemoryTest {
    @Test
    void otherSearchesGoOnWithANote() {
        Shop shop = new Shop(SmallInstances.shop(1));
        Recorder<ShopSolution> recorder = new Recorder<>(shop, System.nanoTime());
        new Turns<ShopSolution>()
                .add(() -> 9, run -> {
                    throw new OutOfMemoryError();
                })
                .add(() -> 1, run -> run.offer(ShopConstruction.of(shop)))
                .run(new Run<>(recorder, Settings.of(1, 1), 60));
        assertThat(recorder.snapshot().best()).isNotNull();
        assertThat(recorder.snapshot().notes()).singleElement().asString().contains("ran out of memory");
    }
}
