package dev.gapless.studies.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InputException;
import dev.gapless.studies.plan.Plan;
import dev.gapless.testing.Needs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchScriptTest {
    private static final Plan.Limits LIMITS = new Plan.Limits(60, 2, null, false);

    @Test
    void namesReachTheProgramUnchanged(@TempDir Path folder) throws IOException, InterruptedException {
        String name = "a b'\"$(touch made)`touch made`\\\n#SBATCH --mem=1;touch made";
        String script = BatchScript.text(
                List.of("printf", "%s|", name), Path.of(name), 10, 4, LIMITS, new ArrayOptions(null, 2, List.of()));
        ProcessBuilder shell =
                new ProcessBuilder(Needs.program("sh").toString(), "-c", script).directory(folder.toFile());
        shell.environment().put("SLURM_ARRAY_TASK_ID", "3");
        Process process = shell.start();
        assertThat(process.getInputStream()).hasContent(name + "|3|");
        assertThat(process.waitFor()).isZero();
        assertThat(folder).isEmptyDirectory();
        // sbatch reads directives only up to the first command.
        assertThat(script.substring(0, script.indexOf("\njava=")))
                .contains("--array=0-3%2", "--cpus-per-task=2", "--time=6\n")
                .doesNotContain("made");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--array=0-5", "-a0-5", "--comment=a\nrm x"})
    void refusesOptionsThatWouldBreakTheArray(String option) {
        assertThatThrownBy(() -> new ArrayOptions(null, null, List.of(option))).isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "100, 4", "1000, 19", "1000000, 1000"})
    void aTaskIsAboutAnHour(int runs, int tasks) {
        assertThat(new ArrayOptions(null, null, List.of("--account=x")).tasksFor(runs, LIMITS))
                .isEqualTo(tasks);
    }
}
