package dev.gapless.toolkit;

import dev.gapless.core.Criterion;
import dev.gapless.core.ShopBuilder;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.Settings;
import dev.gapless.core.search.Modelled;
import dev.gapless.exact.single.SingleMachineDp;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.Enumerator;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every search of our own that proves bounds meets mixed magnitudes and random stops, as soon as it is listed. */
class AwkwardRunsTest {
    static Stream<Named<Method<?, ?>>> ownSearches() {
        return Catalogue.builtIn().methods().stream()
                .filter(method -> method.info().provesBounds() && !(method instanceof Modelled))
                .filter(method -> !method.info().name().equals("enumerate"))
                .filter(method -> !(method instanceof SingleMachineDp))
                .map(method -> Named.of(
                        method.problemType().getSimpleName() + " "
                                + method.info().name(),
                        method));
    }

    @ParameterizedTest
    @MethodSource("ownSearches")
    void boundsStaySound(Method<?, ?> method) {
        Oracle.assertSoundOnMixed(method, Settings.of(1, 1), 10);
        Oracle.assertSoundWhenStopped(method, Settings.of(1, 1), 2);
    }

    /** The oracle's draws have several machines, so this method gets draws of its own. */
    @Test
    void boundsOnOneMachineStaySound() {
        int[] magnitudes = {1, 10, 1000, 100_000};
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            IntSupplier mixed = () -> random.nextInt(4) * magnitudes[random.nextInt(magnitudes.length)];
            ShopBuilder builder = new ShopBuilder("one", ShopObjective.of(Criterion.TARDINESS));
            for (int job = 0; job < 4; job++) {
                builder.job("J" + job)
                        .due(mixed.getAsInt())
                        .weight(mixed.getAsInt())
                        .operation("M", 1 + mixed.getAsInt() % 9973);
            }
            ShopInstance shop = builder.build();
            Oracle.assertProves(new SingleMachineDp(), shop, Settings.of(1, 1));
            Oracle.assertSoundWhenStopped(
                    new SingleMachineDp(),
                    shop,
                    Settings.of(1, 1),
                    Enumerator.optimum(shop).objective(),
                    seed);
        }
    }
}
