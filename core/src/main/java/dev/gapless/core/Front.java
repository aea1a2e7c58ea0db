package dev.gapless.core;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Verified schedules of which none dominates another.
 *
 * @param criteria the two or three objectives that were traded off
 * @param complete whether it is proven that no other point exists; a note says if that depends on the time unit
 * @param restsOn all that the proofs of completeness and of single points were taken from
 */
public record Front(
        Provenance provenance,
        List<Criterion> criteria,
        boolean complete,
        List<Point> points,
        double seconds,
        List<String> notes,
        Set<Basis> restsOn) {
    @Internal
    public Front {}

    /**
     * A schedule with the verifier's figures for the front's criteria, the makespan and both workloads.
     *
     * @param proven whether it is proven that no schedule at all dominates it
     */
    public record Point(Map<Criterion, BigDecimal> values, boolean proven, Schedule schedule) {
        @Internal
        public Point {}

        public BigDecimal value(Criterion criterion) {
            BigDecimal value = values.get(criterion);
            if (value == null) {
                throw new InputException("this point has no " + criterion.label() + ". Make it one of the criteria.");
            }
            return value;
        }
    }

    /** Whether it is proven that the shop has no schedule at all. */
    public boolean infeasible() {
        return complete && points.isEmpty();
    }

    /** Each point's values of the criteria, in their order. */
    public List<List<BigDecimal>> rows() {
        return points.stream()
                .map(point -> criteria.stream().map(point::value).toList())
                .toList();
    }
}
