package dev.gapless.exact.learning;

import org.jspecify.annotations.Nullable;

/**
 * Picks the Boolean to branch on by its activity, weighted by how much both of its values would cost. For the order of
 * two tasks that is the product of the shares of their windows that each would lose by going second, or of what {@link
 * DelayCosts} says that they would. Under a sum of job costs windows are wide, and activity alone often picks an order
 * that the earliest starts already have. A pick takes time in the number of undecided Booleans.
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

    private final Emphasis emphasis;
    private final double mostWeight;
    private final int[] candidates;

    /** Where the candidates begin. Those that were undecided on each level come first. */
    private final int[] open;

    private final LongList openByLevel = new LongList();
    private final Activities activities;
    private final @Nullable DelayCosts delayCosts;

    Contention(Model model, Emphasis emphasis, Activities activities, @Nullable DelayCosts delayCosts) {
        this.delayCosts = delayCosts;
        this.activities = activities;
        this.emphasis = emphasis;
        leastShare = emphasis.leastShare();
        mostWeight = (1 + leastShare) * (1 + leastShare);
        candidates = new int[WIDTH * (model.decisions.size + model.lazyDecisions.size)];
        open = new int[candidates.length / WIDTH];
        openByLevel.add(open.length);
        for (int rank = 0; rank < open.length; rank++) {
            open[rank] = WIDTH * rank;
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
    int pick(int[] bound, int level) {
        if (delayCosts != null) {
            delayCosts.look();
        }
        double best = 0;
        int picked = Trail.NONE;
        for (int rank = dropDecided(bound, level) - 1; rank >= 0; rank--) {
            int at = open[rank];
            int view = candidates[at + VIEW];
            double score = candidates[at + FIRST] == Trail.NONE
                    ? activities.of(view) * emphasis.choiceWeight()
                    : score(at, bound, best);
            if (score > best) {
                best = score;
                picked = view;
            }
        }
        return picked;
    }

    /** Counts the undecided candidates, which are among those of the level below, and moves them to the front. */
    private int dropDecided(int[] bound, int level) {
        int before = (int) openByLevel.items[Math.max(0, Math.min(level, openByLevel.size) - 1)];
        int count = 0;
        for (int rank = 0; rank < before; rank++) {
            int at = open[rank];
            int view = candidates[at + VIEW];
            open[rank] = open[count];
            open[count] = at;
            count -= (bound[view] + bound[view ^ 1]) >> 31;
        }
        openByLevel.size = Math.min(level, openByLevel.size);
        while (openByLevel.size < level) {
            openByLevel.add(before);
        }
        openByLevel.add(count);
        return count;
    }

    /** An order's score, or 0 if it cannot pass the best so far. */
    private double score(int at, int[] bound, double best) {
        int first = candidates[at + FIRST];
        int second = candidates[at + SECOND];
        double activity = activities.of(candidates[at + VIEW])
                + emphasis.startActivity() * Math.sqrt(activities.of(first) * activities.of(second));
        if (activity * mostWeight <= best) {
            return 0;
        }
        int forwardGap = candidates[at + FORWARD_GAP];
        int backwardGap = candidates[at + BACKWARD_GAP];
        if (emphasis.narrowWindows()) {
            double both = 2.0 - bound[first] - bound[first ^ 1] - bound[second] - bound[second ^ 1];
            return activity
                    * (leastShare + lostStarts(first, second, forwardGap, bound) / both)
                    * (leastShare + lostStarts(second, first, backwardGap, bound) / both);
        }
        return activity * lostShare(first, second, forwardGap, bound) * lostShare(second, first, backwardGap, bound);
    }

    /** The follower's earliest starts and the leader's latest that an order would rule out. */
    private static int lostStarts(int leader, int follower, int gap, int[] bound) {
        return Math.max(0, bound[leader] + gap - bound[follower])
                + Math.max(0, bound[follower ^ 1] + gap - bound[leader ^ 1]);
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
