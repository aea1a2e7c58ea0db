package dev.gapless.report.chart;

import dev.gapless.core.Progress;
import dev.gapless.core.Result;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The objective and the bound as a run went on. */
public final class HistoryChart {
    private HistoryChart() {}

    public static String of(Result result) {
        List<Progress> history = result.history();
        Axis time = new Axis("seconds", 0, 1.03 * Math.max(0.001, result.seconds()), false);
        // A first bound of 0 says nothing, and would squeeze the rest into a corner.
        boolean positive = result.bound() != null && result.bound().signum() > 0;
        Function<Progress, @Nullable BigDecimal> bound =
                step -> positive && step.bound() != null && step.bound().signum() == 0 ? null : step.bound();
        Axis value = Axis.around(
                "value",
                history.stream()
                        .flatMap(step -> Stream.concat(
                                Stream.ofNullable(step.objective()), Stream.ofNullable(bound.apply(step))))
                        .mapToDouble(BigDecimal::doubleValue));
        Plot plot = Plot.withAxes("Objective and bound over time", new Plot.Size(760, 300, 2), time, value);
        plot.steps("objective", 0, points(history, Progress::objective, value));
        List<double[]> bounds = points(history, bound, value);
        plot.steps(bounds.isEmpty() ? "bound (none)" : "bound", 1, bounds);
        return plot.svg.markup();
    }

    private static List<double[]> points(
            List<Progress> history, Function<Progress, @Nullable BigDecimal> figure, Axis axis) {
        return history.stream()
                .flatMap(step -> Stream.ofNullable(figure.apply(step))
                        .map(value -> new double[] {step.seconds(), axis.share(value.doubleValue())}))
                .toList();
    }
}
