package dev.gapless.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.api.Gapless;
import dev.gapless.core.Verdict;
import dev.gapless.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecordsTest {
    @Test
    void everyRecordIsValidAndBeatsTheTableAsStated() throws IOException {
        Path records = Needs.root().resolve("records");
        List<Case> beaten = new Cases(Needs.shared(), records)
                .open().stream()
                        .filter(open -> Files.exists(records.resolve(open.name() + ".csv")))
                        .toList();
        try (Stream<Path> files = Files.list(records)) {
            assertThat(files.filter(file -> file.toString().endsWith(".csv")))
                    .isNotEmpty()
                    .hasSameSizeAs(beaten);
        }
        Gapless gapless = Gapless.create();
        for (Case open : beaten) {
            Verdict verdict = gapless.verify(gapless.read(open.file()), records.resolve(open.name() + ".csv"));
            assertThat(verdict.violations()).isEmpty();
            assertThat(verdict.objective()).isLessThan(open.reference());
            assertThat(records.resolve("README.md"))
                    .content()
                    .contains("| %s | [%s](%s.csv) |".formatted(open.reference(), verdict.objective(), open.name()));
        }
    }
}
