package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.api.Gapless;
import dev.gapless.cli.shared.ExitCode;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.testing.Needs;
import dev.gapless.verify.SmallInstances;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginTest {
    /** It ends its process on seed 2, as a native crash would. */
    private static final String FILE_ORDER = """
            public final class FileOrder implements Method<ParallelMachines, JobList> {
                public MethodInfo info() { return MethodInfo.heuristic("file-order", "As listed."); }
                public Class<ParallelMachines> problemType() { return ParallelMachines.class; }
                public void solve(ParallelMachines problem, Run<JobList> run) {
                    if (run.settings().seed() == 2) { Runtime.getRuntime().halt(134); }
                    run.offer(new JobList(IntStream.range(0, problem.jobs()).toArray()));
                }
            }""";

    private static final Path PARALLEL = Invocation.example("parallel-et");

    @TempDir
    Path home;

    @Test
    void theOptionStandsBeforeOrAfterTheCommand() throws IOException {
        Path jar = UserCode.jar(home.resolve("my plugin.jar"), List.of(FILE_ORDER));
        assertThat(Invocation.of("--plugin", jar, "methods", PARALLEL)
                        .succeeded()
                        .out())
                .contains("file-order");
        assertThat(Invocation.of("solve", PARALLEL, "--method", "file-order", "--plugin", jar)
                        .succeeded()
                        .out())
                .contains("feasible");
        assertThat(Gapless.create().withPlugins(jar).methods(SmallInstances.parallel(1)))
                .extracting(MethodInfo::name)
                .endsWith("file-order");
        Invocation.of("solve", PARALLEL, "--method", "file-order").assertRefused("unknown method");
    }

    @Test
    void aStudyKeepsItsPluginAndSurvivesItsCrash() throws IOException {
        Path jar = UserCode.jar(home.resolve("mine.jar"), List.of(FILE_ORDER));
        StudyFiles study = new StudyFiles(home.resolve("study"));
        Object[] run = {
            "study", "run", PARALLEL, "--methods", "file-order", "--seeds", 3, "--plugin", jar, "--dir", study.folder()
        };
        assertThat(Invocation.of(run).succeeded().out()).contains("exit code 134");
        study.assertStatus(3, 2, 1);

        UserCode.jar(jar, List.of(FILE_ORDER));
        Invocation.of(run).succeeded();
        UserCode.jar(jar, List.of(FILE_ORDER.replace("As listed", "Changed")));
        Invocation.of(run).assertRefused("plugins changed: mine");

        Files.delete(jar);
        assertThat(Invocation.of("study", "run", "--dir", study.folder(), "--seeds", 4, "--extend")
                        .succeeded()
                        .err())
                .contains("runs the plugin");
        study.assertStatus(4, 3, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "file-order" | "edd" | give yours another name
            public MethodInfo info | private FileOrder() {} public MethodInfo info | a public constructor
            "As listed." | "" + 1 / 0 | by zero
            """)
    void aPluginThatCannotBeUsedIsRefused(String before, String after, String message) throws IOException {
        Path jar = UserCode.jar(home.resolve("mine.jar"), List.of(FILE_ORDER.replace(before, after)));
        Invocation refused = Invocation.of("methods", "--plugin", jar);
        assertThat(refused.code()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(refused.err()).contains(message).hasLineCount(1);
    }

    @Test
    void aPluginsPrintingStaysOffStandardOutput() throws IOException, InterruptedException {
        Path jar = UserCode.jar(
                home.resolve("a.jar"),
                List.of(FILE_ORDER.replace("run.offer", "System.out.println(\"debug\"); run.offer")));
        Process solve = Invocation.process("solve", PARALLEL, "--plugin", jar, "--method", "file-order", "--json")
                .redirectOutput(home.resolve("out").toFile())
                .start();
        assertThat(solve.getErrorStream()).hasContent("debug");
        assertThat(solve.waitFor()).isZero();
        assertThat(home.resolve("out")).content().startsWith("{");
    }

    @Test
    void aFileThatIsNoPluginIsRefused() throws IOException {
        Invocation.of("methods", "--plugin", home.resolve("absent.jar")).assertRefused("does not exist");
        Invocation.of("methods", "--plugin", PARALLEL).assertRefused("not a readable jar");
        Invocation.of("methods", "--plugin", UserCode.jar(home.resolve("a.jar"), List.of(UserCode.program("A", ""))))
                .assertRefused("declares no method", "META-INF/services");
    }

    @Test
    void theLibraryFindsTheClassPathsMethodsAndPrintsNothing() throws IOException, InterruptedException {
        String everyMethod = UserCode.program("Quiet", """
                Gapless gapless = Gapless.create();
                Instance instance = gapless.read(Path.of("examples/parallel-et.json"));
                gapless.solve(instance, SolveOptions.defaults().withMethod("file-order"));
                for (MethodInfo method : gapless.methods(instance)) {
                    for (String solver : method.solvers().isEmpty() ? Arrays.asList((String) null) : method.solvers()) {
                        SolveOptions options = SolveOptions.defaults().withMethod(method.name()).withSolver(solver);
                        gapless.solve(instance, options.withTimeLimit(1));
                    }
                }
                System.out.print("the end");
                """);
        assertThat(UserCode.run(
                        UserCode.jar(home.resolve("quiet.jar"), List.of(FILE_ORDER, everyMethod)),
                        "Quiet",
                        Needs.root()))
                .isEqualTo("the end");
    }
}
