package dev.gapless.studies.analysis;

import dev.gapless.studies.plan.PlannedRun;
import dev.gapless.studies.plan.RunState;
import dev.gapless.toolkit.Gaps;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a report uses of one run. A result that fails its second verification counts as a failed run.
 *
 * @param objective the verifier's figure, found afresh
 * @param seconds the time limit, for a failed run
 * @param remark why it failed
 */
public record Measurement(
        PlannedRun run,
        RunState state,
        @Nullable BigDecimal objective,
        @Nullable BigDecimal bound,
        double seconds,
        String remark) {
    public boolean proof() {
        return Gaps.closed(objective, bound);
    }

    Measurement withoutBound() {
        return new Measurement(run, state, objective, null, seconds, "its bound is contradicted");
    }
}
