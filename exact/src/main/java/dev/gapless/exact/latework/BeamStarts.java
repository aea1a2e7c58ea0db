package dev.gapless.exact.latework;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.StartBuilder;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds schedules for late work by a {@link PricedBeam} as wide as the effort. The prices are computed once. */
public final class BeamStarts implements StartBuilder<ShopSolution> {
    /**
     * A narrower beam does worse than annealing has done by then, and easy shops are solved before prices are needed.
     */
    private static final int NARROWEST = 100;

    /** A level costs jobs² for each state, so larger shops are left to annealing. */
    private static final long MAX_JOBS_TIMES_OPERATIONS = 300_000;

    private static final long MAX_TABLE_ENTRIES = 4_000_000;
    private static final long MAX_STEPS_KEPT = 8_000_000;

    private final Shop shop;
    private final AtomicBoolean pricing = new AtomicBoolean();
    private volatile @Nullable SlotPrices prices;

    public BeamStarts(Shop shop) {
        this.shop = Grid.supported(shop);
    }

    @Override
    public Optional<ShopSolution> build(int effort, Run<ShopSolution> run) {
        if (effort < NARROWEST || (long) shop.jobs() * shop.operations() > MAX_JOBS_TIMES_OPERATIONS) {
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
        return new PricedBeam(shop, run.best().orElseThrow(), known).search(width, run::stopped);
    }

    private long tableEntries(long width) {
        return IntStream.range(0, shop.operations())
                .mapToLong(op -> CostsToGo.slotsBefore(shop, shop.jobOf(op), width))
                .sum();
    }
}
