package dev.gapless.studies.analysis;

import dev.gapless.studies.plan.Plan;
import dev.gapless.studies.plan.RunState;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All runs on one instance, and what they establish together.
 *
 * @param reference null when there is neither a schedule nor a best-known value, or the instance is infeasible
 * @param best the least objective of these runs
 * @param versions each combination of releases that made a result
 */
public record InstanceOutcome(
        Plan.Entry instance,
        List<Measurement> runs,
        @Nullable Reference reference,
        @Nullable BigDecimal best,
        List<String> contradictions,
        Set<Map<String, String>> versions) {

    public OptionalDouble gap(Measurement run) {
        return reference == null || run.objective() == null
                ? OptionalDouble.empty()
                : Reference.percentAbove(run.objective(), reference.value());
    }

    OptionalDouble aboveBest(Measurement run) {
        return best == null || run.objective() == null
                ? OptionalDouble.empty()
                : Reference.percentAbove(run.objective(), best);
    }

    /** Whether some run proved that no schedule exists, and none contradicts it. Such an instance has no gaps. */
    public boolean infeasible() {
        return runs.stream().anyMatch(Measurement::infeasible);
    }

    boolean optimumKnown() {
        return reference != null && reference.kind() == Reference.Kind.OPTIMUM;
    }

    /** A method's runs that have been attempted. */
    Stream<Measurement> attempts(String method) {
        return runs.stream()
                .filter(each ->
                        each.state() != RunState.MISSING && each.run().method().equals(method));
    }
}
