package dev.gapless.exact.learning;

import org.jspecify.annotations.Nullable;

/**
 * Picks the Boolean to branch on by its activity, weighted by how much both of its values would cost. For the order of
 * two tasks that is the product of the shares of their windows that each would lose by going second, or of what {@link
 * DelayCosts} says that they would. Under a sum of job costs windows are wide, and activity alone often picks an order
 * that the earliest starts already have. A pick takes time in the number of Booleans.
 */
final class Contention {

    // A candidate is five ints. One that is no order has NONE for its first start.
    private static final int VIEW = 0;
    private static final int FIRST = 1;
    private static final int SECOND = 2;
    private static final int FORWARD_GAP = 3;
    private static final int BACKWARD_GAP = 4;
    private static final int WIDTH = 5;

    /** Added to each share, so that an order which costs nothing one way still counts for something. */
    private final double leastShare;

    private final double mostWeight;
    private final int[] candidates;
    private final Activities activities;
    private final @Nullable DelayCosts delayCosts;

    Contention(Model model, Activities activities, @Nullable DelayCosts delayCosts) {
        this.delayCosts = delayCosts;
        this.activities = activities;
        leastShare = model.leastShare;
        mostWeight = (1 + leastShare) * (1 + leastShare);
        candidates = new int[WIDTH * (model.decisions.size + model.lazyDecisions.size)];
        for (int rank = 0; rank < candidates.length / WIDTH; rank++) {
            int lazy = rank - model.decisions.size;
            int view = (int) (lazy < 0 ? model.decisions.items[rank] : model.lazyDecisions.items[lazy]);
            Model.Order order = model.orders.get(view);
            int[] candidate = order == null
                    ? new int[] {view, Trail.NONE, 0, 0, 0}
                    : new int[] {view, order.first(), order.second(), order.forwardGap(), order.backwardGap()};
            System.arraycopy(candidate, 0, candidates, WIDTH * rank, WIDTH);
        }
    }

    /** The view of an undecided Boolean of some activity, or {@link Trail#NONE}. */
    int pick(int[] bound) {
        if (delayCosts != null) {
            delayCosts.look();
        }
        double best = 0;
        int picked = Trail.NONE;
        for (int at = 0; at < candidates.length; at += WIDTH) {
            int view = candidates[at + VIEW];
            if (bound[view] + bound[view ^ 1] < 0 && activities.of(view) * mostWeight > best) {
                double weight = candidates[at + FIRST] == Trail.NONE ? leastShare * leastShare : contention(at, bound);
                double score = activities.of(view) * weight;
                if (score > best) {
                    best = score;
                    picked = view;
                }
            }
        }
        return picked;
    }

    private double contention(int at, int[] bound) {
        int first = candidates[at + FIRST];
        int second = candidates[at + SECOND];
        return lostShare(first, second, candidates[at + FORWARD_GAP], bound)
                * lostShare(second, first, candidates[at + BACKWARD_GAP], bound);
    }

    private double lostShare(int leader, int follower, int gap, int[] bound) {
        int delay = bound[leader] + gap - bound[follower];
        if (delay <= 0) {
            return leastShare;
        }
        if (delayCosts != null) {
            return leastShare + delayCosts.share(follower, bound[leader] + gap);
        }
        int window = 1 - bound[follower] - bound[follower ^ 1];
        return leastShare + (double) Math.min(delay, window) / window;
    }
}
