package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerminalChartTest {
    @Test
    void setupsDowntimeAndPausesHaveAKey(@TempDir Path home) throws IOException {
        Path shop = Files.writeString(home.resolve("shop.json"), """
                {"problem": "shop", "machines": {"mill": {"down": [[1, 2], [4, 5], [50, 60]]}},
                 "first-setups": {"red": 2},
                 "jobs": [{"name": "gear", "family": "red",
                           "operations": [{"machines": {"mill": 2}, "resumable": true}]}]}
                """);
        assertThat(Invocation.of("solve", shop, "--method", "learning-search")
                        .succeeded()
                        .out())
                .contains("mill ~~~~~~~~////////~~~~~~~~|gear===--------|gear===", "~ setup  / down  - paused");
    }
}
