package dev.gapless.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.Schedule;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.problem.Shop;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SmallInstancesTest {
    private static final int DRAWS = 400;

    @ParameterizedTest
    @EnumSource(ProblemKind.class)
    void drawsAreRepeatableAndSmall(ProblemKind kind) {
        for (long seed = 0; seed < DRAWS; seed++) {
            Instance instance = SmallInstances.draw(kind, seed);
            assertThat(instance).isEqualTo(SmallInstances.draw(kind, seed));
            assertThat(instance.kind()).isEqualTo(kind);
            assertThat(Enumerator.refusal(instance)).isEmpty();
            assertThat(Problem.of(instance).horizon()).isLessThan(150);
        }
    }

    @Test
    void shopsComeInEveryMixOfFeatures() {
        Map<Set<Feature>, Long> mixes = LongStream.range(0, DRAWS)
                .mapToObj(seed -> new Shop(SmallInstances.shop(seed)).features())
                .collect(Collectors.groupingBy(features -> features, Collectors.counting()));
        assertThat(mixes).hasSize(12);
        assertThat(mixes.values()).allMatch(count -> count >= DRAWS / 30);
    }

    @Test
    void parallelDrawsHaveSpareMachinesAndNegativeDueDates() {
        List<ParallelInstance> draws =
                LongStream.range(0, DRAWS).mapToObj(SmallInstances::parallel).toList();
        assertThat(draws)
                .filteredOn(draw -> draw.machines() > draw.jobs().size())
                .hasSizeGreaterThan(DRAWS / 20);
        assertThat(draws)
                .filteredOn(
                        draw -> draw.jobs().stream().anyMatch(job -> job.due().signum() < 0))
                .hasSizeGreaterThan(DRAWS / 20);
    }

    @Test
    void preemptionAndIdleTimeOftenPay() {
        int preempted = 0;
        int idle = 0;
        for (long seed = 0; seed < DRAWS; seed++) {
            PreemptiveInstance instance = SmallInstances.preemptive(seed);
            Schedule best = Enumerator.optimum(instance).schedule();
            preempted += Objects.requireNonNull(
                            Verifier.check(instance, best).parts().get("wip"))
                    .signum();
            idle += best.entries().get(0).start().signum();
        }
        assertThat(preempted).isGreaterThan(DRAWS / 25);
        assertThat(idle).isGreaterThan(DRAWS / 25);
    }
}
