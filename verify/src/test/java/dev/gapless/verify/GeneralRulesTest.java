package dev.gapless.verify;

import static java.math.BigDecimal.valueOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Criterion;
import dev.gapless.core.Plant;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopInstance.Job;
import dev.gapless.core.ShopInstance.Operation;
import dev.gapless.core.ShopInstance.Route;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.Verdict;
import dev.gapless.verify.order.Orders;
import dev.gapless.verify.order.Timing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One timeline with every rule. B is down from 8 to 12, and J2's second operation pauses there. */
class GeneralRulesTest {
    private static final String VALID = "J1 A 1 3 1 1; J2 A 4 6 1 1; J2 B 7 14 1 2; J3 B 16 17 1 1; J4 C 20 22 1 1";
    private static final Map<String, Integer> CREW = Map.of("crew", 1);
    private static final ShopInstance SHOP = shop(valueOf(20));

    private static ShopInstance shop(BigDecimal fixedStart) {
        Operation paused = on("B", 3)
                .withResumable(true)
                .withMinWait(valueOf(1))
                .withMaxWait(valueOf(2))
                .withUses(CREW);
        List<Job> jobs = List.of(
                job("J1", 5, "red", on("A", 2).withUses(CREW)).withEarlinessWeight(valueOf(3)),
                job("J2", 9, "blue", on("A", 2), paused).withAfter(List.of("J1")),
                job("J3", 17, "red", on("B", 1)).withRelease(valueOf(2)).withDeadline(valueOf(18)),
                job("J4", 21, "blue", on("C", 2).withFixedStart(fixedStart).withUses(CREW)));
        List<Plant.Span> down =
                List.of(new Plant.Span(valueOf(10), valueOf(12)), new Plant.Span(valueOf(8), valueOf(10)));
        return new ShopInstance(
                "all",
                ShopObjective.of(
                        Stream.of(Criterion.values()).collect(Collectors.toMap(each -> each, each -> valueOf(1)))),
                jobs,
                Plant.NONE
                        .withMachines(Map.of("B", Plant.Machine.PLAIN.withDown(down)))
                        .withSetups(Map.of("blue", Map.of("red", valueOf(2))))
                        .withFirstSetups(Map.of("red", valueOf(1)))
                        .withResources(CREW));
    }

    private static Operation on(String machine, int duration) {
        return new Operation(List.of(new ShopInstance.Option(machine, valueOf(duration))));
    }

    private static Job job(String name, int due, String family, Operation... operations) {
        return new Job(name, valueOf(due), valueOf(2), List.of(new Route(List.of(operations)))).withFamily(family);
    }

    @Test
    void countsAllTenTerms() {
        Verdict verdict = Verifier.check(SHOP, Cases.schedule(VALID));
        assertThat(verdict.parts().toString())
                .isEqualTo("{makespan=22, max-workload=4, total-workload=10, late-work=6, tardiness=12, tardy-jobs=4,"
                        + " max-tardiness=5, flow-time=108, earliness=6, setup-time=3}");
        assertThat(verdict.objective()).isEqualByComparingTo("180");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    B 16 17 | B 1 2       | release        | starts before the job's release at 2.
                    B 16 17 | B 18 19     | deadline       | ends after the job's deadline of 18.
                    A 1 3   | A 14 16     | after          | job J2 must come after job J1.
                    A 4 6   | A 4.5 6.5   | min-wait       | waits 0.5 after job J2 operation 1 (A, 4.5 to 6.5)
                    B 7 14  | B 12 15     | max-wait       | expected at most its max-wait of 2.
                    C 20 22 | C 21 23     | fixed-start    | its fixed start of 20.
                    B 16 17 | B 7.5 8.5   | downtime       | runs while B is down from 8 to 12
                    B 7 14  | B 8 15      | downtime       | starts while B is down from 8 to 12
                    B 7 14  | B 7 10      | wrong-duration | ends at 10; expected 14
                    B 16 17 | B 15 16     | setup          | from blue to red after job J2 operation 2
                    A 1 3   | A 0 2       | setup          | the first setup of A for red, which takes 1
                    C 20 22 | C 9 11      | resource       | 1 of crew beside the 1 held by job J2 operation 2
                    """)
    void namesEachBrokenRule(String right, String wrong, String rule, String message) {
        assertThat(Verifier.check(SHOP, Cases.schedule(VALID.replace(right, wrong)))
                        .violations())
                .filteredOn(violation -> violation.rule().label().equals(rule))
                .singleElement()
                .satisfies(violation -> assertThat(violation.message()).contains(message));
    }

    @Test
    void timesAListAndSaysWhatItAssumed() {
        List<String> notes = new ArrayList<>();
        assertThat(Orders.permutation(SHOP, List.of("J1", "J2", "J3", "J4"), notes::add)
                        .schedule())
                .isEqualTo(Cases.schedule("J1 A 1 3 1 1; J2 A 3 5 1 1; J2 B 6 13 1 2; J3 B 15 16 1 1; J4 C 20 22 1 1"));
        assertThat(notes).anyMatch(note -> note.contains("earliness")).anyMatch(note -> note.contains("resources"));
    }

    @Test
    void saysWhatAnOrderCannotKeep() {
        assertThat(faults(shop(valueOf(5)), "J1", "J2", "J3", "J4"))
                .containsExactly(
                        "in this order, job J4 operation 1 (C) cannot start before 13; expected its fixed start of 5.");
        assertThat(faults(SHOP, "J4", "J1", "J2", "J3"))
                .containsExactly(
                        "in this order, job J3 cannot end before 33; expected its deadline of 18 at the latest.");
        assertThat(faults(SHOP, "J2", "J1", "J3", "J4"))
                .singleElement()
                .asString()
                .contains("deadlock");
    }

    private static List<String> faults(ShopInstance shop, String... order) {
        Timing timing = Orders.permutation(shop, List.of(order), note -> {});
        return timing.violations().stream()
                .map(violation -> violation.message())
                .toList();
    }
}
