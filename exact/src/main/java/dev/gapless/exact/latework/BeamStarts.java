package dev.gapless.exact.latework;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.StartBuilder;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds schedules by a {@link PricedBeam} as wide as the effort, or by narrower {@link RepricedBeam}s. */
public final class BeamStarts implements StartBuilder<ShopSolution> {
    /**
     * A narrower beam does worse than annealing has done by then, and easy shops are solved before prices are needed.
     */
    private static final int NARROWEST = 100;

    /** A level costs jobs² for each state, so larger shops are left to annealing. */
    private static final long MAX_JOBS_TIMES_OPERATIONS = 300_000;

    private static final long MAX_TABLE_ENTRIES = 4_000_000;
    private static final long MAX_STEPS_KEPT = 8_000_000;

    private static final long MAX_REPRICED_BYTES = 10_000_000;

    // Repriced beams share the effort, and each keeps up to this share of the time before the last due date.
    private static final int MOST_BEAMS = 12;
    private static final int USUAL_WIDTH = 300;
    private static final double LONGEST_KEPT = 0.4;

    private final Shop shop;
    private final AtomicBoolean pricing = new AtomicBoolean();
    private volatile @Nullable SlotPrices prices;

    public BeamStarts(Shop shop) {
        this.shop = Grid.supported(shop);
    }

    @Override
    public Optional<ShopSolution> build(int effort, Run<ShopSolution> run) {
        if (effort < NARROWEST || !fits(shop)) {
            return Optional.empty();
        }
        if (!pricing.getAndSet(true)) {
            prices = SlotPrices.compute(shop, run);
        }
        SlotPrices known = prices;
        if (known == null || tableEntries(known.width()) > MAX_TABLE_ENTRIES) {
            return Optional.empty();
        }
        int width = (int) Math.min(effort, MAX_STEPS_KEPT / (shop.operations() + 8L * shop.jobs()));
        ShopSolution best = run.best().orElseThrow();
        Grid grid = new Grid(shop);
        SplittableRandom random = new SplittableRandom(run.settings().seed() + effort);
        if (grid.tableBytes > MAX_REPRICED_BYTES || random.nextInt(3) == 0) {
            return new PricedBeam(shop, best, known, new OptionWindows(grid)).search(width, run::stopped);
        }
        RepricedBeam beam = new RepricedBeam(grid, known);
        int beams = Math.min(MOST_BEAMS, 1 + width / USUAL_WIDTH);
        return random.doubles(beams, 0, LONGEST_KEPT * (double) (grid.slots * grid.width))
                .mapToObj(until -> beam.search(best, (long) until, width / beams, run::stopped))
                .flatMap(Optional::stream)
                .min(Comparator.comparingLong(shop::cost));
    }

    /** Whether a beam is quick enough to be of use. */
    static boolean fits(Shop shop) {
        return (long) shop.jobs() * shop.operations() <= MAX_JOBS_TIMES_OPERATIONS;
    }

    private long tableEntries(long width) {
        return IntStream.range(0, shop.operations())
                .mapToLong(op -> CostsToGo.slotsBefore(shop, shop.jobOf(op), width))
                .sum();
    }
}
