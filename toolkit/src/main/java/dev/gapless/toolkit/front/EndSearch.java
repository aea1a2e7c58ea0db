package dev.gapless.toolkit.front;

import dev.gapless.core.Basis;
import dev.gapless.core.Criterion;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.ParetoArchive;
import dev.gapless.core.search.Totals;
import dev.gapless.exact.shop.Bottlenecks;
import dev.gapless.heuristics.shop.tabu.ShopTabuSearch;
import java.util.Collections;
import java.util.Comparator;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Searches for the two hard ends of a front, the least max workload and the least makespan. Among hundreds of zones,
 * theirs would get too little time. A front that is soon complete never comes here. Thread-safe.
 */
final class EndSearch {
    private static final double START_SECONDS = 3;
    private static final int FEW_ZONES = 12;
    /** Of the time of all threads, of which it takes one at most. */
    private static final double SHARE = 0.25;

    private static final double ASSIGNMENT_SECONDS = 5;
    private static final long FIRST_STEPS_PER_OPERATION = 1000;
    private static final int LAST_DOUBLING = 10;

    private final Scalarisations scalarisations;
    private final ParetoArchive archive;
    private final SearchRegion region;
    private final ZoneSolver zones;
    private final long began = System.nanoTime();
    private final ReentrantLock turn = new ReentrantLock();
    private double spent;
    private int rounds;
    private int shortenings;

    EndSearch(Scalarisations scalarisations, ParetoArchive archive, SearchRegion region, ZoneSolver zones) {
        this.scalarisations = scalarisations;
        this.archive = archive;
        this.region = region;
        this.zones = zones;
    }

    /** Makes one search, if the ends have had less than their share of the time. */
    void searchIfDue(Run<ShopSolution> run) {
        if (!scalarisations.classic() || !turn.tryLock()) {
            return;
        }
        try {
            double now = seconds();
            if (spent < SHARE * run.settings().threads() * (now - START_SECONDS) && region.openZones() > FEW_ZONES) {
                search(run.until(region::complete));
                spent += seconds() - now;
            }
        } finally {
            turn.unlock();
        }
    }

    private void search(Run<ShopSolution> run) {
        if (rounds == 0) {
            region.refute(
                    Totals.UNLIMITED.with(Criterion.MAKESPAN, Bottlenecks.makespan(scalarisations.even()) - 1),
                    Basis.OWN_CODE);
        }
        if (rounds == 0 && isOpen(Criterion.MAX_WORKLOAD)) {
            zones.balance(run.within(ASSIGNMENT_SECONDS));
        } else if (isOpen(Criterion.MAKESPAN)) {
            shorten(run);
        }
        rounds++;
    }

    /** Each round is twice as long as the last, since the tabu search's pool pays only in a long one. */
    private void shorten(Run<ShopSolution> run) {
        Shop shop = scalarisations.weighted(1, 0, 0);
        long steps = (FIRST_STEPS_PER_OPERATION * shop.operations()) << Math.min(shortenings++, LAST_DOUBLING);
        Run<ShopSolution> own = Scalarisations.subRun(
                        shop,
                        run.until(() -> !isOpen(Criterion.MAKESPAN)),
                        run.settings().seed() + rounds,
                        steps)
                .within(Math.max(
                        START_SECONDS,
                        run.secondsLeft() * SHARE * run.settings().threads()));
        own.offer(least(Criterion.MAKESPAN).solution());
        ShopTabuSearch.search(shop, own, archive);
        own.best().ifPresent(archive::add);
    }

    private boolean isOpen(Criterion criterion) {
        return archive.criteria().contains(criterion)
                && !region.isEmpty(Totals.UNLIMITED.below(least(criterion).terms(), criterion));
    }

    private ParetoArchive.Member least(Criterion criterion) {
        return Collections.min(
                archive.members(),
                Comparator.comparingLong(member -> member.terms().get(criterion)));
    }

    private double seconds() {
        return (double) (System.nanoTime() - began) / 1e9;
    }
}
