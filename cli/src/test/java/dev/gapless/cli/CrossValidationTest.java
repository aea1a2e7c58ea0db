package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.cli.shared.ExitCode;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.method.Method;
import dev.gapless.instances.InstanceReader;
import dev.gapless.toolkit.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossValidationTest {
    private static final Path PARALLEL = Invocation.example("parallel-et");

    @TempDir
    Path folder;

    @Test
    void crosscheckIsCleanOnOurMethods() {
        Invocation check = Invocation.of("crosscheck", "--count", 24, "--seed", 5000, "--out", folder);
        assertThat(check.code()).as(check.out()).isZero();
        for (Method<?, ?> method : Catalogue.builtIn().methods()) {
            assertThat(check.out()).contains(" " + method.info().name() + " ");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"shop, 60", "parallel-et, 12", "preemptive-jit, 8"})
    void ownSearchesAgreeWithCpSatBeyondEnumeration(String problem, int count) {
        Invocation check = Invocation.of(
                "crosscheck",
                "--medium",
                "--problem",
                problem,
                "--count",
                count,
                "--out",
                folder,
                "--methods",
                "auto,cp,learning-search,price-search,window-search,nested-dp");
        assertThat(check.code()).as(check.out()).isZero();
        assertThat(check.out()).containsPattern("engines proved [1-9]");
    }

    @Test
    void faultyMethodIsCaughtBeyondEnumeration() {
        Invocation check = Invocation.withOverclaiming(
                "crosscheck",
                "--medium",
                "--count",
                2,
                "--methods",
                "overclaiming,window-search",
                "--problem",
                "parallel-et",
                "--out",
                folder);
        assertThat(check.code()).isEqualTo(ExitCode.CHECK_FAILED);
        assertThat(check.out()).contains("overclaiming is wrong", "is above a valid schedule");
    }

    @Test
    void crosscheckCatchesAndShrinksAFaultyMethod() throws IOException {
        Invocation check = Invocation.withOverclaiming(
                "crosscheck",
                "--count",
                20,
                "--methods",
                "overclaiming,cp",
                "--problem",
                "parallel-et",
                "--out",
                folder);
        assertThat(check.code()).isEqualTo(ExitCode.CHECK_FAILED);
        assertThat(check.out())
                .contains("overclaiming is wrong", "is above the optimum")
                .doesNotContain("cp is wrong");
        try (Stream<Path> files = Files.list(folder)) {
            Path saved = files.findFirst().orElseThrow();
            ParallelInstance smallest = (ParallelInstance) InstanceReader.read(saved, ReadOptions.NONE, note -> {});
            // No single job, machine or unit of time can go.
            assertThat(smallest.jobs())
                    .extracting(job -> job.duration() + "/" + job.due())
                    .containsExactly("1/0", "1/0", "1/0", "2/0");
            assertThat(Invocation.withOverclaiming("compare", saved, "--methods", "overclaiming,enumerate")
                            .out())
                    .contains("CONTRADICTION");
        }
    }

    @Test
    void aNarrowMethodIsCheckedAsOftenAndAnEmptyCheckIsRefused() {
        assertThat(Invocation.of("crosscheck", "--methods", "wd", "--count", 9)
                        .succeeded()
                        .out())
                .containsPattern("wd +9 ");
        Invocation.of("crosscheck", "--methods", "wd", "--problem", "parallel-et")
                .assertRefused("nothing was checked");
    }

    @Test
    void aFaultyMethodDoesNotCostCompareItsOtherRows() {
        Invocation compare =
                Invocation.withOverclaiming("compare", PARALLEL, "--methods", "overclaiming:excess=1,enumerate");
        assertThat(compare.code()).isEqualTo(ExitCode.OUR_FAULT);
        assertThat(compare.out()).containsPattern("enumerate.* 12 ");
        assertThat(compare.err()).contains("claims a bound");
    }

    @Test
    void compareFailsWhenMethodsContradictEachOther() {
        Invocation compare = Invocation.withOverclaiming("compare", PARALLEL, "--methods", "overclaiming,cp", "--json");
        assertThat(compare.code()).isEqualTo(ExitCode.CHECK_FAILED);
        assertThat(compare.out()).contains("overclaiming claims a bound");
    }

    @Test
    void compareGivesModelSizesAndSkipsWhatDoesNotApply() {
        Invocation compare = Invocation.of(
                "compare", Invocation.example("multi-route-s8"), "--methods", "mip-routes:solver=cbc,ngats");
        assertThat(compare.code()).isZero();
        assertThat(compare.out())
                .containsPattern("mip-routes:solver=cbc +optimal +337 +337 +0% +[0-9.]+ s +\\d+ +\\d+ +[0-9.]+")
                .contains("not-applicable");
        assertThat(compare.err()).contains("several routes");
    }

    @Test
    void gapToAnOptimumOfZeroIsADifference() throws IOException {
        // Longest first makes the short job late; the other order makes nothing late.
        Path file = Files.writeString(folder.resolve("zero.json"), """
                {"problem": "shop", "objective": "late-work", "jobs": [
                  {"due": 4, "operations": [{"A": 3}]}, {"due": 1, "operations": [{"A": 1}]}]}
                """);
        Invocation compare = Invocation.of("compare", file, "--methods", "wlpt");
        assertThat(compare.out())
                .containsPattern("wlpt +feasible +1 +- +\\+1 ")
                .containsPattern("auto +optimal +0 +0 +0%");
    }

    @Test
    void wrongSettingsAreFoundBeforeAnythingRuns() {
        Invocation.of("compare", PARALLEL, "--methods", "ga,edd", "--param", "populaton=9")
                .assertRefused("\"population\"");
        Invocation.of("compare", PARALLEL, "--methods", "edd,ga:population=none")
                .assertRefused("a whole number");
        Invocation.of("compare", PARALLEL, "--methods", "wspt").assertRefused("does not solve parallel-et");
    }
}
