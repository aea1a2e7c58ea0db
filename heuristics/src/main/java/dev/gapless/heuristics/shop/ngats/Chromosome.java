package dev.gapless.heuristics.shop.ngats;

import dev.gapless.core.problem.Shop;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A member of the population.
 *
 * @param position each operation's place in the plan's order
 */
record Chromosome(TimedOrder plan, int[] position) {
    /** Decodes a chromosome: a job's k-th appearance in the list stands for its k-th operation. */
    static Chromosome of(int[] option, int[] jobList, Evaluator evaluator) {
        Shop shop = evaluator.shop();
        int[] next = new int[shop.jobs()];
        Arrays.setAll(next, job -> shop.firstOperation(shop.firstRoute(job)));
        int[] order = new int[jobList.length];
        int[] position = new int[jobList.length];
        for (int place = 0; place < order.length; place++) {
            order[place] = next[jobList[place]]++;
            position[order[place]] = place;
        }
        return new Chromosome(evaluator.evaluate(option, order), position);
    }

    long cost() {
        return plan.cost();
    }

    int[] jobList(Shop shop) {
        return Arrays.stream(plan.order()).map(shop::jobOf).toArray();
    }

    /** 1 for each operation in another position, and the number of jobs for each on another machine. */
    long distance(Chromosome other, Shop shop) {
        return differences(position, other.position)
                + (long) shop.jobs() * differences(plan.option(), other.plan.option());
    }

    static long greatestDistance(Shop shop) {
        long flexible = IntStream.range(0, shop.operations())
                .filter(op -> shop.endOption(op) - shop.firstOption(op) > 1)
                .count();
        return shop.operations() + shop.jobs() * flexible;
    }

    private static int differences(int[] one, int[] other) {
        int count = 0;
        for (int index = 0; index < one.length; index++) {
            // Without a branch, which would be mispredicted half the time.
            count += -(one[index] ^ other[index]) >>> 31;
        }
        return count;
    }
}
