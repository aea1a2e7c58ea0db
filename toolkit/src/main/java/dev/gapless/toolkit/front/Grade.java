package dev.gapless.toolkit.front;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How a graded set of points compares with a front. Distances are in the user's unit.
 *
 * @param found the front's points that the set has
 * @param decisive whether the front can rule points out
 * @param impossible the set's points that a complete front rules out: none of its own is as good in every objective
 * @param hypervolumeRatio the volume that the set dominates over the volume that the front does
 * @param igdPlus the mean, over the front, of the distance by which the set's nearest point is worse
 * @param epsilon the least amount that, taken off all the set's values, makes it cover the front
 */
public record Grade(
        List<List<BigDecimal>> found,
        List<List<BigDecimal>> missed,
        boolean decisive,
        List<List<BigDecimal>> impossible,
        double hypervolumeRatio,
        double igdPlus,
        double epsilon) {
    /**
     * The volumes' far corner is beyond the front's worst values by this share of their range, or by 1 with no range.
     */
    private static final double MARGIN = 0.1;

    /**
     * Both sets hold at least one point, with values in plain form.
     *
     * @param leeway by objective, the most by which any schedule can beat the front; empty if that is not proven
     */
    static Grade of(List<List<BigDecimal>> graded, List<List<BigDecimal>> front, Optional<List<BigDecimal>> leeway) {
        Set<List<BigDecimal>> present = Set.copyOf(graded);
        List<double[]> theirs = doubles(graded);
        List<double[]> ours = doubles(front);
        double[] corner = IntStream.range(0, ours.get(0).length)
                .mapToDouble(axis -> {
                    var range = ours.stream().mapToDouble(point -> point[axis]).summaryStatistics();
                    return range.getMax()
                            + (range.getMax() > range.getMin() ? MARGIN * (range.getMax() - range.getMin()) : 1);
                })
                .toArray();
        return new Grade(
                front.stream().filter(present::contains).toList(),
                front.stream().filter(point -> !present.contains(point)).toList(),
                leeway.isPresent(),
                graded.stream()
                        .distinct()
                        .filter(point ->
                                leeway.isPresent() && front.stream().noneMatch(own -> asGood(own, point, leeway.get())))
                        .toList(),
                hypervolume(theirs, corner, corner.length) / hypervolume(ours, corner, corner.length),
                ours.stream()
                        .mapToDouble(target -> nearest(
                                theirs,
                                point -> Math.sqrt(excess(point, target)
                                        .map(each -> each > 0 ? each * each : 0)
                                        .sum())))
                        .average()
                        .orElseThrow(),
                ours.stream()
                        .mapToDouble(target -> nearest(
                                theirs, point -> excess(point, target).max().orElseThrow()))
                        .max()
                        .orElseThrow());
    }

    /** The volume between the points and the corner in the first dimensions, by slices along the last of those. */
    static double hypervolume(List<double[]> points, double[] corner, int dimensions) {
        int axis = dimensions - 1;
        if (axis == 0) {
            return corner[0] - points.stream().mapToDouble(point -> point[0]).reduce(corner[0], Math::min);
        }
        List<double[]> sorted = points.stream()
                .filter(point -> point[axis] < corner[axis])
                .sorted(Comparator.comparingDouble(point -> point[axis]))
                .toList();
        double volume = 0;
        double width = 0;
        for (int index = 0; index < sorted.size(); index++) {
            double depth = (index + 1 < sorted.size() ? sorted.get(index + 1) : corner)[axis] - sorted.get(index)[axis];
            width = Math.max(width, corner[0] - sorted.get(index)[0]);
            volume += depth == 0
                    ? 0
                    : depth * (axis == 1 ? width : hypervolume(sorted.subList(0, index + 1), corner, axis));
        }
        return volume;
    }

    private static double nearest(List<double[]> points, ToDoubleFunction<double[]> distance) {
        return points.stream().mapToDouble(distance).min().orElseThrow();
    }

    private static DoubleStream excess(double[] point, double[] target) {
        return IntStream.range(0, point.length).mapToDouble(axis -> point[axis] - target[axis]);
    }

    private static boolean asGood(List<BigDecimal> point, List<BigDecimal> other, List<BigDecimal> leeway) {
        return IntStream.range(0, point.size())
                .allMatch(axis -> point.get(axis).compareTo(other.get(axis).add(leeway.get(axis))) <= 0);
    }

    private static List<double[]> doubles(List<List<BigDecimal>> points) {
        return points.stream()
                .map(point ->
                        point.stream().mapToDouble(BigDecimal::doubleValue).toArray())
                .toList();
    }
}
