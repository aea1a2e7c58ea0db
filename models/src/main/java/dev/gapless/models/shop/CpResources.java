package dev.gapless.models.shop;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import dev.gapless.core.RefusedException;
import dev.gapless.core.problem.Resources;
import dev.gapless.core.problem.Shop;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Shared resources in a CP model. */
final class CpResources {
    /** CP-SAT reasons about amount × time in 64 bits. */
    private static final double MAX_ENERGY = 0x1p62;

    private CpResources() {}

    /** At every time, Σ amount over the operations under way ≤ the capacity. */
    static void add(Shop shop, CpModel model, ShopIntervals intervals) {
        Resources resources = shop.resources();
        for (int resource = 0; resource < resources.count(); resource++) {
            requireEnergyFits(shop, intervals, resource);
            CumulativeConstraint held = model.addCumulative(resources.capacity(resource));
            for (int op : resources.users(resource)) {
                long amount = resources.amount(op, resource);
                if (shop.shortest(op) > 0) {
                    held.addDemand(intervals.span(op), amount);
                } else {
                    IntStream.range(shop.firstOption(op), shop.endOption(op))
                            .filter(option -> shop.duration(option) > 0)
                            .forEach(option -> held.addDemand(intervals.interval(option), amount));
                }
            }
        }
    }

    private static void requireEnergyFits(Shop shop, ShopIntervals intervals, int resource) {
        double energy = Arrays.stream(shop.resources().users(resource))
                .mapToDouble(op -> (double) shop.resources().capacity(resource) * (double) intervals.latestEnd(op))
                .sum();
        if (energy > MAX_ENERGY) {
            throw new RefusedException("a resource's capacity times the horizon is too large for CP-SAT's 64-bit sums."
                    + " Round the times or amounts to a coarser step");
        }
    }
}
