package dev.gapless.heuristics.shop.swarm;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.heuristics.search.SwarmUpdate;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The outer, binary particle: each job's route in as few bits as can number its routes. */
final class RouteParticle {
    private final Shop shop;
    private final SplittableRandom random;
    private final double[][] velocity;

    /** Each job's route, counting from its first. */
    private final int[] position;

    private int[] best;

    RouteParticle(Shop shop, SplittableRandom random) {
        this.shop = shop;
        this.random = random;
        velocity = new double[shop.jobs()][];
        position = new int[shop.jobs()];
        for (int job = 0; job < position.length; job++) {
            int bits = Integer.SIZE - Integer.numberOfLeadingZeros(routes(job) - 1);
            position[job] = random.nextInt(1 << bits) % routes(job);
            velocity[job] = new double[bits];
            Arrays.setAll(velocity[job], bit -> 4 * random.nextDouble() - 0.5);
        }
        best = position.clone();
    }

    void rememberAsBest() {
        best = position.clone();
    }

    void move(SwarmUpdate update) {
        for (int job = 0; job < position.length; job++) {
            int pattern = 0;
            for (int bit = 0; bit < velocity[job].length; bit++) {
                int toBest = ((best[job] >> bit) & 1) - ((position[job] >> bit) & 1);
                velocity[job][bit] = update.velocity(velocity[job][bit], toBest, 0, random);
                if (random.nextDouble() < 1 / (1 + StrictMath.exp(-velocity[job][bit]))) {
                    pattern |= 1 << bit;
                }
            }
            position[job] = pattern % routes(job);
        }
    }

    /** Each operation's only option, or {@link ShopSolution#SKIPPED} off the current routes. */
    int[] options() {
        int[] option = new int[shop.operations()];
        Arrays.setAll(option, op -> {
            int job = shop.jobOf(op);
            return shop.routeOf(op) == shop.firstRoute(job) + position[job]
                    ? shop.firstOption(op)
                    : ShopSolution.SKIPPED;
        });
        return option;
    }

    private int routes(int job) {
        return shop.endRoute(job) - shop.firstRoute(job);
    }
}
