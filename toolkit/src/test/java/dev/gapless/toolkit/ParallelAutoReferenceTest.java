package dev.gapless.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.method.Settings;
import dev.gapless.instances.InstanceReader;
import dev.gapless.testing.Needs;
import dev.gapless.testing.Oracle;
import dev.gapless.toolkit.auto.ParallelAuto;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParallelAutoReferenceTest {
    @Test
    void provesEveryRow() throws IOException {
        List<ReferenceRow> rows = ReferenceRow.matching("/et-n");
        assertThat(rows).hasSize(48);
        for (ReferenceRow row : rows) {
            Instance instance = InstanceReader.read(
                    Needs.shared().resolve(row.file()),
                    new ReadOptions(null, null, null, null, null, null, null),
                    note -> {});
            Oracle.Outcome outcome = Oracle.run(ParallelAuto.METHOD, instance, Settings.of(2, 1), 300);
            assertThat(outcome.objective()).as(row.file()).isEqualByComparingTo(row.upper());
            assertThat(outcome.bound()).as(row.file()).isEqualByComparingTo(row.upper());
        }
    }
}
