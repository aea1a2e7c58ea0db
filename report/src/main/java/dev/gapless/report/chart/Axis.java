package dev.gapless.report.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scale with round ticks. */
record Axis(String title, double least, double most, boolean logarithmic) {
    private static final int TICKS = 8;

    /** Covers the values, with a margin. */
    static Axis around(String title, DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        if (range.getCount() == 0) {
            return new Axis(title, 0, 1, false);
        }
        double margin = range.getMax() > range.getMin()
                ? 0.06 * (range.getMax() - range.getMin())
                : Math.max(1, 0.01 * Math.abs(range.getMax()));
        return new Axis(title, range.getMin() - margin, range.getMax() + margin, false);
    }

    /** Where a value lies, from 0 to 1; values beyond the ends are drawn at them. */
    double share(double value) {
        double share =
                logarithmic ? Math.log(value / least) / Math.log(most / least) : (value - least) / (most - least);
        return Math.max(0, Math.min(1, share));
    }

    List<BigDecimal> ticks() {
        if (logarithmic && most / least >= 10) {
            List<Integer> leads = most / least > 2000 ? List.of(1) : List.of(1, 2, 5);
            return IntStream.rangeClosed((int) Math.floor(Math.log10(least)), (int) Math.log10(most))
                    .boxed()
                    .flatMap(power -> leads.stream().map(lead -> BigDecimal.valueOf(lead, -power)))
                    .filter(tick -> tick.doubleValue() >= least && tick.doubleValue() <= most)
                    .toList();
        }
        double rough = (most - least) / TICKS;
        int power = (int) Math.floor(Math.log10(rough));
        BigDecimal step = IntStream.of(1, 2, 5, 10)
                .mapToObj(lead -> BigDecimal.valueOf(lead, -power))
                .filter(each -> each.doubleValue() >= rough)
                .findFirst()
                .orElseThrow();
        BigDecimal first =
                BigDecimal.valueOf(least).divide(step, 0, RoundingMode.CEILING).multiply(step);
        return Stream.iterate(first, tick -> tick.doubleValue() <= most, step::add)
                .limit(TICKS + 2)
                .toList();
    }
}
