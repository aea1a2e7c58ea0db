package dev.gapless.exact.single;

import dev.gapless.core.Criterion;
import dev.gapless.core.ShopBuilder;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.problem.Shop;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Seeded shops of one machine, and their optima by a dynamic programme without any pruning. */
final class SingleShops {
    /** The optimum where there is no schedule, and also a run's cost before it has one. */
    static final long NONE = Long.MAX_VALUE;

    private static final List<Criterion> TERMS =
            List.of(Criterion.TARDINESS, Criterion.TARDY_JOBS, Criterion.FLOW_TIME, Criterion.EARLINESS);

    private SingleShops() {}

    /** Any mix of the supported features, with zeros, negative due dates and, for short jobs, many alike. */
    static ShopInstance draw(long seed, int jobs, int longest) {
        SplittableRandom random = new SplittableRandom(seed);
        Map<Criterion, BigDecimal> weights = new EnumMap<>(Criterion.class);
        do {
            weights.put(TERMS.get(random.nextInt(TERMS.size())), BigDecimal.valueOf(random.nextInt(1, 4)));
        } while (random.nextInt(3) == 0);
        boolean releases = random.nextInt(3) == 0;
        boolean deadlines = random.nextInt(3) == 0;
        int heaviest = random.nextBoolean() ? 2 : 9;
        int heavy = random.nextInt(5) == 0 ? 100_000_007 : 1;
        int span = 1 + jobs * longest / 2;
        int step = random.nextBoolean() ? 1 : 1 + span / 3;
        ShopBuilder shop = new ShopBuilder("single", ShopObjective.of(weights));
        for (int job = 0; job < jobs; job++) {
            shop.job("J" + job)
                    .due(random.nextInt(span) / step * step - 1)
                    .weight(random.nextInt(heaviest + 1) * (random.nextBoolean() ? heavy : 1))
                    .earlinessWeight(random.nextInt(heaviest + 1))
                    .release(releases ? random.nextInt(span) / step * step : 0);
            if (deadlines && random.nextBoolean()) {
                shop.deadline(span / 3 + random.nextInt(span + longest));
            }
            shop.operation("M", random.nextInt(10) == 0 ? 0 : random.nextInt(1, longest + 1));
        }
        return shop.build();
    }

    /** Weighted tardiness with durations up to 100 and due dates in the middle of the horizon. */
    static ShopInstance tardiness(long seed, int jobs) {
        SplittableRandom random = new SplittableRandom(seed);
        ShopBuilder shop = new ShopBuilder("tardiness", ShopObjective.of(Criterion.TARDINESS));
        for (int job = 0; job < jobs; job++) {
            shop.job("J" + job)
                    .due(random.nextInt(10 * jobs, 30 * jobs))
                    .weight(random.nextInt(1, 11))
                    .operation("M", random.nextInt(1, 101));
        }
        return shop.build();
    }

    /** By set of jobs and time, the least cost of ending them all by then. */
    static long optimum(Shop shop) {
        int horizon = (int) shop.horizon();
        long[][] cost = new long[shop.jobs()][horizon + 1];
        for (int job = 0; job < shop.jobs(); job++) {
            for (int end = 0; end <= horizon; end++) {
                boolean fits = end - shop.duration(job) >= shop.limits().release(job)
                        && end <= shop.limits().deadline(job);
                cost[job][end] = fits ? shop.objective().endCost(job, end) : NONE;
            }
        }
        long[][] least = new long[1 << shop.jobs()][horizon + 1];
        for (int set = 1; set < least.length; set++) {
            long best = NONE;
            for (int end = 0; end <= horizon; end++) {
                for (int rest = set; rest != 0; rest &= rest - 1) {
                    int job = Integer.numberOfTrailingZeros(rest);
                    if (cost[job][end] != NONE) {
                        best = Math.min(
                                best, sum(least[set ^ 1 << job][end - (int) shop.duration(job)], cost[job][end]));
                    }
                }
                least[set][end] = best;
            }
        }
        int timed = 0;
        long instants = 0;
        for (int job = 0; job < shop.jobs(); job++) {
            if (shop.duration(job) > 0) {
                timed |= 1 << job;
            } else {
                instants = sum(instants, Arrays.stream(cost[job]).min().orElseThrow());
            }
        }
        return sum(least[timed][horizon], instants);
    }

    private static long sum(long one, long other) {
        return one == NONE || other == NONE ? NONE : one + other;
    }
}
