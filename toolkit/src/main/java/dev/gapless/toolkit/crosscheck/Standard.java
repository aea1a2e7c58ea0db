package dev.gapless.toolkit.crosscheck;

import dev.gapless.core.Instance;
import dev.gapless.core.Result;
import dev.gapless.toolkit.Gaps;
import dev.gapless.verify.Enumerator;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the runs on an instance are held against.
 *
 * @param attained the value of some schedule, or null if none is known
 * @param enumerated whether enumeration found that to be the optimum, or that there is no schedule
 */
record Standard(@Nullable BigDecimal attained, boolean enumerated) {
    /** Nothing if the instance is too large. */
    static Optional<Standard> byEnumeration(Instance instance) {
        if (Enumerator.refusal(instance).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(new Standard(
                Enumerator.optimumIfAny(instance)
                        .map(Enumerator.Optimum::objective)
                        .orElse(null),
                true));
    }

    static Standard bestOf(Stream<Outcome> outcomes) {
        return new Standard(
                outcomes.flatMap(each -> each.value().stream())
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                false);
    }

    /** Whether a result proves just this: the same optimum, or that there is no schedule. */
    boolean isProvenBy(@Nullable Result result) {
        return result != null
                && (attained == null
                        ? result.infeasible()
                        : Gaps.closed(result.objective(), attained) && Gaps.closed(result.bound(), attained));
    }
}
