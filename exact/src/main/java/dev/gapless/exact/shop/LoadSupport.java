package dev.gapless.exact.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.Unit;
import dev.gapless.core.proof.Certificate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;

/** States the bounds of {@link Bottlenecks} and {@link MachineWeights} in the user's names and units. */
public final class LoadSupport {
    private LoadSupport() {}

    public static Certificate.BottleneckSet bottleneck(Shop shop) {
        return new Certificate.BottleneckSet(Bottlenecks.criticalSet(shop).stream()
                .sorted()
                .map(op -> new Certificate.ForcedOperation(
                        shop.instance().jobs().get(shop.jobOf(op)).name(),
                        op - shop.firstOperation(shop.routeOf(op)) + 1))
                .toList());
    }

    public static Certificate.MachineShares shares(Shop shop, Certificate.BottleneckSet bottleneck) {
        MachineWeights weights = new MachineWeights(shop);
        Unit unit = new Unit(shop.costUnit().size().divide(shop.timeUnit().size(), MathContext.UNLIMITED));
        Map<String, BigDecimal> makespan = new LinkedHashMap<>();
        Map<String, BigDecimal> maxWorkload = new LinkedHashMap<>();
        for (int machine = 0; machine < shop.machines(); machine++) {
            long onMakespan = weights.onMakespan[machine];
            long onWorkload = weights.price[machine]
                    - onMakespan
                    - weights.scale * shop.costs().totalWorkload();
            if (onMakespan > 0) {
                makespan.put(shop.machineName(machine), unit.amount(onMakespan));
            }
            if (onWorkload > 0) {
                maxWorkload.put(shop.machineName(machine), unit.amount(onWorkload));
            }
        }
        return new Certificate.MachineShares(bottleneck, BigDecimal.valueOf(weights.scale), makespan, maxWorkload);
    }
}
