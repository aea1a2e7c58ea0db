package dev.gapless.toolkit.front;

import dev.gapless.core.Criterion;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.ParetoArchive;
import dev.gapless.exact.shop.LearningSearch;
import dev.gapless.exact.shop.MachineWeights;
import dev.gapless.heuristics.shop.ShopConstruction;
import dev.gapless.heuristics.shop.ShopLocalSearch;
import dev.gapless.heuristics.shop.tabu.ShopTabuSearch;
import dev.gapless.toolkit.Catalogue;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Local searches under ever new weights, the extreme ones first, which fill an archive over its whole range.
 * Thread-safe.
 */
final class WeightSweep {
    /** The first searches favour one criterion each. */
    static final int EXTREMES = 3;

    private static final int HEAVY = 1000;

    /** Weights stay within what an objective takes, and costs within what a shop takes. */
    private static final long MAX_WEIGHT = 1_000_000_000;

    private static final long MAX_COST = 1L << 58;

    private final Scalarisations scalarisations;
    private final ParetoArchive archive;
    private final ShopLocalSearch general = new ShopLocalSearch();
    private final AtomicInteger searches = new AtomicInteger();

    WeightSweep(Scalarisations scalarisations, ParetoArchive archive) {
        this.scalarisations = scalarisations;
        this.archive = archive;
    }

    /** Why local search cannot take the shop or its criteria, if it cannot. */
    Optional<String> refusal() {
        return scalarisations.classic() ? Optional.empty() : Catalogue.refusal(general, scalarisations.even());
    }

    /** Gives the archive a point at once, where one is easily had. */
    void construct(Shop shop) {
        if (scalarisations.classic()) {
            archive.add(ShopConstruction.of(shop));
        } else {
            LearningSearch.anySchedule(shop).ifPresent(archive::add);
        }
    }

    /** One search of so many steps, from the member that is best under its weights. */
    void search(long steps, Run<?> whole) {
        int number = searches.getAndIncrement();
        SplittableRandom random = new SplittableRandom(whole.settings().seed() * HEAVY + number);
        Map<Criterion, Long> weights = weights(number, random);
        Shop weighted = scalarisations.weighted(criterion -> weights.getOrDefault(criterion, 0L));
        Run<ShopSolution> run = Scalarisations.subRun(weighted, whole, random.nextLong(), steps);
        if (scalarisations.classic()) {
            run.offer(ShopConstruction.of(weighted));
        }
        archive.members().stream()
                .min(Comparator.comparingLong(member -> weighted.objective().terms().stream()
                        .mapToLong(term -> term.weight() * member.terms().get(term.criterion()))
                        .sum()))
                .ifPresent(member -> run.offer(member.solution()));
        run.bound(new MachineWeights(weighted).bound());
        if (scalarisations.classic()) {
            ShopTabuSearch.search(weighted, run, archive);
        } else if (Catalogue.refusal(general, weighted).isEmpty()) {
            general.solve(weighted, run);
        }
        run.best().ifPresent(archive::add);
    }

    private Map<Criterion, Long> weights(int number, SplittableRandom random) {
        long most = Math.min(
                MAX_WEIGHT,
                MAX_COST / Math.max(1, scalarisations.even().objective().ceiling()));
        Map<Criterion, Long> weights = new EnumMap<>(Criterion.class);
        for (Criterion criterion : archive.criteria()) {
            double emphasis = number < EXTREMES
                    ? (number == scalarisations.terms().indexOf(criterion) ? HEAVY : 1)
                    : Math.pow(100, random.nextDouble());
            weights.put(criterion, Math.max(1, Math.min(most, Math.round(emphasis * scale(criterion)))));
        }
        return weights;
    }

    /** What makes a criterion's spread as wide as the widest: a count of jobs would vanish beside a sum of times. */
    private double scale(Criterion criterion) {
        return scalarisations.onLoads()
                ? 1
                : archive.criteria().stream().mapToDouble(this::spread).max().orElseThrow() / spread(criterion);
    }

    /** The range of the known values in the user's unit, and at least a tick. */
    private double spread(Criterion criterion) {
        LongSummaryStatistics known = archive.members().stream()
                .mapToLong(member -> member.terms().get(criterion))
                .summaryStatistics();
        long ticks = known.getCount() == 0 ? 1 : Math.max(1, known.getMax() - known.getMin());
        return scalarisations.unit(criterion).amount(ticks).doubleValue();
    }
}
