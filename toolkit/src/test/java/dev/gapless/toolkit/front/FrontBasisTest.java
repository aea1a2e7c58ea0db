package dev.gapless.toolkit.front;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Basis;
import dev.gapless.core.Criterion;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.search.ParetoArchive;
import dev.gapless.core.search.Totals;
import dev.gapless.heuristics.shop.ShopConstruction;
import dev.gapless.verify.SmallInstances;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class FrontBasisTest {
    @Test
    void aZoneThatNeedsTheAssignmentModelRestsOnFloatingPoint() {
        Scalarisations scalarisations = LongStream.range(0, 100)
                .mapToObj(seed -> new Scalarisations(SmallInstances.shop(seed), Criterion.LOADS))
                .filter(each -> {
                    Shop shop = each.weighted(0, 0, 1);
                    return shop.options() > shop.operations() && shop.cost(ShopConstruction.of(shop)) > 0;
                })
                .findFirst()
                .orElseThrow();
        Shop shop = scalarisations.weighted(1, 1, 1);
        ParetoArchive archive = new ParetoArchive(shop, Criterion.LOADS);
        archive.add(ShopConstruction.of(shop));
        SearchRegion region = new SearchRegion(archive);
        Totals zone = region.take().orElseThrow().zone();
        assertThat(region.restsOn()).isEmpty();
        new ZoneSolver(scalarisations, archive, region)
                .attempt(
                        new SearchRegion.Task(zone, 1),
                        new Run<>(new Recorder<>(shop, System.nanoTime()), Settings.of(1, 1), 60));
        assertThat(region.restsOn()).contains(Basis.FLOATING_POINT_MIP);
    }
}
