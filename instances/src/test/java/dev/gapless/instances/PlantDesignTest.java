package dev.gapless.instances;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Instance;
import dev.gapless.core.ShopInstance;
import dev.gapless.testing.Needs;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

class PlantDesignTest {
    @Test
    void drawnPlantsAreLikeTheReferenceOnes() throws IOException {
        List<ShopInstance> theirs = Reads.filesIn(Needs.shared().resolve("reference/general")).stream()
                .filter(file -> file.getFileName().toString().startsWith("plant-"))
                .map(file -> (ShopInstance) Reads.file(file))
                .toList();
        List<ShopInstance> ours =
                theirs.stream().flatMap(shop -> draw(shop.jobs().size(), 10)).toList();
        for (ShopInstance shop : theirs) {
            ShopInstance twin = draw(shop.jobs().size(), 1).findFirst().orElseThrow();
            assertThat(shop.plant().machines())
                    .containsAllEntriesOf(twin.plant().machines());
            assertThat(twin.plant().resources()).isEqualTo(shop.plant().resources());
            assertThat(twin.objective()).isEqualTo(shop.objective());
        }
        List<ToDoubleFunction<ShopInstance.Job>> measures = List.of(
                job -> job.weight().doubleValue(),
                job -> job.release().doubleValue(),
                job -> job.due().subtract(job.release()).doubleValue(),
                job -> job.after().size(),
                job -> job.allOperations().mapToInt(step -> step.uses().size()).sum(),
                job -> sum(job.allOperations().map(ShopInstance.Operation::minWait)),
                job -> sum(job.allOperations().map(step -> step.options().get(0).duration())));
        measures.forEach(measure ->
                assertThat(mean(ours, measure)).isCloseTo(mean(theirs, measure), Percentage.withPercentage(15)));
    }

    @Test
    void evenOneOrderMakesASoundShopThatDependsOnlyOnItsSeed() {
        assertThat(draw(1, 30).toList()).isEqualTo(draw(1, 30).toList());
        assertThat(draw(1, 30).map(InstanceWriter::hash).distinct()).hasSize(30);
        assertThat(draw(12, 1).map(Instance::name)).containsExactly("pl-n12-s1");
    }

    private static Stream<ShopInstance> draw(int orders, int count) {
        return Designs.named("plant").generate(Map.of("jobs", List.of("" + orders)), count, 1).stream()
                .map(ShopInstance.class::cast);
    }

    private static double sum(Stream<BigDecimal> values) {
        return values.mapToDouble(BigDecimal::doubleValue).sum();
    }

    private static double mean(List<ShopInstance> shops, ToDoubleFunction<ShopInstance.Job> measure) {
        return shops.stream()
                .flatMap(shop -> shop.jobs().stream())
                .mapToDouble(measure)
                .average()
                .orElseThrow();
    }
}
