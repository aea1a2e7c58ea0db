package dev.gapless.toolkit.front;

import dev.gapless.core.Plant;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopInstance.Job;
import dev.gapless.core.ShopInstance.Operation;
import dev.gapless.core.ShopInstance.Option;
import dev.gapless.core.ShopInstance.Route;
import dev.gapless.core.ShopObjective;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** General shops of three or four short operations, so that every start time of each can be tried. */
final class TinyShops {
    private final SplittableRandom random;

    private TinyShops(long seed) {
        random = new SplittableRandom(seed);
    }

    static ShopInstance draw(long seed) {
        return new TinyShops(seed).shop();
    }

    private ShopInstance shop() {
        // One operation of length 1 makes that the time unit, and puts both machines to use.
        List<Job> jobs = new ArrayList<>(List.of(job(
                0,
                List.of(new Route(List.of(
                        new Operation(List.of(new Option("A", BigDecimal.ONE), new Option("B", between(1, 3))))))))));
        for (int left = oneIn(15) ? 3 : 2; left > 0; ) {
            int length = Math.min(left, oneIn(2) ? 1 : 2);
            jobs.add(job(jobs.size(), oneIn(5) ? List.of(route(length), route(1)) : List.of(route(length))));
            left -= length;
        }
        Plant plant = Plant.NONE.withResources(Map.of("crew", 1));
        if (oneIn(2)) {
            BigDecimal from = between(0, 3);
            plant = plant.withMachines(Map.of(
                    "A", Plant.Machine.PLAIN.withDown(List.of(new Plant.Span(from, from.add(between(1, 2)))))));
        }
        if (oneIn(2)) {
            plant = plant.withSetups(Map.of("red", Map.of("blue", between(0, 2)), "blue", Map.of("red", between(0, 1))))
                    .withFirstSetups(Map.of("blue", between(0, 1)));
        }
        return new ShopInstance("tiny", ShopObjective.MAKESPAN, jobs, plant);
    }

    private Job job(int number, List<Route> routes) {
        return new Job("J" + number, between(-1, 5), weight(), routes)
                .withFamily(oneIn(2) ? "red" : "blue")
                .withEarlinessWeight(oneIn(3) ? weight() : null)
                .withRelease(oneIn(4) ? between(1, 2) : BigDecimal.ZERO)
                .withDeadline(oneIn(6) ? between(2, 7) : null)
                .withAfter(number > 0 && oneIn(8) ? List.of("J" + (number - 1)) : List.of());
    }

    private Route route(int length) {
        List<Operation> operations = new ArrayList<>();
        for (int rank = 0; rank < length; rank++) {
            Option first = new Option("A", oneIn(10) ? BigDecimal.ZERO : between(1, 2));
            Option second = new Option("B", between(1, 3));
            operations.add(new Operation(oneIn(3) ? List.of(first, second) : List.of(oneIn(3) ? second : first))
                    .withResumable(oneIn(3))
                    .withUses(oneIn(2) ? Map.of("crew", 1) : Map.of())
                    .withFixedStart(oneIn(15) ? between(0, 4) : null)
                    .withMinWait(rank > 0 && oneIn(4) ? BigDecimal.ONE : BigDecimal.ZERO));
        }
        Operation last = operations.get(length - 1);
        if (length > 1 && oneIn(3)) {
            operations.set(length - 1, last.withMaxWait(last.minWait().add(between(0, 1))));
        }
        return new Route(operations);
    }

    private BigDecimal weight() {
        return new BigDecimal(List.of("1", "1", "2", "3", "0.5", "0").get(random.nextInt(6)));
    }

    private BigDecimal between(int least, int most) {
        return BigDecimal.valueOf(random.nextInt(least, most + 1));
    }

    private boolean oneIn(int cases) {
        return random.nextInt(cases) == 0;
    }
}
