package dev.gapless.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InputException;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.verify.SmallInstances;
import java.math.BigDecimal;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadOptionsTest {
    private static final String WEIGHTED =
            "{'problem':'shop','objective':{'makespan':2},'jobs':[{'operations':[{'A':1}]}]}";

    @Test
    void dueFactorIsExact() {
        // In doubles, 1.15 × 100 is just under 115.
        ShopInstance shop =
                shop("11 1" + "~0 100".repeat(11), new ReadOptions("late-work", null, "1.15", null, null, null, null));
        assertThat(shop.objective()).isEqualTo(ShopObjective.LATE_WORK);
        assertThat(shop.jobs()).extracting(ShopInstance.Job::due).containsOnly(BigDecimal.valueOf(115));
        assertThat(shop.jobs().stream().map(job -> job.weight().intValue()))
                .containsExactly(4, 4, 2, 2, 2, 2, 2, 2, 2, 1, 1);
    }

    @Test
    void dueFactorSuppliesMissingDuesFromTheShortestRouteAndMachines() {
        String text = "{'problem':'shop','objective':'late-work','jobs':[{'routes':"
                + "[[{'A':9}],[{'A':8,'B':3},{'A':2.5}]]}]}";
        assertThat(shop(text, new ReadOptions(null, null, "1.5", null, null, null, null))
                        .jobs()
                        .get(0)
                        .due())
                .isEqualTo("8");
        assertThatThrownBy(() -> shop(text, ReadOptions.NONE)).hasMessageContaining("--due-factor");
    }

    @Test
    void weightsComeFromTheOptionThenTheFileThenThePaper() {
        ReadOptions weighted = new ReadOptions("weighted", null, null, "1", null, null, null);
        assertThat(shop(WEIGHTED, new ReadOptions(null, "1, 0,10", null, "a", null, null, null))
                        .objective())
                .isEqualTo(new ShopObjective.Weighted(BigDecimal.ONE, BigDecimal.ZERO, BigDecimal.TEN));
        assertThat(shop(WEIGHTED, weighted).objective())
                .isEqualTo(new ShopObjective.Weighted(BigDecimal.valueOf(2), BigDecimal.ZERO, BigDecimal.ZERO));
        assertThat(shop("1 1~0 1", weighted).objective()).isEqualTo(ShopObjective.Weighted.published());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            latework | | | | Did you mean "late-work"?
            makespan | 1,1,1 | | | --weights belongs to --objective weighted
            | 1,1 | | | expected three numbers
            | 1,-1,1 | | | a weight in --weights is -1
            | | 1,3 | | --due-factor is "1,3"
            | | -1 | | expected more than 0
            | | | 2 | there is no instance "2"
            """)
    void refusesABadOption(String objective, String weights, String dueFactor, String instance, String message) {
        assertThatThrownBy(() ->
                        shop(WEIGHTED, new ReadOptions(objective, weights, dueFactor, instance, null, null, null)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"makespan,,", ",'1,1,1',", ",,1.3"})
    void refusesShopOptionsElsewhere(String objective, String weights, String dueFactor) {
        String text = InstanceWriter.json(SmallInstances.parallel(1));
        assertThatThrownBy(() -> shop(text, new ReadOptions(objective, weights, dueFactor, null, null, null, null)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("applies only to shops");
    }

    private static ShopInstance shop(String text, ReadOptions options) {
        return (ShopInstance) Reads.read("a.txt", text, options, new ArrayList<>());
    }
}
