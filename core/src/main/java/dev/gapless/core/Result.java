package dev.gapless.core;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The verified outcome of one run.
 *
 * @param objective the verifier's own figure for the schedule
 * @param bound proven: no schedule has a lower objective
 * @param parts the terms that the objective is made of, by name
 * @param counters what the method counted, such as nodes or variables
 * @param notes what the user should know about this run
 * @param restsOn all that the bound and the steps towards it were taken from; empty where that was not recorded
 * @param infeasible whether it is proven that no schedule exists; there is then no objective or bound either
 * @param conflict requirements that cannot all hold, where {@code auto} proved that no schedule exists
 */
public record Result(
        Provenance provenance,
        @Nullable Schedule schedule,
        @Nullable BigDecimal objective,
        @Nullable BigDecimal bound,
        Map<String, BigDecimal> parts,
        double seconds,
        List<Progress> history,
        Map<String, Long> counters,
        List<String> notes,
        Set<Basis> restsOn,
        boolean infeasible,
        List<Requirement> conflict) {
    @Internal
    public Result {}

    /** The same run under another bound. */
    @Internal
    public Result withBound(@Nullable BigDecimal other, Set<Basis> bases) {
        return new Result(
                provenance,
                schedule,
                objective,
                other,
                parts,
                seconds,
                history,
                counters,
                notes,
                bases,
                infeasible,
                conflict);
    }

    /** The same infeasible run with its conflict, and what finding that added to its time and its notes. */
    @Internal
    public Result withConflict(List<Requirement> named, double total, List<String> allNotes, Set<Basis> bases) {
        return new Result(
                provenance,
                schedule,
                objective,
                bound,
                parts,
                total,
                history,
                counters,
                allNotes,
                bases,
                infeasible,
                named);
    }

    public Status status() {
        if (objective == null) {
            return infeasible ? Status.INFEASIBLE : Status.UNKNOWN;
        }
        return bound != null && bound.compareTo(objective) == 0 ? Status.OPTIMAL : Status.FEASIBLE;
    }
}
