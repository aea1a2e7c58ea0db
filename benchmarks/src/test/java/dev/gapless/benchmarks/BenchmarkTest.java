package dev.gapless.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.testing.Manual;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class BenchmarkTest {
    /** The measuring itself takes too long for a test. */
    @Test
    void theManualsCommandsChooseSets() {
        assertThat(Manual.named("benchmarks").commands()).isNotEmpty().allSatisfy(command -> {
            StringWriter sets = new StringWriter();
            String[] arguments =
                    command.replaceFirst("^\\./benchmark", "--list").split(" ");
            assertThat(new CommandLine(new Benchmark())
                            .setOut(new PrintWriter(sets))
                            .execute(arguments))
                    .isZero();
            assertThat(sets.toString()).contains(arguments[arguments.length - 1]);
        });
    }
}
