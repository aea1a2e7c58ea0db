package dev.gapless.models.mip;

import dev.gapless.core.Internal;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a back end found out about a model. Its claims are only those that can be relied on.
 *
 * @param values the best point found
 * @param bound no point of the model costs fewer ticks; under a cutoff, that says nothing of the points cut off
 */
@Internal
public record MipOutcome(Verdict verdict, Optional<MipValues> values, OptionalLong bound) {
    static final MipOutcome UNKNOWN = without(Verdict.UNKNOWN);

    /** How far the solve came. */
    public enum Verdict {
        OPTIMAL,
        /** There is a point, and no proof that it is the best. */
        FEASIBLE,
        /** It is proven that there is no point. */
        INFEASIBLE,
        /** The run stopped first. */
        UNKNOWN,
        /** The model's numbers are too large for the back end, which gave up or called it infeasible. */
        IMPRECISE
    }

    static MipOutcome without(Verdict verdict) {
        return new MipOutcome(verdict, Optional.empty(), OptionalLong.empty());
    }

    static MipOutcome unproven(MipValues values) {
        return new MipOutcome(Verdict.FEASIBLE, Optional.of(values), OptionalLong.empty());
    }
}
