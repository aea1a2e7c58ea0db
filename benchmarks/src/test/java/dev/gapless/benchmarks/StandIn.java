package dev.gapless.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.testing.Needs;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** A script that the benchmark measures in place of the solver. */
record StandIn(Path program) {
    static StandIn write(Path file, String script) throws IOException {
        assertThat(Files.writeString(file, script).toFile().setExecutable(true)).isTrue();
        return new StandIn(file);
    }

    /** What the benchmark prints. It must succeed. */
    String table(String... arguments) {
        List<String> all = new ArrayList<>(List.of("--gapless=" + program, "--data=" + Needs.shared()));
        all.addAll(List.of(arguments));
        StringWriter out = new StringWriter();
        StringWriter log = new StringWriter();
        int code = new CommandLine(new Benchmark())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(log))
                .execute(all.toArray(String[]::new));
        assertThat(code).as("%s", log).isZero();
        return out.toString();
    }
}
