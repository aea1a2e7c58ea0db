package dev.gapless.exact.shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.problem.Shop;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LateWorkCapacityTest {
    @Test
    void neverExceedsTheOptimum() {
        int tight = 0;
        for (int seed = 0; seed < 1500; seed++) {
            ShopInstance instance = SmallInstances.shop(seed);
            Shop shop = new Shop(instance);
            if (shop.costs().lateWork()) {
                BigDecimal bound = shop.costUnit().amount(LateWorkCapacity.bound(shop));
                BigDecimal optimum = Enumerator.optimum(instance).objective();
                assertThat(bound).as("%s", instance).isLessThanOrEqualTo(optimum);
                tight += bound.signum() > 0 && bound.compareTo(optimum) == 0 ? 1 : 0;
            }
        }
        assertThat(tight).isGreaterThan(50);
    }

    @Test
    void lightestWorkIsLateOnACrowdedMachine() {
        // Of 100 units with weights 1 to 100, the 40 lightest miss the date; rounding takes each even weight down by 1.
        ShopInstance.Route route = new ShopInstance.Route(
                List.of(new ShopInstance.Operation(List.of(new ShopInstance.Option("M1", BigDecimal.ONE)))));
        List<ShopInstance.Job> jobs = IntStream.rangeClosed(1, 100)
                .mapToObj(job -> new ShopInstance.Job(
                        "J" + job, BigDecimal.valueOf(60), BigDecimal.valueOf(job), List.of(route)))
                .toList();
        assertThat(LateWorkCapacity.bound(new Shop(new ShopInstance("crowded", ShopObjective.LATE_WORK, jobs))))
                .isEqualTo(820 - 20);
    }
}
