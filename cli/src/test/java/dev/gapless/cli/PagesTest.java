package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.instances.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;

class PagesTest {
    private static final String SHOWN = ".view:not([hidden]) ";
    private static final String HOSTILE = "<img src=x onerror=alert(1)></script></title>{{style}}&amp;";
    private static Browser browser;

    @TempDir
    Path home;

    /** Here and not before all tests, so that each is seen to be skipped. */
    @BeforeEach
    void start() {
        browser = browser == null ? new Browser() : browser;
    }

    @AfterEach
    void consoleIsSilent(TestInfo test) throws IOException {
        if (browser != null) {
            browser.photograph(test.getTestMethod().orElseThrow().getName());
            assertThat(browser.console()).isEmpty();
        }
    }

    @AfterAll
    static void stop() {
        Optional.ofNullable(browser).ifPresent(Browser::close);
    }

    @Test
    void ganttSwitchesViewsAndShowsDetails() {
        show("solve", Invocation.example("late-work"));
        assertThat(browser.shownTexts(".labels text")).containsExactly("drill", "grinder", "lathe", "mill");
        browser.one("[data-view=job]").click();
        assertThat(browser.shownTexts(".labels text")).containsExactlyInAnyOrder("gear", "shaft", "flange", "housing");
        assertThat(browser.count(SHOWN + ".due")).isEqualTo(4);
        browser.one(".only-critical").click();
        assertThat(browser.one(SHOWN + ".bar:not(.critical)").getCssValue("opacity"))
                .isEqualTo("0.2");
        assertThat(browser.one(SHOWN + ".critical").getCssValue("opacity")).isEqualTo("1");
        browser.one(".only-critical").click();
        browser.pointAt(SHOWN + ".late").perform();
        assertThat(browser.one("#tip").getText())
                .containsPattern("operation \\d of \\d\non \\w+ from \\d+ to \\d+\ndue \\d+, late work \\d");
        assertThat(browser.shownTexts(".series text")).containsExactly("objective", "bound");
    }

    @Test
    void twoThousandOperationsZoom() {
        Invocation.of(
                "generate",
                "taillard",
                "--jobs",
                100,
                "--machines",
                20,
                "--time-seed",
                1,
                "--machine-seed",
                2,
                "--out",
                home);
        show("solve", home.resolve("ta-n100-m20-1-2.json"), "--method", "sqno");
        assertThat(browser.count(SHOWN + ".bar")).isEqualTo(2000);
        int fitted = browser.one(SHOWN + ".bars").getSize().getWidth();
        long ticks = browser.count(SHOWN + ".ticks line");
        browser.one("[data-zoom='1']").click();
        browser.one("[data-zoom='0']").click();
        assertThat(browser.one(SHOWN + ".bars").getSize().getWidth()).isEqualTo(fitted);
        browser.pointAt(SHOWN + ".bars").doubleClick().perform();
        IntStream.range(0, 3).forEach(click -> browser.one("[data-zoom='1']").click());
        browser.one("[data-zoom='-1']").click();
        assertThat(browser.one(SHOWN + ".bars").getSize().getWidth()).isBetween(8 * fitted - 8, 8 * fitted + 8);
        assertThat(browser.count(SHOWN + ".ticks line")).isGreaterThan(3 * ticks);
        assertThat(((Number) browser.run("return document.querySelector('.view').scrollLeft")).intValue())
                .isBetween(3 * fitted, 4 * fitted);
    }

    @Test
    void preemptedPiecesAreLinked() {
        show("solve", Invocation.example("preemptive-jit"));
        assertThat(browser.count(SHOWN + ".waiting")).isOne();
        browser.pointAt(SHOWN + ".bar").perform();
        assertThat(browser.one("#tip").getText()).startsWith("batch, piece 1 of 2");
        assertThat(browser.count(SHOWN + ".bar.pointed")).isEqualTo(2);
    }

    @Test
    void aGeneralShopExplainsItsGaps() throws IOException {
        String shop = """
                {"problem": "shop", "machines": {"mill": {"down": [[4, 6]]}}, "first-setups": {"red": 2},
                 "resources": {"crew": 2},
                 "jobs": [{"name": "gear", "family": "red", "release": 1, "due": 7, "deadline": 9, "operations": [
                   {"machines": {"mill": 4}, "resumable": true, "uses": {"crew": 1}}]}]}
                """;
        show("solve", Files.writeString(home.resolve("general.json"), shop), "--method", "learning-search");
        assertThat(browser.shownTexts(".legend text"))
                .contains("setup", "paused")
                .doesNotContain("fixed start");
        assertThat(browser.shownTexts("#jobs td")).containsExactly("gear", "red", "1", "2", "8", "7", "1", "9");
        browser.pointAt(SHOWN + ".setup path").perform();
        assertThat(browser.one("#tip").getText()).startsWith("first setup, for red, takes 2");
        browser.pointAt(SHOWN + ".use").perform();
        assertThat(browser.one("#tip").getText()).isEqualTo("crew: 1 of 2 in use from 2 to 8");
        browser.one("[data-view=job]").click();
        assertThat(browser.shownTexts(".legend text")).contains("paused").doesNotContain("setup");
    }

    @Test
    void svgOpensAlone() {
        Invocation.of("solve", Invocation.example("multi-route-l6"), "--report", home.resolve("l6.svg"))
                .succeeded();
        browser.open(home.resolve("l6.svg"));
        assertThat(browser.count("parsererror")).isZero();
        assertThat(browser.shownTexts("svg > text").get(0)).endsWith(": 167, optimal");
    }

    @Test
    void aPointOfAFrontShowsItsSchedule() throws IOException {
        show("front", Files.writeString(home.resolve("two.fjs"), "2 2 2\n1 2 1 3 2 4\n1 2 1 3 2 5\n"));
        assertThat(browser.shownTexts(".choices button")).containsExactly("4 / 4 / 7", "6 / 6 / 6");
        browser.pointAt("circle[data-point='1']").click().perform();
        assertThat(browser.one("#chosen h2").getText()).contains("makespan 6");
        assertThat(browser.one(SHOWN + ".bars").getDomAttribute("data-end")).isEqualTo("6");
        browser.one("button[data-point='0']").click();
        browser.one("[data-view=job]").click();
        assertThat(browser.one(SHOWN + ".bars").getDomAttribute("data-end")).isEqualTo("4");
        assertThat(browser.count("circle.chosen[data-point='0']")).isEqualTo(3);
    }

    @Test
    void studyTablesSortAndFilter() {
        Invocation.of(
                        "study",
                        "run",
                        "--dir",
                        home,
                        "--design",
                        "parallel-et",
                        "--jobs",
                        "7,10",
                        "--machines",
                        2,
                        "--count",
                        2,
                        "--methods",
                        "mst,auto,edd")
                .succeeded();
        Invocation.of("study", "report", "--dir", home).succeeded();
        browser.open(home.resolve("report.html"));
        assertThat(browser.one("#contradictions").getText()).startsWith("No contradictions");
        browser.one("#methods th:nth-child(8) button").click();
        assertThat(browser.shownTexts("#methods td:nth-child(2)")).startsWith("auto");
        browser.one("#methods th:nth-child(8) button").click();
        assertThat(browser.shownTexts("#methods td:nth-child(2)")).endsWith("auto");
        browser.one("[data-filter=groups]").sendKeys("10x");
        assertThat(browser.shownTexts("#groups td:first-child")).containsExactly("10x2", "10x2", "10x2");
        assertThat(browser.count("#tests tbody tr")).isEqualTo(6);
        browser.pointAt("figure:last-child .series text").perform();
        assertThat(browser.one("figure:last-child .series:last-child").getCssValue("opacity"))
                .isEqualTo("0.2");
        browser.pointAt(".box rect").perform();
        assertThat(browser.one("#tip").getText()).startsWith("mst, 16 runs");
    }

    @Test
    void namesStayText() throws IOException {
        String quoted = Json.line(HOSTILE);
        Path shop = Files.writeString(
                home.resolve("shop.json"),
                "{\"name\":%s,\"problem\":\"shop\",\"jobs\":[{\"name\":%s,\"due\":1,\"operations\":[{%s:2}]}]}"
                        .formatted(quoted, quoted, quoted));
        for (String command : List.of("solve", "front")) {
            show(command, shop);
            browser.pointAt(SHOWN + ".bar").perform();
            assertThat(browser.one("#tip").getText()).startsWith(HOSTILE);
            assertThat(browser.one("h1").getText()).isEqualTo(HOSTILE);
            assertThat(browser.count("img")).isZero();
        }
        Invocation.of(
                        "study",
                        "run",
                        shop,
                        Invocation.example("late-work"),
                        "--group",
                        "{name}",
                        "--dir",
                        home.resolve("s"))
                .succeeded();
        Invocation.of("study", "report", "--dir", home.resolve("s")).succeeded();
        browser.open(home.resolve("s/report.html"));
        assertThat(browser.shownTexts("#groups td:first-child")).contains(HOSTILE);
    }

    private void show(Object... arguments) {
        Path page = home.resolve(arguments[0] + ".html");
        Invocation.of(Stream.concat(Stream.of(arguments), Stream.of("--report", page))
                        .toArray())
                .succeeded();
        browser.open(page);
    }
}
