package dev.gapless.heuristics.shop.tabu;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.heuristics.shop.rules.ShopText;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded shops with revisits, ties and zero durations. The seed also picks routes, machine choice and weights. */
final class SeededShops {
    private SeededShops() {}

    static ShopInstance draw(int seed, int jobs) {
        SplittableRandom random = new SplittableRandom(seed);
        String[] text = new String[jobs];
        Arrays.setAll(
                text,
                job -> joined(
                        1 + seed % 2,
                        " | ",
                        () -> joined(random.nextInt(1, 7), " ", () -> operation(random, 1 + seed % 3))));
        ShopObjective objective = switch (seed % 5) {
            case 2 -> ShopObjective.Weighted.published();
            case 4 -> new ShopObjective.Weighted(BigDecimal.ZERO, BigDecimal.TEN, BigDecimal.ONE);
            default -> ShopObjective.MAKESPAN;
        };
        return new ShopInstance("random", objective, ShopText.shop(text).jobs());
    }

    private static String operation(SplittableRandom random, int options) {
        return random.ints(0, 5).distinct().limit(options).boxed().toList().stream()
                .map(machine -> "M" + machine + ":" + random.nextInt(15))
                .collect(Collectors.joining("/"));
    }

    private static String joined(int count, String separator, Supplier<String> part) {
        return Stream.generate(part).limit(count).collect(Collectors.joining(separator));
    }
}
