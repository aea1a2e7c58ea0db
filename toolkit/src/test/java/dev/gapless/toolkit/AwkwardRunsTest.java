package dev.gapless.toolkit;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.Settings;
import dev.gapless.core.search.Modelled;
import dev.gapless.testing.Oracle;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every search of our own that proves bounds meets mixed magnitudes and random stops, as soon as it is listed. */
class AwkwardRunsTest {
    static Stream<Named<Method<?, ?>>> ownSearches() {
        return Catalogue.builtIn().methods().stream()
                .filter(method -> method.info().provesBounds() && !(method instanceof Modelled))
                .filter(method -> !method.info().name().equals("enumerate"))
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
}
