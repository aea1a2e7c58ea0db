package dev.gapless.toolkit.front;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.ParetoArchive;
import dev.gapless.heuristics.shop.ngats.Ngats;
import dev.gapless.toolkit.Catalogue;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The methods of {@code front}. They report to an archive; their run only carries the time limit and the settings. */
final class FrontMethods {
    /** Searches that seed the exact method, and that share a heuristic's iterations. */
    private static final int SEEDING_SEARCHES = 10;

    private static final long SEEDING_STEPS_PER_OPERATION = 30;
    private static final long MOST_SEEDING_STEPS = 10_000;
    private static final long IDLE_NANOS = 1_000_000;

    private final Scalarisations scalarisations;
    private final ParetoArchive archive;
    private final SearchRegion region;
    private final WeightSweep sweep;

    FrontMethods(Scalarisations scalarisations, ParetoArchive archive, SearchRegion region) {
        this.scalarisations = scalarisations;
        this.archive = archive;
        this.region = region;
        sweep = new WeightSweep(scalarisations, archive);
    }

    Catalogue catalogue() {
        return new Catalogue(List.of(
                new Named(
                        MethodInfo.exact("auto", "Searches every zone that no known point dominates."),
                        () -> sweep.refusal().flatMap(unused -> ZoneSolver.refusal(scalarisations)),
                        this::prove),
                new Named(
                        MethodInfo.heuristic("local-search", "Local searches under many weights."),
                        sweep::refusal,
                        this::sweep),
                new Ngats(archive)));
    }

    private record Named(MethodInfo bare, Supplier<Optional<String>> obstacle, BiConsumer<Shop, Run<ShopSolution>> body)
            implements Method<Shop, ShopSolution> {
        @Override
        public MethodInfo info() {
            return bare.supporting(Support.GENERAL);
        }

        @Override
        public Class<Shop> problemType() {
            return Shop.class;
        }

        @Override
        public Optional<String> refusal(Shop shop) {
            return obstacle.get();
        }

        @Override
        public void solve(Shop shop, Run<ShopSolution> run) {
            body.accept(shop, run);
        }
    }

    private void sweep(Shop shop, Run<ShopSolution> run) {
        sweep.construct(shop);
        Long iterations = run.settings().iterations();
        AtomicInteger begun = new AtomicInteger();
        onEveryThread(run, part -> {
            for (int number = begun.getAndIncrement();
                    !part.stopped() && (iterations == null || number < SEEDING_SEARCHES);
                    number = begun.getAndIncrement()) {
                sweep.search(
                        iterations == null
                                ? seedingSteps(shop) * (1 + number / SEEDING_SEARCHES)
                                : Math.max(1, iterations / SEEDING_SEARCHES),
                        part);
            }
        });
    }

    private void prove(Shop shop, Run<ShopSolution> whole) {
        Optional<String> unprovable = ZoneSolver.refusal(scalarisations);
        if (unprovable.isPresent()) {
            whole.note("this front comes from local search alone, since clause learning cannot take the shop: "
                    + unprovable.get() + ".");
            sweep(shop, whole);
            return;
        }
        sweep.construct(shop);
        // Seeding comes first, within a third of the time, so that a front cut short still spans the whole range.
        double slice =
                whole.secondsLeft() / 3 / SEEDING_SEARCHES * whole.settings().threads();
        AtomicInteger begun = new AtomicInteger();
        boolean sweeping = sweep.refusal().isEmpty();
        onEveryThread(whole, part -> {
            while (sweeping && begun.getAndIncrement() < SEEDING_SEARCHES && !part.stopped()) {
                sweep.search(seedingSteps(shop), part.within(slice));
            }
        });
        if (whole.stopped()) {
            return;
        }
        ZoneSolver solver = new ZoneSolver(scalarisations, archive, region);
        EndSearch ends = new EndSearch(scalarisations, archive, region, solver);
        onEveryThread(whole, part -> {
            while (!part.stopped() && !region.complete()) {
                ends.searchIfDue(part);
                Optional<SearchRegion.Task> task = region.take();
                task.ifPresent(taken -> {
                    solver.attempt(taken, part);
                    region.release(taken);
                });
                if (!sweeping) {
                    LockSupport.parkNanos(task.isEmpty() ? IDLE_NANOS : 0);
                } else if (task.isEmpty()
                        || (task.get().attempt() > 0 && region.isOpen(task.get().zone()))) {
                    // A zone that resists may hold a schedule that local search finds sooner.
                    sweep.search(
                            seedingSteps(shop)
                                    * (1 + task.map(SearchRegion.Task::attempt).orElse(0)),
                            part.until(region::complete));
                }
            }
        });
    }

    /** A step of the general search is hundreds of moves, so it gets fewer than tabu search. */
    private long seedingSteps(Shop shop) {
        long perOperation = scalarisations.classic() ? SEEDING_STEPS_PER_OPERATION : 2;
        return Math.min(MOST_SEEDING_STEPS, perOperation * shop.operations());
    }

    private static void onEveryThread(Run<ShopSolution> run, Consumer<Run<ShopSolution>> work) {
        run.together(Collections.nCopies(run.settings().threads(), work));
    }
}
