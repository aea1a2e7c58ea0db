package dev.gapless.heuristics.shop.rules;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.search.Indices;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The orders in which the static rules place jobs. Ties keep the file's order. */
final class JobOrders {
    private JobOrders() {}

    static int[] wspt(Shop shop) {
        return falling(shop, job -> new Ratio(weight(shop, job), length(shop, job)));
    }

    static int[] wlpt(Shop shop) {
        return falling(shop, job -> new Ratio(length(shop, job), weight(shop, job)));
    }

    static int[] wd(Shop shop) {
        return falling(shop, job -> new Ratio(weight(shop, job), due(shop, job)));
    }

    static int[] ws(Shop shop) {
        return falling(shop, job -> new Ratio(weight(shop, job).multiply(length(shop, job)), due(shop, job)));
    }

    static int[] edd(Shop shop) {
        return Indices.sorted(shop.jobs(), Comparator.comparing(job -> due(shop, job)));
    }

    static int[] asInFile(Shop shop) {
        return IntStream.range(0, shop.jobs()).toArray();
    }

    private static int[] falling(Shop shop, IntFunction<Ratio> priority) {
        Ratio[] ratios = new Ratio[shop.jobs()];
        Arrays.setAll(ratios, priority);
        return Indices.sorted(ratios.length, (one, other) -> Ratio.compare(ratios[other], ratios[one]));
    }

    /** The job's least total duration, in ticks. */
    private static BigDecimal length(Shop shop, int job) {
        return BigDecimal.valueOf(IntStream.range(shop.firstRoute(job), shop.endRoute(job))
                .mapToLong(shop::length)
                .min()
                .orElseThrow());
    }

    // The shop's own weights and due dates are 0 unless the objective is late work.
    private static BigDecimal weight(Shop shop, int job) {
        return shop.instance().jobs().get(job).weight();
    }

    private static BigDecimal due(Shop shop, int job) {
        return Objects.requireNonNull(shop.instance().jobs().get(job).due());
    }
}
