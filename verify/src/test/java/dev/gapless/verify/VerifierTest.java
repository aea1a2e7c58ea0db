package dev.gapless.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance.EarlinessFrom;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.Verdict;
import dev.gapless.core.Violation;
import dev.gapless.core.text.Names;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifierTest {
    private static final String[] SHOP_JOBS = {"4 2: A3 B2,C4", "1.5 0.5: B2 A0 | C5"};

    /** A does J1 from 0 to 3, with J2's empty step inside it; B does J2 from 0 to 2 and J1 from 3 to 5. */
    private static final Schedule SHOP_PLAN =
            Cases.schedule("J1 A 0 3 0 1; J1 B 3 5.00 1 2; J2 B 0 2 1 1; J2 A 2 2 1 2");

    @Test
    void evaluatesEveryShopObjective() {
        assertThat(Verifier.check(Cases.shop(ShopObjective.MAKESPAN, SHOP_JOBS), SHOP_PLAN)
                        .objective())
                .isEqualTo("5");
        assertThat(Verifier.check(Cases.shop(ShopObjective.Weighted.published(), SHOP_JOBS), SHOP_PLAN)
                        .objective())
                .isEqualTo("5.1");
        Verdict late = Verifier.check(Cases.shop(ShopObjective.LATE_WORK, SHOP_JOBS), SHOP_PLAN);
        assertThat(late.objective()).isEqualTo("2.25");
        assertThat(late.parts()).hasToString("{makespan=5, max-workload=4, total-workload=7, late-work=2.25}");
    }

    @ParameterizedTest
    @CsvSource({
        "J1 A 0 3 1 1; J1 B 3 5 1 2; J2 C 0 5 2 1; J9 D 0 1 1 1, unknown-job",
        "J1 A 0 3 1 1; J1 B 3 5 1 2; J2 C 0 5 3 1, unknown-route",
        "J1 A 0 3 1 1; J1 B 3 5 1 2; J2 C 0 5 0 1, unknown-route",
        "J1 A 0 3 1 1; J1 B 3 5 1 3; J2 C 0 5 2 1, unknown-operation missing",
        "J1 A 0 3 1 1; J1 B 3 5 1 2; J2 C 0 5 2 0, unknown-operation missing",
        "J1 A 0 3 1 1; J1 B 3 5 1 2, missing",
        "J1 A 0 3 1 1; J1 B 3 5 1 2; J2 B 0 2 1 1, missing",
        "J1 A 0 3 1 1; J1 B 3 5 1 2; J2 C 0 5 2 1; J1 B 5 7 0 2, duplicate",
        "J1 A 0 3 1 1; J1 B 3 5 1 2; J2 C 0 5 2 1; J2 A 5 5 1 2, mixed-routes",
        "J1 B 0 3 1 1; J1 B 3 5 1 2; J2 C 0 5 2 1, wrong-machine",
        "J1 A 0 3 1 1; J1 B 3 7 1 2; J2 C 0 5 2 1, wrong-duration",
        "J1 A 3 0 1 1; J1 B 3 5 1 2; J2 C 0 5 2 1, wrong-duration",
        "J1 A -0.5 2.5 1 1; J1 B 3 5 1 2; J2 C 0 5 2 1, negative-start",
        "J1 A 0 3 1 1; J1 B 2.999 4.999 1 2; J2 C 0 5 2 1, precedence",
        "J1 A 0 3 1 1; J1 B 3 5 1 2; J2 B 0 2 1 1; J2 A 1 1 1 2, precedence",
        "J1 A 0 3 1 1; J1 C 4 8 1 2; J2 C 0 5 2 1, overlap"
    })
    void findsEachBrokenShopRule(String schedule, String rules) {
        assertBreaks(Cases.shop(ShopObjective.MAKESPAN, SHOP_JOBS), schedule, rules);
    }

    @Test
    void tellsViolationsInTheUsersNamesAndTimes() {
        Verdict verdict = Verifier.check(
                Cases.shop(ShopObjective.MAKESPAN, SHOP_JOBS),
                Cases.schedule("J1 A 0 3 1 1; J1 C 4.50 8.5 1 2; J2 C 0 5 2 1"));
        assertThat(verdict.violations())
                .extracting(Violation::message)
                .containsExactly("job J1 operation 2 (C, 4.5 to 8.5) starts while C is busy with job J2 operation 1"
                        + " (C, 0 to 5).");
    }

    @Test
    void findsOverlapsBeyondTheNeighbour() {
        assertBreaks(
                Cases.shop(ShopObjective.MAKESPAN, "0 1: A9", "0 1: A1", "0 1: A1"),
                "J1 A 0 9 1 1; J2 A 1 2 1 1; J3 A 5 6 1 1",
                "overlap overlap");
    }

    @Test
    void evaluatesParallelMachines() {
        Verdict verdict = Verifier.check(
                Cases.parallel(2, "4 6.5", "2 -1", "1 3"), Cases.schedule("J3 M1 2 3; J1 M2 0 4; J2 M1 0 2"));
        assertThat(verdict.objective()).isEqualTo("5.5");
        assertThat(verdict.parts()).hasToString("{max-earliness=2.5, max-tardiness=3}");
    }

    @ParameterizedTest
    @CsvSource({
        "2, J1 M1 0 4; J2 M2 0 2, missing",
        "2, J1 M1 0 4; J2 M2 0 2; J3 M2 2 3; J3 M2 3 4, duplicate",
        "2, J1 M1 0 4; J2 M2 0 2; J3 M3 0 1, wrong-machine",
        "2, J1 M1 0 4; J2 M2 0 2; J3 M02 0 1, wrong-machine",
        "2, J1 M1 0 4; J2 M2 0 2; J3 M99999999999999999999 0 1, wrong-machine",
        "2, J1 M1 0 4; J2 M2 0 2; J3 M2 2 4, wrong-duration",
        "2, J1 M1 0 4; J2 M2 0 2; J3 M2 1 2, overlap",
        "2, J1 M1 0 4; J2 M2 0 2; J3 M2 3 4, idle",
        "2, J1 M1 0 4; J2 M2 1 3; J3 M2 3 4, idle",
        "2, J1 M1 0 4; J2 M2 0 2; J3 M1 4 5, idle",
        "3, J1 M1 0 4; J2 M2 0 2; J3 M2 2 3, idle",
        "1000000000, J1 M1 0 4; J2 M2 0 2; J3 M2 2 3, idle"
    })
    void findsEachBrokenParallelRule(int machines, String schedule, String rules) {
        assertBreaks(Cases.parallel(machines, "4 6", "2 -1", "1 3"), schedule, rules);
    }

    @Test
    void acceptsAnyOfVeryManyMachinesAndAStartAtAnothersFinish() {
        assertThat(Verifier.check(
                                Cases.parallel(1_000_000_000, "4 4", "2 2"),
                                Cases.schedule("J1 M1000000000 0 4; J2 M7 0 2"))
                        .objective())
                .isZero();
        assertThat(Verifier.check(
                                Cases.parallel(2, "2 2", "2 2", "1 3"),
                                Cases.schedule("J1 M1 0 2; J2 M2 0 2; J3 M2 2 3"))
                        .objective())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"START, 22.5, 3", "COMPLETION, 19.5, 0"})
    void evaluatesPreemption(EarlinessFrom from, String objective, String earliness) {
        // Slots: idle, J1, J2, J2, idle, J1.
        Verdict verdict = Verifier.check(
                Cases.preemptive(from, "2 6 1 9 0.5", "2 1 9 2 9"),
                Cases.schedule("J1 M1 5 6.0; J2 M1 2 3; J2 M1 3 4; J1 M1 1 2"));
        assertThat(verdict.objective()).isEqualTo(objective);
        assertThat(verdict.parts()).hasToString("{earliness=" + earliness + ", tardiness=18, wip=1.5}");
    }

    @ParameterizedTest
    @CsvSource({
        "J1 M1 0 2, missing",
        "J1 M1 0 2; J2 M2 2 3, wrong-machine",
        "J1 M1 0 1; J2 M1 2 3, wrong-duration",
        "J1 M1 0 2; J2 M1 2 3; J2 M1 9 9, wrong-duration",
        "J1 M1 0 3; J1 M1 9 8; J2 M1 3 4, wrong-duration wrong-duration",
        "J1 M1 0 2; J2 M1 2.5 3.5, fractional-time",
        "J1 M1 0 1; J1 M1 0 1; J2 M1 2 3, overlap",
        "J1 M1 -1 1; J2 M1 2 3, negative-start"
    })
    void findsEachBrokenPreemptiveRule(String schedule, String rules) {
        assertBreaks(Cases.preemptive(EarlinessFrom.START, "2 6 1 1 1", "1 1 1 1 1"), schedule, rules);
    }

    @Test
    void reportsAPileUpInLinearSpace() {
        int count = 5000;
        ParallelInstance instance =
                Cases.parallel(1, Collections.nCopies(count, "1 1").toArray(String[]::new));
        String pile = IntStream.range(0, count)
                .mapToObj(job -> Names.job(job) + " M1 0 1")
                .collect(Collectors.joining("; "));
        assertThat(Verifier.check(instance, Cases.schedule(pile)).violations()).hasSize(count - 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e999999999", "1e-999999999", "0e-999999999"})
    void refusesTimesTooLongToAdd(String time) {
        assertThatThrownBy(() -> Verifier.check(Cases.parallel(1, "1 1"), Cases.schedule("J1 M1 1 " + time)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("J1");
    }

    private static void assertBreaks(Instance instance, String schedule, String rules) {
        Verdict verdict = Verifier.check(instance, Cases.schedule(schedule));
        assertThat(verdict.violations())
                .extracting(violation -> violation.rule().label())
                .containsExactly(rules.split(" ", -1));
        assertThat(verdict.valid()).isFalse();
        assertThat(verdict.objective()).isNull();
    }
}
