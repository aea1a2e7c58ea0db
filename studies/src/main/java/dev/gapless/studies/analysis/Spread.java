package dev.gapless.studies.analysis;

import java.util.List;
import java.util.Optional;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** The five-number summary of a method's gaps. */
public record Spread(
        String method,
        int runs,
        double least,
        double lowerQuartile,
        double median,
        double upperQuartile,
        double worst) {
    static Optional<Spread> of(String method, List<InstanceOutcome> instances) {
        double[] gaps = instances.stream()
                .flatMapToDouble(
                        instance -> instance.attempts(method).flatMapToDouble(run -> instance.gap(run).stream()))
                .sorted()
                .toArray();
        if (gaps.length == 0) {
            return Optional.empty();
        }
        Percentile quantiles = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        return Optional.of(new Spread(
                method,
                gaps.length,
                gaps[0],
                quantiles.evaluate(gaps, 25),
                quantiles.evaluate(gaps, 50),
                quantiles.evaluate(gaps, 75),
                gaps[gaps.length - 1]));
    }
}
