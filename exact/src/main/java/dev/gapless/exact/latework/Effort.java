package dev.gapless.exact.latework;

import dev.gapless.core.problem.Shop;
import java.util.stream.IntStream;

/**
 * What a node is worth. Near a proof, nodes are cheap and many. Far from one, only the lowest bound counts, and that
 * rises faster with better prices and better divisions.
 */
enum Effort {
    NEAR(24, 18, 0.2, 1),
    FAR(36, 30, 0.15, 24);

    /** A gap of more than so many typical operations is far. */
    private static final int FAR_GAP = 4;

    /** With no more operations to schedule, any gap may soon close. */
    private static final int PROVABLE_OPERATIONS = 120;

    /** The trials at a depth, as a share of those just above. Fewer nodes lie below each division there. */
    private static final double TRIALS_KEPT = 0.67;

    /** Of the ascent. The prices of the later half are averaged. */
    final int steps;

    /** How many of the last steps' paths guide the division. */
    final int sampledSteps;

    /** The weight of the newest overuse in a step's direction. */
    final double leastShare;

    private final int rootTrials;

    Effort(int steps, int sampledSteps, double leastShare, int rootTrials) {
        this.steps = steps;
        this.sampledSteps = sampledSteps;
        this.leastShare = leastShare;
        this.rootTrials = rootTrials;
    }

    /** How many divisions of a node are tried. */
    int trials(int depth) {
        return (int) Math.max(1, rootTrials * Math.pow(TRIALS_KEPT, depth));
    }

    /** In ticks of cost, and infinite for a small shop. */
    static double farGap(Shop shop) {
        boolean small = (long) shop.operations() * shop.jobs() / shop.routes() <= PROVABLE_OPERATIONS;
        return small ? Double.POSITIVE_INFINITY : FAR_GAP * typicalCost(shop);
    }

    /** What an operation costs on average if it is wholly late. */
    static double typicalCost(Shop shop) {
        return IntStream.range(0, shop.operations())
                .mapToDouble(op -> (double) shop.weight(shop.jobOf(op)) * (double) shop.shortest(op))
                .average()
                .orElseThrow();
    }
}
