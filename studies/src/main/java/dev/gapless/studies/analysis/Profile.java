package dev.gapless.studies.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * A method's performance profile (Dolan and Moré, 2002). A case is an instance with a seed.
 *
 * @param ratios rising; for each case that the method solved, its figure over the best figure of any method
 * @param cases those that the method attempted, solved or not
 */
public record Profile(String method, double[] ratios, int cases) {
    /** Shorter times count as this, or the clock's grain would make large ratios. */
    public static final double LEAST_SECONDS = 0.01;

    static List<Profile> timeToProof(List<String> methods, List<InstanceOutcome> instances) {
        return all(
                methods,
                instances,
                run -> run.proof() ? Math.max(LEAST_SECONDS, run.seconds()) : Double.POSITIVE_INFINITY);
    }

    static List<Profile> objective(List<String> methods, List<InstanceOutcome> instances) {
        return all(
                methods,
                instances.stream().filter(instance -> !instance.infeasible()).toList(),
                run -> run.objective() == null
                        ? Double.POSITIVE_INFINITY
                        : run.objective().doubleValue());
    }

    /** Methods that solved no case are left out. */
    private static List<Profile> all(
            List<String> methods, List<InstanceOutcome> instances, ToDoubleFunction<Measurement> figure) {
        Map<String, List<Double>> ratios = new HashMap<>();
        for (InstanceOutcome instance : instances) {
            Map<Long, Double> best = new HashMap<>();
            instance.runs().forEach(run -> best.merge(run.run().seed(), figure.applyAsDouble(run), Math::min));
            for (String method : instance.instance().methods()) {
                instance.attempts(method).forEach(run -> {
                    double own = figure.applyAsDouble(run);
                    double least = Objects.requireNonNull(best.get(run.run().seed()));
                    ratios.computeIfAbsent(method, unseen -> new ArrayList<>()).add(own == 0 ? 1 : own / least);
                });
            }
        }
        return methods.stream()
                .map(method -> {
                    List<Double> own = ratios.getOrDefault(method, List.of());
                    return new Profile(
                            method,
                            own.stream()
                                    .mapToDouble(ratio -> ratio)
                                    .filter(Double::isFinite)
                                    .sorted()
                                    .toArray(),
                            own.size());
                })
                .filter(profile -> profile.ratios.length > 0)
                .toList();
    }
}
