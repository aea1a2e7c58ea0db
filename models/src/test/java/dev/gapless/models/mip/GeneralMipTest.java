package dev.gapless.models.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.Criterion;
import dev.gapless.core.ShopBuilder;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.models.shop.AssignmentMip;
import dev.gapless.models.shop.DisjunctiveMip;
import dev.gapless.models.shop.RoutesMip;
import dev.gapless.models.shop.TimeIndexedShopMip;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.SmallInstances;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@link FormulationsTest}, which proves the first hundred general shops, leaves out. */
class GeneralMipTest {
    static Stream<MipFormulation<Shop, ShopSolution>> formulations() {
        return Stream.of(new TimeIndexedShopMip(), new DisjunctiveMip(), new RoutesMip());
    }

    static List<Shop> shops(MipFormulation<Shop, ShopSolution> formulation, long firstSeed, int count) {
        return LongStream.iterate(firstSeed, seed -> seed + 1)
                .mapToObj(
                        seed -> SmallInstances.general(seed, formulation.info().features()))
                .filter(instance -> Oracle.applies(new MipMethod<>(formulation), instance))
                .limit(count)
                .map(Shop::new)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("formulations")
    void staysWithinItsEstimateAndProvesFurtherShops(MipFormulation<Shop, ShopSolution> formulation) {
        for (Shop shop : shops(formulation, 1000, 50)) {
            MipModel model = new MipModel();
            assertThat(formulation.build(shop, model)).isNotNull();
            assertThat(model.size()).as("%s", shop.instance()).matches(size -> size.within(formulation.size(shop)));
            Oracle.assertProves(new MipMethod<>(formulation), shop.instance(), Cases.on(BackEnd.SCIP));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PAUSES", "RESOURCES"})
    void bigMRefusesByName(Feature feature) {
        assertThatThrownBy(() -> new DisjunctiveMip().build(with(feature), new MipModel()))
                .hasMessageContaining(feature.description());
    }

    @Test
    void assignmentRefusesByName() {
        assertThatThrownBy(() -> new AssignmentMip(with(Feature.SETUPS), 0)).hasMessageContaining("setups");
    }

    private static Shop with(Feature feature) {
        return LongStream.range(0, 1000)
                .mapToObj(seed -> new Shop(SmallInstances.general(seed)))
                .filter(shop -> shop.features().contains(feature))
                .findFirst()
                .orElseThrow();
    }

    /** HiGHS's first answer to this model fails its own check, whatever the seed. */
    @Test
    void highsRecoversFromRejectingItsOwnAnswer() {
        ShopInstance shop = new ShopBuilder("three", ShopObjective.of(Criterion.FLOW_TIME))
                .job("a")
                .weight(2)
                .operation("M1", 1)
                .job("b")
                .weight(2)
                .operation("M1", 1)
                .job("c")
                .release(1)
                .weight(0)
                .operation("M1", 1)
                .build();
        Oracle.assertProves(new MipMethod<>(new DisjunctiveMip()), shop, Cases.on(BackEnd.HIGHS));
    }
}
