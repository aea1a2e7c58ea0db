package dev.gapless.toolkit.front;

import dev.gapless.core.Criterion;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.ParetoArchive;
import dev.gapless.exact.shop.MachineWeights;
import dev.gapless.heuristics.shop.ShopConstruction;
import dev.gapless.heuristics.shop.tabu.ShopTabuSearch;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Tabu searches under ever new weights, the extreme ones first, which fill an archive over its whole range.
 * Thread-safe.
 */
final class WeightSweep {
    /** The first searches favour one criterion each. */
    static final int EXTREMES = 3;

    private static final int HEAVY = 1000;

    private final Scalarisations scalarisations;
    private final ParetoArchive archive;
    private final AtomicInteger searches = new AtomicInteger();

    WeightSweep(Scalarisations scalarisations, ParetoArchive archive) {
        this.scalarisations = scalarisations;
        this.archive = archive;
    }

    /** One search of so many steps, from the member that is best under its weights. */
    void search(long steps, Run<?> whole) {
        int number = searches.getAndIncrement();
        SplittableRandom random = new SplittableRandom(whole.settings().seed() * HEAVY + number);
        long[] weights = new long[Criterion.LOADS.size()];
        for (Criterion criterion : archive.criteria()) {
            int index = Criterion.LOADS.indexOf(criterion);
            weights[index] =
                    number < EXTREMES ? (number == index ? HEAVY : 1) : Math.round(Math.pow(100, random.nextDouble()));
        }
        Shop weighted = scalarisations.weighted(weights[0], weights[1], weights[2]);
        Run<ShopSolution> run = Scalarisations.subRun(weighted, whole, random.nextLong(), steps);
        run.offer(ShopConstruction.of(weighted));
        archive.members().stream()
                .min(Comparator.comparingLong(member -> weighted.costs()
                        .weigh(
                                member.terms().makespan(),
                                member.terms().maxWorkload(),
                                member.terms().totalWorkload())))
                .ifPresent(member -> run.offer(member.solution()));
        run.bound(new MachineWeights(weighted).bound());
        ShopTabuSearch.search(weighted, run, archive);
        archive.add(run.best().orElseThrow());
    }
}
