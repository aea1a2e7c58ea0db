package dev.gapless.studies.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Whether two methods differ. A pair is an instance, with each method's seeds averaged: seeds are not independent
 * samples of instances.
 *
 * @param test on the first method's figure less the second's
 * @param corrected the p-value after Holm's correction, over all pairs of methods on this measure
 */
public record PairedTest(Measure measure, String first, String second, int instances, Wilcoxon test, double corrected) {
    public static final double LEVEL = 0.05;

    /** Differences are rounded to this many steps in a unit, so that rounding noise breaks no tie. */
    private static final double STEPS = 1e9;

    private static final double BEYOND = 1e9;

    /** What is compared; less is better. */
    public enum Measure {
        GAP,
        TIME;

        /** NaN if the method has not attempted the instance, and for the gap where no schedule exists. */
        private double of(InstanceOutcome instance, String method) {
            if (this == GAP && instance.infeasible()) {
                return Double.NaN;
            }
            return instance.attempts(method)
                    .mapToDouble(run -> this == GAP
                            ? instance.gap(run).orElseGet(() -> beyondAnyGap(run))
                            : Math.log(run.seconds() + Summary.SHIFT_SECONDS))
                    .average()
                    .orElse(Double.NaN);
        }
    }

    /** The method that is better at the {@link #LEVEL}, if either is. */
    public Optional<String> better() {
        return corrected < LEVEL ? Optional.of(test.rankBalance() < 0 ? first : second) : Optional.empty();
    }

    static List<PairedTest> all(Measure measure, List<String> methods, List<InstanceOutcome> instances) {
        List<double[]> figures = methods.stream()
                .map(method -> instances.stream()
                        .mapToDouble(instance -> measure.of(instance, method))
                        .toArray())
                .toList();
        List<PairedTest> raw = new ArrayList<>();
        for (int first = 0; first < methods.size(); first++) {
            for (int second = first + 1; second < methods.size(); second++) {
                double[] differences = differences(instances, figures.get(first), figures.get(second));
                if (differences.length > 0) {
                    raw.add(new PairedTest(
                            measure,
                            methods.get(first),
                            methods.get(second),
                            differences.length,
                            Wilcoxon.of(differences),
                            1));
                }
            }
        }
        double[] corrected =
                Wilcoxon.holm(raw.stream().mapToDouble(each -> each.test.p()).toArray());
        return IntStream.range(0, raw.size())
                .mapToObj(index -> raw.get(index).correctedTo(corrected[index]))
                .toList();
    }

    /** Only ranks count. Above a reference of 0 the objective orders the runs, and no schedule is the worst of all. */
    private static double beyondAnyGap(Measurement run) {
        return run.objective() == null
                ? Float.MAX_VALUE
                : BEYOND + run.objective().doubleValue();
    }

    private PairedTest correctedTo(double value) {
        return new PairedTest(measure, first, second, instances, test, value);
    }

    /** An instance that stands in several groups counts once. */
    private static double[] differences(List<InstanceOutcome> instances, double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .filter(index -> !Double.isNaN(first[index] - second[index]))
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> instances.get(index).instance().hash(),
                        Collectors.averagingDouble(index -> first[index] - second[index])))
                .values()
                .stream()
                .mapToDouble(difference -> Math.rint(difference * STEPS))
                .toArray();
    }
}
