package dev.gapless.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.Criterion;
import dev.gapless.core.InputException;
import dev.gapless.core.ShopBuilder;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.problem.Shop;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShopLimitsTest {
    private static final double LARGEST = 1e12;

    @Test
    void aYearOfThreeBreaksInEachOfThreeShiftsOnAHundredMachinesIsRead() {
        ShopBuilder builder = new ShopBuilder("year", ShopObjective.MAKESPAN).job("a");
        for (int machine = 0; machine < 100; machine++) {
            builder.operation("M" + machine, 30);
            for (int pause = 0; pause < 365 * 9; pause++) {
                builder.down("M" + machine, pause * 160 + 100, pause * 160 + 115);
            }
        }
        Shop shop = (Shop) Problem.of(Reads.read("year.json", InstanceWriter.json(builder.build())));
        assertThat(shop.calendar(99).spans()).isEqualTo(365 * 9);
    }

    @Test
    void eachListIsTakenUpToItsLimitAndNoFurther() {
        assertLimit(400_000, "\"down\" spans", (shop, i) -> shop.down("M", 1, 2));
        assertLimit(10_000, "\"resources\"", (shop, i) -> shop.resource("r" + i, 1));
        assertLimit(2_000, "families", (shop, i) -> shop.setup("f" + i, "f" + i, 1));
    }

    @Test
    void sparseTablesThatWouldFillTheMemoryAreRefused() {
        ShopBuilder shop = small();
        for (int machine = 0; machine < 3; machine++) {
            shop.operation("M" + machine, 1);
            for (int family = 0; family < 2_000; family++) {
                shop.setupOn("M" + machine, "f" + family, "f1999", 1);
            }
        }
        assertThatThrownBy(shop::build).hasMessageContaining("cells under \"setups\"");
    }

    @Test
    void aMillionPrecedencesOrUsesAreTheMost() {
        List<String> names = IntStream.range(0, 1_001).mapToObj(i -> "n" + i).toList();
        ShopBuilder links = small();
        names.forEach(name -> links.job(name).operation("M", 1).after(names.toArray(String[]::new)));
        assertThatThrownBy(links::build).hasMessageContaining("1,002,001 names under \"after\"");

        ShopBuilder all = small();
        names.forEach(name -> all.resource(name, 1).uses(name, 1));
        ShopInstance one = all.build();
        assertThatThrownBy(() -> one.withJobs(
                        names.stream().map(one.jobs().get(0)::withName).toList()))
                .hasMessageContaining("1,002,001 entries under \"uses\"");
    }

    @Test
    void theHorizonIsExactOrRefused() {
        ShopBuilder shop = small().release(LARGEST).down("M", 0, LARGEST).firstSetup("f0", LARGEST);
        shop.operation("M", 0.001).minWait(LARGEST);
        assertThat(((Shop) Problem.of(shop.build())).horizon()).isEqualTo(4_000_000_000_001_001L);
        assertThatThrownBy(() -> Problem.of(shop.operation("M", 1).build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("exact arithmetic stops");
    }

    @ParameterizedTest
    @EnumSource(Criterion.class)
    void costsThatCouldOverflowAreRefusedInEveryTerm(Criterion term) {
        Criterion fine = term == Criterion.MAKESPAN ? Criterion.FLOW_TIME : Criterion.MAKESPAN;
        ShopObjective objective =
                ShopObjective.of(Map.of(term, BigDecimal.valueOf(LARGEST), fine, new BigDecimal("0.001")));
        ShopBuilder shop = new ShopBuilder("a", objective).firstSetup("f", LARGEST);
        shop.job("late").family("f").due(-LARGEST).weight(LARGEST).operation("M", LARGEST);
        shop.job("early").family("f").due(LARGEST).operation("N", 1);
        assertThatThrownBy(() -> Problem.of(shop.build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("costs can reach");
    }

    private static ShopBuilder small() {
        return new ShopBuilder("a", ShopObjective.MAKESPAN)
                .job("a")
                .family("f0")
                .operation("M", 1);
    }

    private static void assertLimit(int most, String what, BiConsumer<ShopBuilder, Integer> add) {
        ShopBuilder shop = small();
        IntStream.range(0, most).forEach(i -> add.accept(shop, i));
        shop.build();
        add.accept(shop, most);
        assertThatThrownBy(shop::build).isInstanceOf(InputException.class).hasMessageContaining(what);
    }
}
