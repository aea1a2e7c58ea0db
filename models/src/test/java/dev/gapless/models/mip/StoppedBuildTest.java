package dev.gapless.models.mip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ProblemKind;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.models.shop.TimeIndexedShopMip;
import dev.gapless.verify.MixedMagnitudes;
import dev.gapless.verify.SmallInstances;
import org.junit.jupiter.api.Test;

class StoppedBuildTest {
    @Test
    void aStopEndsTheBuildingOfALargeModel() {
        Shop shop = new Shop((ShopInstance) MixedMagnitudes.of(SmallInstances.draw(ProblemKind.SHOP, 5012), 5012));
        assertThat(new TimeIndexedShopMip().size(shop).variables()).isGreaterThan(100_000);
        Recorder<ShopSolution> recorder = new Recorder<>(shop, System.nanoTime());
        recorder.requestStop();
        new MipMethod<>(new TimeIndexedShopMip()).solve(shop, new Run<>(recorder, Settings.of(1, 1), 600));
        assertThat(recorder.snapshot().notes()).singleElement().asString().contains("being built");
        assertThat(recorder.snapshot().infeasible()).isFalse();
    }
}
