package dev.gapless.exact.learning;

/**
 * How {@link Contention} weighs the Booleans.
 *
 * @param leastShare added to each share of a window; the larger it is, the less contention counts
 * @param choiceWeight the weight of a Boolean that is no order, beside the product of an order's two shares
 * @param startActivity how much the activity of its two starts adds to an order's own
 * @param narrowWindows whether latest starts say as much as earliest ones, as they do under a makespan
 * @param contrary whether every other engine of a pool takes the opposite branch first. The engines pick much the same
 *     Booleans, so they then divide the work, and each needs the other's long clauses too.
 */
public record Emphasis(
        double leastShare, double choiceWeight, double startActivity, boolean narrowWindows, boolean contrary) {}
