package dev.gapless.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.method.Settings;
import dev.gapless.exact.parallel.ParallelBranchAndBound;
import dev.gapless.heuristics.parallel.Mdp;
import dev.gapless.instances.InstanceReader;
import dev.gapless.testing.Needs;
import dev.gapless.testing.Oracle;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ParallelBranchAndBoundReferenceTest {
    @Test
    void provesTheTenJobRows() throws IOException {
        for (ReferenceRow row : ReferenceRow.matching("et-n10-")) {
            Instance instance = InstanceReader.read(
                    Needs.shared().resolve(row.file()),
                    new ReadOptions(null, null, null, null, null, null, null),
                    note -> {});
            Oracle.Outcome outcome =
                    Oracle.run(new ParallelBranchAndBound(new Mdp()), instance, Settings.of(1, 0), 300);
            assertThat(outcome.objective()).as(row.file()).isEqualByComparingTo(row.upper());
            assertThat(outcome.bound()).as(row.file()).isEqualByComparingTo(row.upper());
        }
    }
}
