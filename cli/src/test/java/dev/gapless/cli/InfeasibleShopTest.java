package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.api.Gapless;
import dev.gapless.core.Result;
import dev.gapless.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InfeasibleShopTest {
    private static final Path SHOP = Needs.root().resolve("cli/src/test/stored/infeasible.json");
    private static final Path RESULT = SHOP.resolveSibling("infeasible.result.json");

    @TempDir
    Path home;

    @Test
    void solveGivesTheConflictAsSentences() {
        Path page = home.resolve("page.html");
        Invocation solve = Invocation.of("solve", SHOP, "--report", page);
        assertThat(solve.code()).as(solve.err()).isEqualTo(4);
        assertThat(solve.out())
                .contains("infeasible", "Job \"gear\" must end by 7.5", "Operation 2 of job \"shaft\" must start at 4")
                .doesNotContain("pin", "max-wait", "bound");
        assertThat(page).content().contains("must end by 7.5").doesNotContain("within the limits");
    }

    @Test
    void aStoredResultOpensWhole() throws IOException {
        Result stored = StudyFiles.readResult(RESULT);
        assertThat(Gapless.create().toJson(stored)).isEqualToIgnoringWhitespace(Files.readString(RESULT));
        assertThat(stored.conflict())
                .hasSize(2)
                .isEqualTo(Gapless.create().solve(Gapless.create().read(SHOP)).conflict());
        Path bounded = Files.writeString(
                home.resolve("bounded.json"), Files.readString(RESULT).replace("\"bound\": null", "\"bound\": 3"));
        assertThatThrownBy(() -> StudyFiles.readResult(bounded))
                .hasMessageContaining("no schedule, objective or bound");
    }

    @Test
    void aCertificateIsRefusedByName() {
        Invocation.of("solve", SHOP, "--certificate").assertRefused("deadlines", "fixed starts");
    }

    @Test
    void aStartMustKeepTheRequirementsAndIsThenUsed() throws IOException {
        Path start = home.resolve("start.json");
        Path mended = mended();
        Invocation.of("solve", mended, "--out", start).succeeded();
        assertThat(Invocation.of("solve", mended, "--start", start, "--method", "learning-search")
                        .succeeded()
                        .out())
                .contains("optimal");
        Invocation.of("solve", SHOP, "--start", start).assertRefused("no valid start", "deadline");
    }

    @Test
    void aStudyCountsAnInfeasibleRunAsDoneAndProven() throws IOException {
        StudyFiles study = new StudyFiles(home.resolve("study"));
        Invocation.of(
                        "study",
                        "run",
                        SHOP,
                        mended(),
                        "--methods",
                        "auto,learning-search",
                        "--workers",
                        1,
                        "--dir",
                        study.folder())
                .succeeded();
        study.assertStatus(4, 4, 0);
        assertThat(Invocation.of("study", "report", "--dir", study.folder())
                        .succeeded()
                        .out())
                .containsPattern("auto +2 +0 +2 +1 +1 +0.00 +0.00 +optimum +0 ")
                .contains("1 instance is proven infeasible")
                .doesNotContain("have no schedule");
        assertThat(study.folder().resolve("tables/runs.csv")).content().contains(",1,infeasible,,,");

        Path known = Files.writeString(home.resolve("known.csv"), "instance,upper\ninfeasible,12\nmended,infeasible\n");
        Invocation against = Invocation.of("study", "report", "--dir", study.folder(), "--best-known", known);
        assertThat(against.code()).isEqualTo(1);
        assertThat(against.out()).contains("has a value of 12", "calls it infeasible");

        Path forged = study.results().stream()
                .filter(file -> file.toString().contains("mended"))
                .findFirst()
                .orElseThrow();
        Files.writeString(
                forged,
                Files.readString(forged)
                        .replace("\"optimal\"", "\"infeasible\"")
                        .replaceAll("\"(objective|bound)\": [\\d.]+", "\"$1\": null")
                        .replaceFirst("(?s)\"schedule\": \\[.*?]", "\"schedule\": []"));
        assertThat(Invocation.of("study", "report", "--dir", study.folder()).out())
                .contains("claims that no schedule exists, but");
    }

    private Path mended() throws IOException {
        return Files.writeString(
                home.resolve("mended.json"),
                Files.readString(SHOP).replace("7.5", "30").replace("infeasible", "mended"));
    }
}
