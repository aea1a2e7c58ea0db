package dev.gapless.heuristics.preemptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.Instance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.RefusedException;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.SmallInstances;
import java.math.BigDecimal;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlotGaTest {
    private final SlotGa ga = new SlotGa();

    @Test
    void crossesAsInThePapersExample() {
        PreemptiveMachine problem = new PreemptiveMachine(instance(9, 5, 3, 2));
        SlotCoding coding = new SlotCoding(problem, new Run<>(new Recorder<>(problem, 0), Settings.of(1, 1), 0), null);
        assertThat(coding.cross(genes("ABCAABACBA"), genes("AABBBCCAAA"), 3, 6)).isEqualTo(genes("BBCAABCAAA"));
    }

    @Test
    void usesThePapersHorizonUpToTheSafeOne() {
        assertThat(SlotCoding.slots(new PreemptiveMachine(instance(9, 5, 3, 2))))
                .isEqualTo(13);
        assertThat(SlotCoding.slots(new PreemptiveMachine(instance(20, 5, 3, 2))))
                .isEqualTo(23);
        assertThat(SlotCoding.slots(new PreemptiveMachine(instance(1, 5, 3, 2))))
                .isEqualTo(11);
    }

    @Test
    void costsGenesAsTheProblemCostsTheirSchedule() {
        for (int seed = 0; seed < 200; seed++) {
            PreemptiveMachine problem = new PreemptiveMachine(SmallInstances.preemptive(seed));
            Run<Pieces> run = new Run<>(new Recorder<>(problem, 0), Settings.of(1, 1), 0);
            SlotCoding coding = new SlotCoding(problem, run, null);
            int[] genes = coding.initialMember(0, new SplittableRandom(seed));
            coding.improved(genes);
            assertThat(coding.cost(genes)).isEqualTo(run.upper());
        }
    }

    @Test
    void neverBeatsEnumeration() {
        Oracle.assertSoundOnSmall(ga, new Settings(1, 1, 3L, null, Map.of()), 100);
    }

    @Test
    void repeatsFromASeed() {
        Instance instance = instance(40, 5, 3, 2, 6, 4, 9, 8, 7, 10, 6);
        Oracle.Outcome first = Oracle.run(ga, instance, Settings.of(1, 7), 60);
        assertThat(Oracle.run(ga, instance, Settings.of(1, 7), 60)).isEqualTo(first);
        assertThat(Oracle.run(ga, instance, Settings.of(1, 8), 60)).isNotEqualTo(first);
    }

    @Test
    void offersAScheduleEvenWithNoTime() {
        assertThat(Oracle.run(ga, instance(9, 5, 3), Settings.of(1, 1), 0).schedule())
                .isNotNull();
    }

    @Test
    void refusesWhatWouldNotFitInMemory() {
        assertThat(ga.refusal(new PreemptiveMachine(instance(100_000_000, 1))).orElseThrow())
                .contains("100,000,001 slots");
        Settings crowded = new Settings(1, 1, null, null, Map.of("population", "100000"));
        assertThatThrownBy(() -> Oracle.run(ga, instance(10_000, 1), crowded, 60))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("lower the parameter population");
    }

    private static int[] genes(String letters) {
        return letters.chars().map(letter -> letter - 'A' + 1).toArray();
    }

    private static PreemptiveInstance instance(long due, long... durations) {
        return new PreemptiveInstance(
                "case",
                PreemptiveInstance.EarlinessFrom.START,
                IntStream.range(0, durations.length)
                        .mapToObj(job -> new PreemptiveInstance.Job(
                                "J" + job, durations[job], due, BigDecimal.ONE, BigDecimal.ONE, BigDecimal.ONE))
                        .toList());
    }
}
