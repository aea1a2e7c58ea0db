package dev.gapless.studies.analysis;

import dev.gapless.core.Status;
import dev.gapless.core.proof.Evidence;
import dev.gapless.studies.plan.KeptProof;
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
 * @param kept its checked proof, if the folder holds one
 */
public record Measurement(
        PlannedRun run,
        RunState state,
        @Nullable BigDecimal objective,
        @Nullable BigDecimal bound,
        boolean infeasible,
        double seconds,
        String remark,
        @Nullable KeptProof kept) {
    public boolean proof() {
        return infeasible || Gaps.closed(objective, bound);
    }

    /** What its claim of optimality or infeasibility rests on. */
    public Evidence evidence() {
        if (!proof()) {
            return Evidence.NONE;
        }
        return kept != null && kept.settles(objective, infeasible) ? Evidence.CHECKED_PROOF : Evidence.ONE_SOLVER;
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
                infeasible ? "its claim of infeasibility is contradicted" : "its bound is contradicted",
                null);
    }
}
