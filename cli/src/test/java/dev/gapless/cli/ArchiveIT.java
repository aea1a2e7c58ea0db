package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.testing.Manual;
import dev.gapless.testing.Needs;
import dev.gapless.toolkit.Versions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The archive that the build leaves, unpacked into a path with a space. */
class ArchiveIT {
    private static final String NAME = "gapless-" + Versions.all().get("gapless");
    private static final Path TARGET = Needs.root().resolve("cli/target");

    @TempDir
    static Path home;

    private static Path installed;

    @BeforeAll
    static void unpack() throws IOException, InterruptedException {
        Needs.program("bash");
        Path place = Files.createDirectory(home.resolve("my tools"));
        Programs.output(
                Needs.program("tar").toString(),
                "-xzf",
                TARGET.resolve(NAME + ".tar.gz").toString(),
                "-C",
                place.toString());
        installed = place.resolve(NAME);
        // The first run fills the cache, which the tests then share.
        shell(home, "\"$INSTALLED/bin/gapless\" --version");
    }

    @Test
    void bothArchivesHoldEverything() throws IOException {
        try (ZipFile zip = new ZipFile(TARGET.resolve(NAME + ".zip").toFile());
                Stream<Path> unpacked = Files.walk(installed)) {
            List<String> files = unpacked.filter(Files::isRegularFile)
                    .map(file -> installed.relativize(file).toString())
                    .toList();
            assertThat(zip.stream()
                            .filter(entry -> !entry.isDirectory())
                            .map(entry -> entry.getName().substring(NAME.length() + 1)))
                    .containsExactlyInAnyOrderElementsOf(files);
            assertThat(files)
                    .contains(
                            "bin/gapless",
                            "bin/gapless.cmd",
                            "completion/gapless.bash",
                            "LICENSE",
                            "examples/multi-route-l6.json")
                    .noneMatch(file -> file.contains("target/"));
            for (String platform :
                    List.of("linux-x86-64", "linux-aarch64", "darwin-x86-64", "darwin-aarch64", "win32-x86-64")) {
                assertThat(files).anyMatch(file -> file.startsWith("lib/ortools-" + platform));
            }
        }
        for (String kind : List.of("sources", "javadoc")) {
            assertThat(Needs.root()
                            .resolve("toolkit/target/" + NAME.replace("gapless", "gapless-toolkit") + "-" + kind
                                    + ".jar"))
                    .isNotEmptyFile();
        }
    }

    @Test
    void solvesForAUserWhoCanWriteNowhere() throws IOException, InterruptedException {
        String other = System.getProperty("user.name").equals("root")
                ? Needs.program("setpriv") + " --reuid=65534 --regid=65534 --clear-groups"
                : "";
        assertThat(shell(home, """
                chmod a+rx . && chmod -R a-w "$INSTALLED" && trap 'chmod -R u+w "$INSTALLED"' EXIT
                cd /
                %s env -u XDG_CACHE_HOME GAPLESS_CACHE= HOME=/dev/null \\
                  "$INSTALLED/bin/gapless" solve "$INSTALLED/examples/multi-route-l6.json" --confirm
                """.formatted(other))).contains("optimal", "167", "two engines");
    }

    @Test
    void firstRunsMayStartTogether() throws IOException, InterruptedException {
        assertThat(shell(home, """
                export GAPLESS_CACHE=$PWD/fresh
                for run in 1 2 3 4 5; do
                  "$INSTALLED/bin/gapless" solve "$INSTALLED/examples/job-shop.txt" --method cp &
                done
                wait
                ls -d fresh/*/classes.jsa fresh/[ou]*
                """)
                        .lines()
                        .filter(line -> line.matches("(status|gapless:|fresh/).*"))
                        .map(line -> line.replaceAll("-[^/]*| +", "")))
                .containsExactly(
                        "statusoptimal",
                        "statusoptimal",
                        "statusoptimal",
                        "statusoptimal",
                        "statusoptimal",
                        "fresh/classes/classes.jsa",
                        "fresh/ortools");
    }

    @Test
    void completesCommandsAndMethods() throws IOException, InterruptedException {
        assertThat(shell(home, """
                set +e
                source "$INSTALLED/completion/gapless.bash"
                offer() {
                  COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
                  _complete_gapless 2>/dev/null
                  echo "${COMPREPLY[*]}"
                }
                offer gapless stu; offer gapless study rep; offer gapless solve --method branch
                """)).isEqualToIgnoringWhitespace("study report branch-and-bound");
    }

    @Test
    void opensAccentedNamesInTheCLocale() throws IOException, InterruptedException {
        assertThat(shell(home, """
                name=$(printf '\\303\\251tude.txt') && cp "$INSTALLED/examples/job-shop.txt" "$name"
                LC_ALL=C "$INSTALLED/bin/gapless" solve "$name" && rm "$name"
                """)).contains("étude");
    }

    /** Maven cannot be run from within itself, so .ci/run runs those lines, and the benchmarks' tests take theirs. */
    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    @Execution(ExecutionMode.CONCURRENT)
    void theManualsCommandsWork(Manual page, @TempDir Path folder) throws IOException, InterruptedException {
        List<String> commands = page.commands().stream()
                .filter(line -> !line.startsWith("mvn "))
                .toList();
        String setUp =
                "ln -s \"$INSTALLED/bin/gapless\" gapless; cp -R \"$INSTALLED/examples\" .; chmod -R u+w examples";
        shell(folder, setUp);
        if (page.equals(Manual.named("tutorial"))) {
            UserCode.jar(
                    folder.resolve("examples/position-mip/target/position-mip.jar"),
                    List.of(Files.readString(ManualTest.EXAMPLE)));
        }
        assertThat(shell(folder, String.join("\n", commands))).isNotEmpty();
        Files.delete(folder.resolve("gapless"));
    }

    static Stream<Manual> pagesWithCommands() throws IOException {
        return Manual.pages().stream()
                .filter(page -> !page.commands().isEmpty() && !page.equals(Manual.named("benchmarks")));
    }

    private static String shell(Path folder, String script) throws IOException, InterruptedException {
        ProcessBuilder bash =
                new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script).directory(folder.toFile());
        bash.environment()
                .putAll(Map.of(
                        "INSTALLED",
                        installed.toString(),
                        "GAPLESS_CACHE",
                        home.resolve("cache").toString()));
        return Programs.output(bash);
    }
}
