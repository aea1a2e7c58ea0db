package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.cli.shared.ExitCode;
import dev.gapless.testing.Manual;
import dev.gapless.testing.Needs;
import dev.gapless.toolkit.Versions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the manual's Java, its links and its options to the code. {@link ArchiveIT} runs its commands. */
class ManualTest {
    static final Path EXAMPLE =
            Needs.root().resolve("examples/position-mip/src/main/java/org/example/PositionMip.java");

    @TempDir
    Path home;

    @Test
    void theTutorialQuotesTheExampleProject() throws IOException {
        assertThat(Files.readString(EXAMPLE)).contains(Manual.named("tutorial").blocks("java"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pom.xml", "examples/position-mip/pom.xml"})
    void theStatedVersionIsTheBuilds(String pom) {
        assertThat(Needs.root().resolve(pom))
                .content()
                .containsPattern("gapless-\\w+</artifactId>\\s*<version>"
                        + Versions.all().get("gapless") + "</version>");
    }

    @Test
    void theTutorialsMistakeIsCaught() throws IOException {
        Path jar = UserCode.jar(
                home.resolve("wrong.jar"),
                List.of(Files.readString(EXAMPLE)
                        .replace("plus(shop.horizon(), here", "plus(shop.horizon() / 4, here")));
        Invocation check = Invocation.of(
                "crosscheck",
                "--plugin",
                jar,
                "--problem",
                "shop",
                "--methods",
                "mip-positions",
                "--count",
                40,
                "--out",
                home.resolve("failures"));
        assertThat(check.out()).contains("is wrong on");
        assertThat(check.code()).isEqualTo(ExitCode.CHECK_FAILED);
    }

    @Test
    void theApisStatementsRun() throws IOException, InterruptedException {
        String statements = String.join(
                "",
                Manual.named("java-api").blocks("java").stream()
                        .filter(block -> !UserCode.isClass(block))
                        .toList());
        Path examples = Files.createDirectory(home.resolve("examples"));
        for (String name : List.of("multi-route-l6.json", "job-shop.txt")) {
            Files.copy(Needs.root().resolve("examples").resolve(name), examples.resolve(name));
        }
        assertThat(UserCode.run(
                        UserCode.jar(home.resolve("page.jar"), List.of(UserCode.program("Page", statements))),
                        "Page",
                        home))
                .contains("OPTIMAL 167", "is the whole front");
    }

    @Test
    void theApisMethodsPassCrosscheck() throws IOException {
        Path jar = UserCode.jar(
                home.resolve("page.jar"),
                Manual.named("java-api").blocks("java").stream()
                        .filter(UserCode::isClass)
                        .toList());
        assertThat(Invocation.of(
                                "crosscheck",
                                "--plugin",
                                jar,
                                "--methods",
                                "random-lists,cp-intervals,mip-loads",
                                "--count",
                                100,
                                "--out",
                                home)
                        .succeeded()
                        .out())
                // The instances of mixed magnitudes get too little time to be sure of a proof.
                .containsPattern("cp-intervals +5\\d +[45]\\d +0")
                .containsPattern("mip-loads +100 +([89]\\d|100) +0")
                .containsPattern("random-lists +100 +- +0");
    }

    @ParameterizedTest
    @MethodSource("dev.gapless.testing.Manual#pages")
    void linksLeadSomewhereAndNoCodeEscapesItsTest(Manual page) {
        Pattern.compile("]\\((?!http)([^)#\\s]*)(?:#([^)]+))?\\)")
                .matcher(page.prose())
                .results()
                .forEach(link -> {
                    Path target =
                            link.group(1).isEmpty() ? page.file() : page.file().resolveSibling(link.group(1));
                    assertThat(target).exists();
                    if (link.group(2) != null) {
                        assertThat(new Manual(target)
                                        .prose()
                                        .lines()
                                        .filter(line -> line.startsWith("#"))
                                        .map(ManualTest::anchor))
                                .contains(link.group(2));
                    }
                });
        assertThat(page.prose()).doesNotContainPattern("(?m)^\\s+\\./gapless ");
        assertThat(page.blocks("java").isEmpty() || page.toString().matches(".*(tutorial|java-api).md"))
                .isTrue();
    }

    @Test
    void everyOptionIsInTheManual() throws IOException {
        String manual = Manual.pages().stream().map(Manual::text).collect(Collectors.joining());
        assertThat(Pattern.compile("--[a-z][a-z-]+")
                        .matcher(String.join(
                                " ",
                                Invocation.of("completion")
                                        .succeeded()
                                        .out()
                                        .lines()
                                        .filter(line -> line.contains("_opts="))
                                        .toList()))
                        .results()
                        .map(MatchResult::group)
                        .distinct())
                .hasSizeGreaterThan(40)
                .allSatisfy(
                        option -> assertThat(manual.contains(option)).as(option).isTrue());
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d -]", "")
                .strip()
                .replace(' ', '-');
    }
}
