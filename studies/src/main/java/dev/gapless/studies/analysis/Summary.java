package dev.gapless.studies.analysis;

import dev.gapless.core.proof.Evidence;
import dev.gapless.studies.plan.RunState;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One method's figures on one group of instances.
 *
 * @param runs those attempted, the failed ones included
 * @param proofs of optimality or of infeasibility
 * @param checkedProofs those of the proofs that the checker has passed
 * @param onInfeasible the runs on instances that are proven infeasible, where there is no gap to miss
 * @param hits the runs that reach the optimum, out of {@code withOptimum} on instances where it is known
 * @param gaps percentages above each instance's reference, of the runs that have one
 * @param references how many instances have each kind of reference
 * @param aboveBest percentages above the best schedule of any run on the instance
 * @param seconds the shifted geometric mean
 */
public record Summary(
        String group,
        String method,
        int runs,
        int failed,
        int proofs,
        int checkedProofs,
        int onInfeasible,
        int hits,
        int withOptimum,
        DoubleSummaryStatistics gaps,
        Map<Reference.Kind, Integer> references,
        DoubleSummaryStatistics aboveBest,
        double seconds) {
    /** Keeps runs of a few milliseconds from ruling the mean. */
    public static final double SHIFT_SECONDS = 1;

    /** Empty if the method has attempted none of these instances. */
    static Optional<Summary> of(String group, String method, List<InstanceOutcome> instances) {
        List<Measurement> runs = new ArrayList<>();
        DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
        DoubleSummaryStatistics aboveBest = new DoubleSummaryStatistics();
        Map<Reference.Kind, Integer> references = new EnumMap<>(Reference.Kind.class);
        int hits = 0;
        int onInfeasible = 0;
        int withOptimum = 0;
        for (InstanceOutcome instance : instances) {
            List<Measurement> attempts = instance.attempts(method).toList();
            runs.addAll(attempts);
            onInfeasible += instance.infeasible() ? attempts.size() : 0;
            Reference reference = instance.reference();
            if (reference != null && !attempts.isEmpty()) {
                references.merge(reference.kind(), 1, Integer::sum);
            }
            for (Measurement run : attempts) {
                instance.gap(run).ifPresent(gaps);
                instance.aboveBest(run).ifPresent(aboveBest);
                withOptimum += instance.optimumKnown() ? 1 : 0;
                hits += instance.optimumKnown() && instance.gap(run).orElse(1) == 0 ? 1 : 0;
            }
        }
        if (runs.isEmpty()) {
            return Optional.empty();
        }
        int failed = (int)
                runs.stream().filter(run -> run.state() == RunState.FAILED).count();
        int proofs = (int) runs.stream().filter(Measurement::proof).count();
        double seconds = shiftedGeometricMean(runs);
        return Optional.of(new Summary(
                group,
                method,
                runs.size(),
                failed,
                proofs,
                (int) runs.stream()
                        .filter(run -> run.evidence() == Evidence.CHECKED_PROOF)
                        .count(),
                onInfeasible,
                hits,
                withOptimum,
                gaps,
                references,
                aboveBest,
                seconds));
    }

    /** The runs that lack a gap although their instance may have a schedule. */
    public long withoutGap() {
        return runs - onInfeasible - gaps.getCount();
    }

    static double shiftedGeometricMean(List<Measurement> runs) {
        return Math.exp(runs.stream()
                        .mapToDouble(run -> Math.log(run.seconds() + SHIFT_SECONDS))
                        .average()
                        .orElseThrow())
                - SHIFT_SECONDS;
    }
}
