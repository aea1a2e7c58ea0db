package dev.gapless.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneralTablesTest {
    /** Stands in for the solver: auto proves 10 in a second, and every other method stops at 20 without a proof. */
    private static final String SOLVER = """
            #!/bin/sh
            case "$*" in
              *"--method auto"*) printf '  "objective": 10\\n  "bound": 10\\n  "seconds": 1\\n' ;;
              *) printf '  "objective": 20\\n  "bound": 10\\n  "seconds": 99\\n' ;;
            esac
            """;

    @TempDir
    Path home;

    @Test
    void theClosingRowCoversTheRacedSetsThatRan() throws IOException {
        assertThat(table("--baseline-limit", "5", "general", "resources", "tardiness", "setups"))
                .contains(
                        "| general-tardiness | auto | 18 of 18 |",
                        "| general-no-wait | cp-plain, LP off | 0 of 18 |",
                        "| general-sums | auto | 10 of 10 |",
                        "| general-plants | auto | 12 of 12 |",
                        "| resources | auto | 48 of 48 |",
                        "| tardiness-40 | auto | 25 of 25 |",
                        "| tardiness-50 | auto | 25 of 25 |",
                        "| setups | auto | 22 of 22 |",
                        "| general sets together | cp-plain, LP off | 0 of 58 | 100.0% | 5.00 s | 5.00 s | over 5.0 |")
                .doesNotContain("| cp-plain |", "| setups | cp-plain");
        assertThat(table("general-sums")).contains("together | cp-plain, LP off | 0 of 10 |", "over 60.0");
        assertThat(table("--auto-only", "general-sums")).doesNotContain("together");
    }

    @Test
    void plantsStandBesideTheReferenceAndTheRules() throws IOException {
        assertThat(table("plants"))
                .contains(
                        "| plant-n30-s1 | 10 s | 10 | reference | 19499 |",
                        "| plant-n60-s1 | 60 s | 10 | reference | 160243 |",
                        "| pl-n600-s101 | 10 s | 10 | atcs | 20 | -50.00% |");
    }

    @Test
    void timeOutsOnBothSidesAreOverOnlyUnderAShorterLimit() {
        List<Measurement> auto = List.of(open(60), new Measurement(BigDecimal.ONE, BigDecimal.ONE, 15));
        assertThat(GeneralProofTable.ratio(List.of(open(60), open(60)), auto, false))
                .isEqualTo("2.0");
        assertThat(GeneralProofTable.ratio(List.of(open(30), open(30)), auto, true))
                .isEqualTo("over 1.0");
    }

    private static Measurement open(double seconds) {
        return new Measurement(BigDecimal.TEN, BigDecimal.ONE, seconds);
    }

    private String table(String... arguments) throws IOException {
        return StandIn.write(home.resolve("solver"), SOLVER).table(arguments);
    }
}
