package dev.gapless.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.Instance;
import dev.gapless.core.PreemptiveInstance.EarlinessFrom;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.RefusedException;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopObjective;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EnumeratorTest {
    @Test
    void solvesThePapersInstances() {
        assertOptimum(
                "337",
                Cases.shop(
                        ShopObjective.MAKESPAN,
                        "0 1: A17 C60 B130 | A17 B60 C80",
                        "0 1: A30 B160 C70 | A180 C70",
                        "0 1: A50 C280 | A50 B260 | A50 C180 B90"));
        assertOptimum(
                "12.5",
                Cases.shop(
                        ShopObjective.Weighted.published(),
                        "0 1: A3,B8,C3,D6,E2 B5,D3",
                        "0 1: A2,C4,E5 A4,B7,C5 B6,C8,D5,E9",
                        "0 1: B5,C5 A2,D4,E3"));
    }

    @Test
    void letsAnEmptyOperationPassThroughABusyMachine() {
        assertOptimum("4", Cases.shop(ShopObjective.MAKESPAN, "0 1: A4", "0 1: B2 A0 B2"));
    }

    @Test
    void putsTheHeavierJobFirstUnderLateWork() {
        assertOptimum("1.25", Cases.shop(ShopObjective.LATE_WORK, "2.5 0.5: A3", "2 4: A2"));
    }

    @Test
    void neverIdlesToAvoidEarliness() {
        assertOptimum("7", Cases.parallel(1, "1 10", "3 10"));
        assertOptimum("9", Cases.parallel(1_000_000_000, "1 10", "3 10"));
    }

    @Test
    void preemptsAndIdlesWhenThatPays() {
        // Slots: idle, idle, J1, J2, J1. With dear work in process J1 rather runs unbroken, just before J2.
        assertOptimum("1", Cases.preemptive(EarlinessFrom.COMPLETION, "2 5 9 9 1", "1 4 9 9 1"));
        assertOptimum("4", Cases.preemptive(EarlinessFrom.START, "2 5 2 9 9", "1 4 9 9 1"));
        assertOptimum(
                "52", Cases.preemptive(EarlinessFrom.START, "7 28 5 5 8", "6 30 9 5 2", "6 20 5 9 6", "10 23 2 7 9"));
    }

    @Test
    void staysExactBeyondALong() {
        assertOptimum(
                "1000000000002000000000001000000000000", Cases.preemptive(EarlinessFrom.START, "1 -1e12 1 1e12 1"));
        assertOptimum("1000000000000000000000000", Cases.shop(ShopObjective.LATE_WORK, "0 1e12: A1e12"));
    }

    @ParameterizedTest
    @EnumSource(ProblemKind.class)
    void agreesWithAnEvenMoreNaiveSearch(ProblemKind kind) {
        int compared = 0;
        for (long seed = 0; compared < 150; seed++) {
            Instance instance = SmallInstances.draw(kind, seed);
            if (NaiveSearch.affords(instance)) {
                assertThat(Enumerator.optimum(instance).objective())
                        .as("%s", instance)
                        .isEqualTo(NaiveSearch.optimum(instance));
                compared++;
            }
        }
    }

    @ParameterizedTest
    @EnumSource(ProblemKind.class)
    void reportsStrictImprovementsEndingInTheOptimum(ProblemKind kind) {
        Instance instance = SmallInstances.draw(kind, 3);
        List<Schedule> seen = new ArrayList<>();
        Enumerator.Optimum optimum =
                Enumerator.optimum(instance, () -> false, seen::add).orElseThrow();
        assertThat(seen).endsWith(optimum.schedule());
        assertThat(seen.stream()
                        .map(schedule -> Verifier.check(instance, schedule).objective())
                        .toList())
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void claimsNothingWhenStoppedPartWay() {
        List<Instance> instances = List.of(
                Cases.shop(ShopObjective.MAKESPAN, copies(8, "0 1: A1")),
                Cases.parallel(1, copies(8, "1 0")),
                Cases.preemptive(EarlinessFrom.START, copies(5, "3 9 1 1 1")));
        for (Instance instance : instances) {
            AtomicInteger polls = new AtomicInteger();
            assertThat(Enumerator.optimum(instance, () -> polls.incrementAndGet() == 2, schedule -> {}))
                    .isEmpty();
            assertThat(polls).hasValue(2);
        }
    }

    @Test
    void refusesHopelessInstancesWithTheirSize() {
        assertThat(Enumerator.refusal(Cases.parallel(2, copies(12, "1 1")))).isEmpty();
        assertRefused("6.2e9 orders", Cases.parallel(2, copies(13, "1 1")));
        assertRefused("1.2e10 ways", Cases.shop(ShopObjective.MAKESPAN, copies(4, "0 1: A1 B1 C1 D1 E1")));
        assertRefused("5000 operations", Cases.shop(ShopObjective.MAKESPAN, "0 1:" + " A1".repeat(5000)));
        assertRefused("2.6e10 combinations of work", Cases.preemptive(EarlinessFrom.START, copies(10, "10 9 1 1 1")));
        assertRefused("2.0e12 combinations of time", Cases.preemptive(EarlinessFrom.START, "1 1e12 1 1 1"));
    }

    private static void assertRefused(String size, Instance instance) {
        assertThatThrownBy(() -> Enumerator.optimum(instance))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(size);
    }

    private static void assertOptimum(String expected, Instance instance) {
        assertThat(Enumerator.optimum(instance).objective()).isEqualTo(expected);
    }

    private static String[] copies(int count, String job) {
        return Collections.nCopies(count, job).toArray(String[]::new);
    }
}
