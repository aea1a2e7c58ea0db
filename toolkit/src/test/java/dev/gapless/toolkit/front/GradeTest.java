package dev.gapless.toolkit.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GradeTest {
    private static final List<List<BigDecimal>> FRONT = points("0 10", "4 4", "10 0");
    private static final Optional<List<BigDecimal>> EXACT =
            Optional.of(points("0 0").get(0));

    @Test
    void indicatorsOfASetThatMissesTheKnee() {
        Grade grade = Grade.of(points("0 10", "7 8", "10 0"), FRONT, EXACT);
        assertThat(grade.missed()).isEqualTo(points("4 4"));
        assertThat(grade.found()).hasSize(2);
        assertThat(grade.impossible()).isEmpty();
        // Up to the corner (11, 11), in strips from the left: the front has 4·1 + 6·7 + 1·11, the set 7·1 + 3·3 + 1·11.
        assertThat(grade.hypervolumeRatio()).isCloseTo(27.0 / 57, within(1e-12));
        // Only (4, 4) is not met. (7, 8) is worse by 3 and 4, and either end by 6.
        assertThat(grade.igdPlus()).isCloseTo(5.0 / 3, within(1e-12));
        assertThat(grade.epsilon()).isEqualTo(4);
    }

    @Test
    void frontScoresPerfectlyAgainstItself() {
        assertThat(Grade.of(FRONT, FRONT, EXACT)).isEqualTo(new Grade(FRONT, List.of(), true, List.of(), 1, 0, 0));
    }

    @Test
    void onlyACompleteFrontRulesAPointOut() {
        assertThat(Grade.of(points("3 9", "5 5"), FRONT, EXACT).impossible()).isEqualTo(points("3 9"));
        assertThat(Grade.of(points("3 9", "5 5"), FRONT, Optional.empty()).impossible())
                .isEmpty();
    }

    @Test
    void volumeInThreeDimensionsCountsOverlapsOnce() {
        // Boxes of 3·2·1 and 1·1·3 share 1·1·1; the third point is outside.
        List<double[]> points = List.of(new double[] {0, 1, 2}, new double[] {2, 2, 0}, new double[] {5, 0, 0});
        assertThat(Grade.hypervolume(points, new double[] {3, 3, 3}, 3)).isEqualTo(8);
    }

    private static List<List<BigDecimal>> points(String... rows) {
        return Stream.of(rows)
                .map(row -> Stream.of(row.split(" ")).map(BigDecimal::new).toList())
                .toList();
    }
}
