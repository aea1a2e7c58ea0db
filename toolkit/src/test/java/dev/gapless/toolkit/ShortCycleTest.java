package dev.gapless.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.api.Gapless;
import dev.gapless.core.Instance;
import dev.gapless.core.Result;
import dev.gapless.core.SolveOptions;
import dev.gapless.testing.Needs;
import org.junit.jupiter.api.Test;

class ShortCycleTest {
    @Test
    void durationsOfOneBesideHundredsOfThousandsAreProven() {
        Instance shop =
                Gapless.create().read(Needs.root().resolve("toolkit/src/test/resources/solver/short-cycle.json"));
        Result result = Solve.run(
                Catalogue.builtIn(),
                shop,
                SolveOptions.defaults().withMethod("learning-search").withThreads(1));
        assertThat(result.objective()).isEqualByComparingTo("4599836.61");
        assertThat(result.bound()).isEqualByComparingTo("4599836.61");
    }
}
