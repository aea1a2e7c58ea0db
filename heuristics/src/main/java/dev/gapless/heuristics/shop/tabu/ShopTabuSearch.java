package dev.gapless.heuristics.shop.tabu;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.ParetoArchive;
import dev.gapless.heuristics.shop.ShopConstruction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Tabu search with path relinking, after Peng, Lü and Cheng (2015), for the makespan and the weighted objective. Each
 * thread walks from one member of a shared pool towards another, improves the schedule it arrives at, and returns it.
 */
public final class ShopTabuSearch {
    /** Up to so many nodes, a newcomer's order is random. A larger shop could not recover from that in good time. */
    private static final double FULLY_SHUFFLED = 600;

    private final FixedStructure structure;
    private final ElitePool pool;
    private final SplittableRandom random;
    private final StepBudget effort;
    private final ShopGraph graph;
    private final CriticalPathSearch tabu;
    private final AssignmentSearch assignments;
    private final Relinking relinking;

    private ShopTabuSearch(FixedStructure structure, ElitePool pool, SplittableRandom random, StepBudget effort) {
        this.structure = structure;
        this.pool = pool;
        this.random = random;
        this.effort = effort;
        graph = new ShopGraph(structure);
        tabu = new CriticalPathSearch(graph, random);
        assignments = new AssignmentSearch(graph, tabu, random);
        relinking = new Relinking(graph, random);
    }

    /**
     * Improves on the run's best schedule, or on a constructed one, until the run stops or each thread has taken the
     * settings' number of steps. It proves nothing, and does not apply to late work.
     */
    public static void search(Shop shop, Run<ShopSolution> run) {
        search(shop, run, null);
    }

    /** The same, adding the non-dominated schedules that it meets to the archive. */
    public static void search(Shop shop, Run<ShopSolution> run, @Nullable ParetoArchive archive) {
        Support.LOADS.require(shop.features(), "the tabu search");
        if (run.best().isEmpty()) {
            run.offer(ShopConstruction.of(shop));
        }
        FixedStructure structure = new FixedStructure(shop);
        ElitePool pool = new ElitePool(structure);
        AtomicLong known = new AtomicLong(run.upper());
        SplittableRandom seeds = new SplittableRandom(run.settings().seed());
        List<Consumer<Run<ShopSolution>>> parts = new ArrayList<>();
        for (int thread = 0; thread < run.settings().threads(); thread++) {
            SplittableRandom random = seeds.split();
            parts.add(
                    part -> new ShopTabuSearch(structure, pool, random, new StepBudget(structure, part, known, archive))
                            .evolve(part));
        }
        if (parts.size() == 1) {
            parts.get(0).accept(run);
        } else {
            run.together(parts);
        }
    }

    private void evolve(Run<ShopSolution> run) {
        for (boolean first = true; effort.resume(); first = false) {
            Optional<ShopSolution> incumbent = effort.newIncumbent();
            List<Snapshot> parents = pool.parents(random);
            if (first || incumbent.isPresent()) {
                graph.restore(run.best().orElseThrow());
            } else if (parents.isEmpty()) {
                graph.restore(shuffled(run.best().orElseThrow()));
            } else {
                Snapshot origin = parents.get(0);
                graph.restore(origin);
                relinking.walk(parents.get(1), random.nextDouble(0.3, 0.5), () -> effort.next(origin));
            }
            improve();
            Snapshot child = new Snapshot(structure);
            child.take(graph);
            pool.add(child, relinking::distance);
        }
        run.count("iterations", effort.steps());
    }

    private void improve() {
        if (structure.reroutable.length > 0
                || (structure.flexible.length > 0 && structure.shop.costs().hasWorkloads())) {
            assignments.improve(pool.patience(), effort);
        } else {
            tabu.improve(pool.patience(), effort);
        }
    }

    private ShopSolution shuffled(ShopSolution solution) {
        double share = Math.min(1, Math.pow(FULLY_SHUFFLED / structure.size, 2));
        double reach = 2 * share * (double) ShopSolutions.makespan(structure.shop, solution);
        long[] key = new long[structure.none];
        double delay = 0;
        for (int op = 0; op < key.length; op++) {
            delay = structure.shop.isFirst(op) ? reach * random.nextDouble() : delay;
            key[op] = solution.start()[op] + (long) delay;
        }
        Shop shop = structure.shop;
        int[] option = solution.option().clone();
        for (int job : structure.reroutable) {
            if (random.nextDouble() < share) {
                int route = random.nextInt(shop.firstRoute(job), shop.endRoute(job));
                for (int op = shop.firstOperation(shop.firstRoute(job));
                        op < shop.endOperation(shop.endRoute(job) - 1);
                        op++) {
                    option[op] = shop.routeOf(op) == route ? structure.fastest[op] : ShopSolution.SKIPPED;
                }
            }
        }
        return ShopSolutions.earliest(shop, option, key);
    }
}
