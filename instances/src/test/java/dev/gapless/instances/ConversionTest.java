package dev.gapless.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.Criterion;
import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.testing.Needs;
import dev.gapless.verify.SmallInstances;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConversionTest {
    @Test
    void everyBenchmarkFileRoundTripsThroughItsOwnFormatAndCsv() throws IOException {
        for (String folder : List.of("jsp", "fjsp")) {
            try (Stream<Path> files = Files.list(Needs.shared().resolve("data").resolve(folder))) {
                assertThat(files).hasSizeGreaterThan(100).allSatisfy(file -> {
                    Instance instance = InstanceReader.read(file, ReadOptions.NONE, note -> {});
                    assertRoundTrips(instance, folder.equals("jsp") ? "txt" : "fjs");
                    assertRoundTrips(instance, "csv");
                });
            }
        }
    }

    @Test
    void anyObjectivePassesThroughTheOptionsAndJson() {
        Path file = Needs.root().resolve("examples/late-work.json");
        List<ShopObjective> objectives =
                new ArrayList<>(List.of(ShopObjective.of(Map.of()), ShopObjective.Weighted.published()));
        for (Criterion criterion : Criterion.values()) {
            objectives.add(ShopObjective.of(criterion));
            for (Criterion other : Criterion.values()) {
                objectives.add(ShopObjective.of(
                        criterion == other
                                ? Map.of(criterion, BigDecimal.ONE)
                                : Map.of(criterion, BigDecimal.ONE, other, BigDecimal.TEN)));
            }
        }
        for (ShopObjective objective : objectives) {
            ShopInstance shop =
                    (ShopInstance) InstanceReader.read(file, ReadOptions.NONE.withObjective(objective), note -> {});
            assertThat(shop.objective()).isEqualTo(objective);
            assertRoundTrips(shop, "json");
        }
    }

    @Test
    void namesWhatIsLost() {
        Instance named =
                InstanceReader.read(Needs.root().resolve("examples/late-work.json"), ReadOptions.NONE, note -> {});
        assertThat(Conversion.of(named, "fjs").losses())
                .containsExactly(
                        "the objective",
                        "the jobs' names",
                        "the machines' names",
                        "the due dates",
                        "the jobs' weights");
        assertThat(Conversion.of(named, "csv").losses()).containsExactly("the objective");
        assertThatThrownBy(() -> Conversion.of(SmallInstances.parallel(1), "txt"))
                .hasMessageContaining(".json");
    }

    @Test
    void taillardsSeedsGiveHisInstances() throws IOException {
        List<String[]> headers = Files.readAllLines(Needs.shared().resolve("data/dialects/taillard-15x15.txt")).stream()
                .map(line -> line.strip().split("\\s+"))
                .filter(cells -> cells.length == 6)
                .toList();
        assertThat(headers).hasSize(10);
        for (int index = 0; index < headers.size(); index++) {
            Map<String, List<String>> seeds =
                    Map.of("time-seed", List.of(headers.get(index)[2]), "machine-seed", List.of(headers.get(index)[3]));
            Path twin = Needs.shared().resolve("data/jsp/ta%02d.txt".formatted(index + 1));
            assertThat(Designs.named("taillard").generate(seeds, 1, 1).get(0).jobs())
                    .isEqualTo(InstanceReader.read(twin, ReadOptions.NONE, note -> {})
                            .jobs());
        }
    }

    private static void assertRoundTrips(Instance instance, String ending) {
        Conversion conversion = Conversion.of(instance, ending);
        assertThat(conversion.losses()).isEmpty();
        assertThat(InstanceReader.read(conversion.text(), instance.name() + "." + ending, ReadOptions.NONE, note -> {})
                        .equals(instance))
                .as("%s as %s", instance.name(), ending)
                .isTrue();
    }
}
