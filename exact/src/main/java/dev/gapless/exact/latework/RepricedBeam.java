package dev.gapless.exact.latework;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Keeps the beginning of a schedule and builds the rest anew. The prices are adjusted to that beginning first, since
 * those of the whole shop mislead a {@link PricedBeam} more the further it gets.
 */
final class RepricedBeam {
    private static final int STEPS = 100;
    private static final double FIRST_STEP_SIZE = 0.3;
    private static final double LEAST_SHARE = 0.2;
    private static final int PATIENCE = 5;

    private final Grid grid;
    private final Shop shop;
    private final SlotPrices start;
    private final PriceAscent ascent;

    /** The prices are those of the whole shop on the same grid. */
    RepricedBeam(Grid grid, SlotPrices start) {
        this.grid = grid;
        this.start = start;
        shop = grid.shop;
        ascent = new PriceAscent(grid, new JobPaths(grid));
    }

    /** A schedule that is drawn to the given one's starts before a time, unless it is stopped first. */
    Optional<ShopSolution> search(ShopSolution kept, long until, int width, BooleanSupplier stop) {
        OptionWindows windows = beginning(kept, until);
        for (int machine = 0; machine < shop.machines(); machine++) {
            System.arraycopy(start.prices()[machine], 0, ascent.prices()[machine], 0, grid.slots);
        }
        ascent.begin(windows, FIRST_STEP_SIZE);
        long aim = (long) (Effort.typicalCost(shop) * (double) grid.scale);
        for (int step = 0; step < STEPS; step++) {
            if (stop.getAsBoolean()) {
                return Optional.empty();
            }
            ascent.step(ascent.bound() + aim, LEAST_SHARE, PATIENCE);
            if (step >= STEPS / 2) {
                ascent.addToMean();
            }
        }
        ascent.tryMean();
        SlotPrices prices = new SlotPrices(grid.unscaled(ascent.bound()), grid.width, grid.scale, ascent.prices());
        return new PricedBeam(shop, kept, prices, windows).search(width, stop);
    }

    private OptionWindows beginning(ShopSolution kept, long until) {
        OptionWindows windows = new OptionWindows(grid);
        for (int op = 0; op < shop.operations(); op++) {
            if (kept.runs(op) && kept.start()[op] < Math.min(until, grid.due[shop.jobOf(op)])) {
                windows.require(shop, op);
                for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                    windows.close(option);
                }
                windows.first[kept.option()[op]] = grid.slot(kept.start()[op]);
                windows.last[kept.option()[op]] = grid.slot(kept.start()[op]);
            }
        }
        return windows;
    }
}
