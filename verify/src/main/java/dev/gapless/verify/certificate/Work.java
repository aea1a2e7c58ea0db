package dev.gapless.verify.certificate;

import dev.gapless.core.ShopInstance;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.function.Function;
import java.util.stream.Stream;

/** Sums over a shop's choices of routes and machines. */
final class Work {
    private Work() {}

    static Stream<ShopInstance.Option> options(ShopInstance.Job job) {
        return job.routes().stream()
                .flatMap(route -> route.operations().stream())
                .flatMap(operation -> operation.options().stream());
    }

    static Stream<BigDecimal> durations(ShopInstance shop) {
        return shop.jobs().stream().flatMap(Work::options).map(ShopInstance.Option::duration);
    }

    /** At index i, the least work of the operations from i on. The last entry is 0. */
    static BigDecimal[] remaining(ShopInstance.Route route) {
        int count = route.operations().size();
        BigDecimal[] remaining = new BigDecimal[count + 1];
        remaining[count] = BigDecimal.ZERO;
        for (int index = count - 1; index >= 0; index--) {
            remaining[index] = remaining[index + 1].add(
                    least(route.operations().get(index).options(), ShopInstance.Option::duration));
        }
        return remaining;
    }

    /** The least that a job can pay for its operations. */
    static BigDecimal cheapest(ShopInstance.Job job, Function<ShopInstance.Option, BigDecimal> price) {
        return least(job.routes(), route -> sum(route.operations(), operation -> least(operation.options(), price)));
    }

    static <T> BigDecimal least(Collection<T> items, Function<T, BigDecimal> value) {
        return items.stream().map(value).reduce(BigDecimal::min).orElseThrow();
    }

    static <T> BigDecimal sum(Collection<T> items, Function<T, BigDecimal> value) {
        return items.stream().map(value).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
