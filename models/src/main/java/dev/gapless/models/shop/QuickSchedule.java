package dev.gapless.models.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.Indices;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** A schedule whose cost limits a MIP's horizon. It depends on the shop alone, so that a model is always the same. */
final class QuickSchedule {
    /** How many operations the changes to a general shop's schedule may place in all. */
    private static final int PLACEMENTS = 10_000;

    private final Shop shop;
    private final Random random = new Random(1);
    private int[] option;
    private long[] key;
    private Optional<ShopSolution> best;

    /** Each job on its shortest route and fastest machines, with the most remaining work first. */
    private QuickSchedule(Shop shop) {
        this.shop = shop;
        option = new int[shop.operations()];
        Arrays.fill(option, ShopSolution.SKIPPED);
        for (int job = 0; job < shop.jobs(); job++) {
            int route = shortestRoute(shop, job);
            for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
                option[op] = shop.fastest(op);
            }
        }
        key = IntStream.range(0, option.length)
                .mapToLong(op -> -shop.shortest(op) - shop.tail(op))
                .toArray();
        best = ShopSolutions.earliestIfAny(shop, option, key);
    }

    /** The first schedule ignores setups, limits and due dates, so in a general shop random changes improve on it. */
    static Optional<ShopSolution> of(Shop shop) {
        QuickSchedule quick = new QuickSchedule(shop);
        if (shop.jobs() > 0 && !Support.CLASSIC.covers(shop)) {
            IntStream.range(0, PLACEMENTS / shop.operations()).forEach(change -> quick.moveOneJob());
        }
        return quick.best;
    }

    /** The least total workload of any schedule. */
    static long leastWork(Shop shop) {
        return IntStream.range(0, shop.jobs())
                .mapToLong(job -> shop.length(shortestRoute(shop, job)))
                .sum();
    }

    private static int shortestRoute(Shop shop, int job) {
        int first = shop.firstRoute(job);
        return first + Indices.sortedBy(shop.endRoute(job) - first, each -> shop.length(first + each))[0];
    }

    /** Draws a job's route, machines and places in the order afresh, and keeps them unless they are worse. */
    private void moveOneJob() {
        int job = random.nextInt(shop.jobs());
        int route = random.nextInt(shop.firstRoute(job), shop.endRoute(job));
        int[] movedOption = option.clone();
        long[] movedKey = key.clone();
        Arrays.fill(
                movedOption,
                shop.firstOperation(shop.firstRoute(job)),
                shop.endOperation(shop.endRoute(job) - 1),
                ShopSolution.SKIPPED);
        for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
            movedOption[op] = random.nextInt(shop.firstOption(op), shop.endOption(op));
            movedKey[op] = -random.nextLong(shop.horizon() + 1);
        }
        Optional<ShopSolution> moved = ShopSolutions.earliestIfAny(shop, movedOption, movedKey);
        if (cost(moved) <= cost(best)) {
            option = movedOption;
            key = movedKey;
            best = moved;
        }
    }

    private long cost(Optional<ShopSolution> schedule) {
        return schedule.map(shop::cost).orElse(Long.MAX_VALUE);
    }
}
