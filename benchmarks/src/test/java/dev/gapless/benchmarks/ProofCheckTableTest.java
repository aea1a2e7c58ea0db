package dev.gapless.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.testing.Needs;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ProofCheckTableTest {
    /** Takes 6 s with a proof and 2 s without. One proof is refused, one falls short, and one shop has no schedule. */
    private static final String STAND_IN = """
            #!/bin/sh
            [ "$JAVA_OPTS" = -Xmx1g ] || exit 2
            case "$*" in
              verify*/ft10.*) exit 1 ;;
              verify*/mk01.*) echo '  "certified-bound": 8' ;;
              verify*/awkward-s8.*) echo '    "infeasible": true' ;;
              verify*) echo '  "certified-bound": 9' ;;
              solve*/awkward-s8.*) echo '  "status": "infeasible"'; echo '  "seconds": 1'; exit 4 ;;
              solve*/awkward-s9.*) echo '  "status": "unknown"'; echo '  "seconds": 60'; exit 3 ;;
              solve*--proof*) echo '  "objective": 9'; echo '  "seconds": 6' ;;
              *) echo '  "objective": 9'; echo '  "seconds": 2' ;;
            esac
            """;

    @Test
    void countsOnlyProofsThatAreAcceptedAtTheObjective(@TempDir Path home) throws IOException {
        Path program = Files.writeString(home.resolve("solver"), STAND_IN);
        assertThat(program.toFile().setExecutable(true)).isTrue();
        StringWriter out = new StringWriter();
        StringWriter log = new StringWriter();
        int code = new CommandLine(new Benchmark())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(log))
                .execute("--gapless=" + program, "--data=" + Needs.shared(), "proofs");
        assertThat(code).as("%s", log).isZero();
        assertThat(out.toString()).contains("| proofs | 47 of 49 | 3.00 |", "| proofs-awkward | 58 of 59 | 3.00 |");
        assertThat(log.toString())
                .contains(
                        "ft10: failed with exit code 1",
                        "mk01: not proven",
                        "awkward-s8: checked",
                        "awkward-s9: not proven",
                        "la05 --objective late-work --due-factor 1.3: checked, solve 6.00 s");
    }
}
