package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.api.Gapless;
import dev.gapless.core.Criterion;
import dev.gapless.core.RefusedException;
import dev.gapless.core.ShopBuilder;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.testing.Needs;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Code that was written and compiled against a release must keep working. Its files are never regenerated. */
class ReleasedCodeTest {
    private static final Path RELEASED = Needs.root().resolve("cli/src/test/released/0.1.0");
    private static final Path COMPILED = RELEASED.resolve("compiled.jar");

    @TempDir
    Path home;

    @Test
    void classFilesPrintWhatTheyDidOnTheRelease() throws IOException, InterruptedException {
        assertTheSameTour(COMPILED);
    }

    @Test
    void sourcesStillCompileAndPrintTheSame() throws IOException, InterruptedException {
        List<String> sources = new ArrayList<>();
        for (Path file : filesIn("src")) {
            sources.add(Files.readString(file));
        }
        assertTheSameTour(UserCode.jar(home.resolve("today.jar"), sources));
    }

    @Test
    void theManualsSamplesStillRun() throws IOException, InterruptedException {
        Path examples = Files.createDirectory(home.resolve("examples"));
        for (Path file : filesIn("examples")) {
            Files.copy(file, examples.resolve(file.getFileName()));
        }
        assertThat(UserCode.run(COMPILED, "ManualSamples", home)).contains("OPTIMAL 167", "is the whole front");
    }

    @Test
    void everySignatureIsStillInItsType() throws IOException {
        assertThat(signatures(Needs.root().resolve("config/public-api.txt")))
                .containsAll(signatures(RELEASED.resolve("public-api.txt")));
    }

    @Test
    void aPluginIsRefusedForAFeatureThatItDidNotName() {
        Gapless gapless = Gapless.create().withPlugins(COMPILED);
        SolveOptions options = SolveOptions.defaults().withMethod("any-shop");
        ShopInstance known = new ShopBuilder("one", ShopObjective.LATE_WORK)
                .job("gear")
                .due(1)
                .operation("lathe", 3)
                .build();
        assertThat(gapless.solve(known, options).objective()).isEqualByComparingTo("2");

        ShopInstance later = known.withObjective(
                ShopObjective.of(Map.of(Criterion.LATE_WORK, BigDecimal.ONE, Criterion.MAKESPAN, BigDecimal.ONE)));
        assertThat(gapless.methods(later)).extracting(MethodInfo::name).doesNotContain("any-shop");
        assertThatThrownBy(() -> gapless.solve(later, options))
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll("any-shop", "mix of terms");
    }

    private static void assertTheSameTour(Path jar) throws IOException, InterruptedException {
        assertThat(UserCode.run(jar, "Tour", RELEASED).lines())
                .containsExactlyElementsOf(Files.readAllLines(RELEASED.resolve("tour.txt")));
    }

    private static List<Path> filesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(RELEASED.resolve(folder))) {
            return files.toList();
        }
    }

    /** Each line of a listing, with a member's type before it. */
    private static List<String> signatures(Path listing) throws IOException {
        List<String> signatures = new ArrayList<>();
        String type = "";
        for (String line : Files.readAllLines(listing)) {
            boolean member = line.startsWith(" ");
            type = member ? type : line;
            signatures.add(member ? type + line : line);
        }
        return signatures;
    }
}
