package dev.gapless.toolkit.front;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One shop under the weighted sums that the parts of a front need. All have the same ticks and indices. */
record Scalarisations(ShopInstance instance) {
    Shop weighted(long makespan, long maxWorkload, long totalWorkload) {
        return new Shop(instance.withObjective(new ShopObjective.Weighted(
                BigDecimal.valueOf(makespan), BigDecimal.valueOf(maxWorkload), BigDecimal.valueOf(totalWorkload))));
    }

    /** A run of its own on one thread, whose costs and bounds mean nothing to the whole, and which stops with it. */
    static Run<ShopSolution> subRun(Shop weighted, Run<?> whole, long seed, @Nullable Long iterations) {
        return new Run<>(
                        new Recorder<>(weighted, System.nanoTime()),
                        new Settings(1, seed, iterations, null, Map.of()),
                        whole.secondsLeft())
                .until(whole::stopped);
    }
}
