package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The best whole start is 3, which ends at 11 and costs 2. A start at 2.5 ends at 10.5. */
class VerifyPausesTest {
    private static final String SHOP = """
            {"format": "gapless-instance/1", "problem": "shop", "objective": {"earliness": 1, "tardiness": 1},
             "machines": {"M1": {"down": [[4, 10]]}},
             "jobs": [{"due": 9, "operations": [{"machines": {"M1": 2}, "resumable": true}]}]}
            """;

    @TempDir
    Path home;

    @Test
    void aDurationMayLeaveOutThePausesOrIncludeThem() throws IOException {
        assertThat(verify("job,start,duration\nJ1,3,2\n").succeeded().out()).contains("makespan 11", "optimum 2");
        assertThat(verify("job,start,duration\nJ1,3,8\n").succeeded().out()).contains("makespan 11");
        assertThat(verify("job,start,duration\nJ1,3,5\n").out()).contains("invalid", "expected 11");
    }

    @Test
    void finerTimesThatBeatTheBoundHaveNoGap() throws IOException {
        Invocation finer = verify("job,start\nJ1,2.5\n").succeeded();
        assertThat(finer.out()).contains("makespan 10.5", "finer times beat the bound 2");
        assertThat(finer.err()).contains("multiples of 1");
    }

    private Invocation verify(String table) throws IOException {
        return Invocation.of(
                "verify",
                Files.writeString(home.resolve("shop.json"), SHOP),
                Files.writeString(home.resolve("starts.csv"), table),
                "--gap");
    }
}
