package dev.gapless.studies.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gapless.core.InputException;
import dev.gapless.core.Provenance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.instances.InstanceReader;
import dev.gapless.studies.plan.InstanceSet;
import dev.gapless.studies.plan.Plan;
import dev.gapless.studies.plan.PlannedRun;
import dev.gapless.studies.plan.Planning;
import dev.gapless.studies.plan.RunState;
import dev.gapless.studies.plan.StudyFolder;
import dev.gapless.studies.plan.StudySpec;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One job of duration 10 on one machine, so a schedule that starts at s has makespan 10 + s. */
class FindingsTest {
    @TempDir
    Path home;

    private StudyFolder folder;
    private Plan plan;

    @BeforeEach
    void planTwoMethodsOnEightInstances() {
        InstanceSet shops = notes -> IntStream.range(0, 8)
                .mapToObj(index -> InstanceReader.read(shop(index), "i" + index + ".json", ReadOptions.NONE, notes))
                .map(shop -> new InstanceSet.Member(shop, shop.name().equals("i0") ? "first" : "rest", List.of()))
                .toList();
        folder = new StudyFolder(home.resolve("study"));
        plan = new Planning(folder, List.of(), note -> {})
                .settle(
                        new StudySpec(
                                List.of(shops), List.of("cp", "wspt"), Map.of(), List.of(), 7.0, null, null, false),
                        false);
    }

    @Test
    void measuresGapsFromTheMostTellingReference() throws IOException {
        record(0, "cp", 10, 10, 1);
        record(0, "wspt", 11, null, 0);
        record(1, "cp", 12, 8, 7);
        record(1, "wspt", 16, null, 0);
        record(2, "cp", 12, 8, 3);
        record(3, "wspt", 13, null, 0);
        folder.recordFailure(run(3, "cp"), "crashed.", List.of());
        Findings findings = findings("instance;Best known\ni2;10,0\ni0;11");
        assertThat(findings.instances())
                .extracting(each -> each.reference() == null
                        ? ""
                        : each.reference().kind() + " " + each.reference().value())
                .startsWith("OPTIMUM 10", "BOUND 8", "BEST_KNOWN 10", "BEST_FOUND 13", "");
        Summary exact = findings.overall().get(0);
        assertThat(List.of(exact.runs(), exact.failed(), exact.proofs(), exact.hits(), exact.withOptimum()))
                .containsExactly(4, 1, 1, 1, 1);
        assertThat(exact.gaps().getAverage()).isCloseTo((0 + 50 + 20) / 3.0, within(1e-9));
        assertThat(exact.gaps().getMax()).isEqualTo(50);
        assertThat(exact.seconds()).isCloseTo(Math.pow(2 * 8 * 4 * 8, 0.25) - 1, within(1e-9));
        assertThat(findings.byGroup()).extracting(Summary::group).containsExactly("first", "first", "rest", "rest");
        assertThat(findings.spreads().get(1)).isEqualTo(new Spread("wspt", 3, 0, 5, 10, 55, 100));
        assertThat(findings.timeProfiles())
                .singleElement()
                .extracting(Profile::method, Profile::cases)
                .containsExactly("cp", 4);
        assertThat(findings.objectiveProfiles().get(1).ratios()).containsExactly(1, 1.1, 16.0 / 12);
        assertThat(findings.contradictions()).isEmpty();
    }

    @Test
    void testsPairsInBothDirections() throws IOException {
        for (int index = 0; index < 8; index++) {
            record(index, "cp", 10, 10, 2);
            record(index, "wspt", 11 + index, null, 1);
        }
        assertThat(findings("instance,upper").tests())
                .extracting(test -> test.measure() + " " + test.better().orElseThrow() + " " + test.corrected())
                .containsExactly("GAP cp " + 2.0 / 256, "TIME wspt " + 2.0 / 256);
    }

    @Test
    void aRunWithoutAPercentageIsALossAndARepeatedInstanceCountsOnce() throws IOException {
        record(0, "cp", 10, 10, 1);
        folder.recordFailure(run(0, "wspt"), "crashed.", List.of());
        record(1, "cp", 11, null, 1);
        record(1, "wspt", 12, null, 1);
        List<InstanceOutcome> once = findings("instance,upper\ni1,0").instances();
        PairedTest test = PairedTest.all(
                        PairedTest.Measure.GAP,
                        plan.methods(),
                        Stream.concat(once.stream(), once.stream()).toList())
                .get(0);
        assertThat(List.of(test.instances(), test.test().lower(), test.test().higher()))
                .containsExactly(2, 2, 0);
    }

    @Test
    void aKnownBoundAloneIsAReference() throws IOException {
        record(0, "wspt", 12, null, 1);
        assertThat(findings("instance,lower,upper\ni0,8,").instances().get(0).reference())
                .isEqualTo(new Reference(Reference.Kind.BOUND, BigDecimal.valueOf(8)));
    }

    @Test
    void aContradictedBoundIsNoProof() throws IOException {
        record(0, "cp", 12, 12, 1);
        record(0, "wspt", 11, null, 1);
        Findings findings = findings("instance,upper");
        assertThat(findings.contradictions())
                .singleElement()
                .asString()
                .contains("cp on i0", "bound of 12", "schedule of 11");
        assertThat(findings.overall().get(0).proofs()).isZero();
        assertThat(findings.instances().get(0).reference().kind()).isEqualTo(Reference.Kind.BEST_FOUND);
    }

    @ParameterizedTest
    @CsvSource({"11, 12, below the best-known", "8, 9, above the best-known"})
    void contradictsTheBestKnownFile(int lower, int upper, String message) throws IOException {
        record(0, "cp", 10, 10, 1);
        assertThat(findings("instance,lower,upper\ni0," + lower + "," + upper).contradictions())
                .singleElement()
                .asString()
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "start": 2 | "start": 3 | the schedule is invalid
            "objective": 12, | "objective": 11, | its schedule costs 12
            "feasible" | "optimal" | make the status feasible
            "time-limit": 7 | "time-limit": 70 | another instance, method, seed or limit
            "seed": 1 | "seed": 2 | another instance, method, seed or limit
            /cp-s1 | /wspt-s1 | another instance, method, seed or limit
            "seconds": 1, | "seconds": -5, | expected 0 or more
            gapless-result/1 | gapless-result/2 | upgrade
            """)
    void anEditedResultCountsAsFailed(String before, String after, String message) throws IOException {
        record(0, "cp", 12, 9, 1);
        Path file = folder.resultFile(run(0, "cp"));
        Files.writeString(file, Files.readString(file).replace(before, after));
        Findings findings = findings("instance,upper");
        assertThat(findings.contradictions()).singleElement().asString().contains(message);
        assertThat(findings.runs(RunState.FAILED)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,cost~i0,3 | expected a header
            instance,upper~i0,3~i0,4 | line 3: "i0" appears twice
            instance,upper~i0,soon | line 2: upper is "soon"
            instance,upper~i0,3,5 | more cells than the header
            instance,lower,upper~i0,5,3 | lower is above upper
            instance,upper~"i0,3 | quotation mark
            """)
    void refusesAMalformedBestKnownFile(String text, String message) {
        assertThatThrownBy(() -> findings(text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** The weight is unused, and only makes the instances differ. */
    private static String shop(int weight) {
        return "{'problem':'shop','jobs':[{'weight':%d,'operations':[{'M1':10}]}]}"
                .formatted(weight)
                .replace('\'', '"');
    }

    private Findings findings(String bestKnown) throws IOException {
        return Findings.of(
                folder, plan, BestKnown.read(Files.writeString(home.resolve("known.csv"), bestKnown), note -> {}));
    }

    private PlannedRun run(int instance, String method) {
        return new PlannedRun(plan.instances().get(instance), method, 1);
    }

    private void record(int instance, String method, int value, Integer bound, double seconds) {
        PlannedRun run = run(instance, method);
        BigDecimal end = BigDecimal.valueOf(value);
        folder.record(
                run,
                new Result(
                        new Provenance(
                                run.instance().name(),
                                run.instance().hash(),
                                method,
                                null,
                                1,
                                1,
                                7,
                                null,
                                Map.of(),
                                Map.of()),
                        new Schedule(List.of(new Schedule.Entry("J1", 1, 1, "M1", end.subtract(BigDecimal.TEN), end))),
                        end,
                        bound == null ? null : BigDecimal.valueOf(bound),
                        Map.of(),
                        seconds,
                        List.of(),
                        Map.of(),
                        List.of(),
                        Set.of(),
                        false,
                        List.of()));
    }
}
