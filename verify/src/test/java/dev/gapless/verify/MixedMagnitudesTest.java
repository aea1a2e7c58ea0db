package dev.gapless.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.problem.Problem;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MixedMagnitudesTest {
    @ParameterizedTest
    @EnumSource(ProblemKind.class)
    void drawsRepeatStayEnumerableAndFitExactArithmetic(ProblemKind kind) {
        for (long seed = 0; seed < 3000; seed++) {
            Instance small = MixedMagnitudes.of(SmallInstances.draw(kind, seed), seed);
            assertThat(small).isEqualTo(MixedMagnitudes.of(SmallInstances.draw(kind, seed), seed));
            assertThat(Enumerator.refusal(small)).isEmpty();
            assertThat(Problem.of(small).horizon()).isNotNegative();
            assertThat(Problem.of(MediumInstances.toStop(kind, seed)).horizon()).isPositive();
        }
    }

    @Test
    void oneStandsBesideAMillionAndSomeHaveThreeDecimals() {
        List<List<BigDecimal>> durations = LongStream.range(0, 300)
                .mapToObj(seed -> (ParallelInstance) MixedMagnitudes.of(SmallInstances.parallel(seed), seed))
                .map(each ->
                        each.jobs().stream().map(ParallelInstance.Job::duration).toList())
                .toList();
        assertThat(durations)
                .anyMatch(each -> each.contains(BigDecimal.ONE)
                        && each.stream().anyMatch(duration -> duration.intValue() >= 1_000_000))
                .anyMatch(each -> each.stream().allMatch(duration -> duration.scale() == 3));
    }

    @Test
    void stopsFallEarlyAndLate() {
        double[] moments = DoubleStream.generate(new StopMoments(1, 3)::next)
                .limit(100)
                .sorted()
                .toArray();
        assertThat(moments[0]).isBetween(0.01, 0.02);
        assertThat(moments[99]).isBetween(2.0, 3.0);
    }
}
