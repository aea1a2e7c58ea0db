package dev.gapless.studies.analysis;

import dev.gapless.core.Status;
import dev.gapless.studies.plan.PlannedRun;
import dev.gapless.studies.plan.RunState;
import dev.gapless.toolkit.Gaps;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a report uses of one run. A result that fails its second verification counts as a failed run.
 *
 * @param objective the verifier's figure, found afresh
 * @param infeasible whether it proved that no schedule exists
 * @param seconds the time limit, for a failed run
 * @param remark why it failed
 */
public record Measurement(
        PlannedRun run,
        RunState state,
        @Nullable BigDecimal objective,
        @Nullable BigDecimal bound,
        boolean infeasible,
        double seconds,
        String remark) {
    public boolean proof() {
        return infeasible || Gaps.closed(objective, bound);
    }

    /** Of a run that is done. */
    public Status status() {
        if (objective == null) {
            return infeasible ? Status.INFEASIBLE : Status.UNKNOWN;
        }
        return proof() ? Status.OPTIMAL : Status.FEASIBLE;
    }

    Measurement withoutProof() {
        return new Measurement(
                run,
                state,
                objective,
                null,
                false,
                seconds,
                infeasible ? "its claim of infeasibility is contradicted" : "its bound is contradicted");
    }
}
