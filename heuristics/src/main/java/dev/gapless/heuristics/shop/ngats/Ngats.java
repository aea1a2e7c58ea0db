package dev.gapless.heuristics.shop.ngats;

import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Parameter;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.ParetoArchive;
import dev.gapless.heuristics.search.Heuristic;
import dev.gapless.heuristics.search.Stopping;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The flexible-shop paper's NGATS: a neighbourhood-based genetic algorithm explores, its last population is clustered,
 * and a tabu search runs from each cluster.
 *
 * <p>The coding, the distance, the spaced first population, the choice of parents and the population sizes are the
 * paper's. Its pages on crossover, mutation, survivors, the cluster cut and the tabu moves were not available, so those
 * are our choices, and so are the other defaults.
 */
public final class Ngats extends Heuristic<Shop, ShopSolution> {
    private static final Parameter<Integer> POPULATION =
            Parameter.whole("population", 0, 0, 1000, "members of the population; 0 chooses by the shop's size");
    private static final Parameter<Double> SPACING =
            Parameter.real("spacing", 0.5, 0, 1, "least distance in the first population, as a share of the greatest");
    private static final Parameter<Integer> GENERATIONS =
            Parameter.whole("generations", 100, 0, Integer.MAX_VALUE, "generations of the genetic algorithm");
    private static final Parameter<Double> MUTATION =
            Parameter.real("mutation", 0.3, 0, 1, "chance that a child is mutated");
    private static final Parameter<Boolean> CLUSTERING =
            Parameter.flag("clustering", true, "start from each cluster's best, not from the best overall");
    private static final Parameter<Integer> CLUSTERS =
            Parameter.whole("clusters", 10, 1, 1000, "clusters, and so tabu searches");
    private static final Parameter<Integer> TENURE =
            Parameter.whole("tenure", 20, 1, 1_000_000, "most iterations for which a moved operation is tabu");
    private static final Parameter<Integer> PATIENCE =
            Parameter.whole("patience", 2000, 0, Integer.MAX_VALUE, "iterations without gain that end a tabu search");

    /** The paper's populations, as operations and members. */
    private static final int[][] PUBLISHED_SIZES = {{12, 15}, {27, 50}, {30, 100}, {56, 280}};

    /** A generation compares members² × operations genes. Past this many it would leave no time for the rest. */
    private static final double MAX_COMPARISONS = 1e7;

    private final @Nullable ParetoArchive archive;

    public Ngats() {
        this(null);
    }

    /** Adds the non-dominated schedules that it meets to the archive. */
    public Ngats(@Nullable ParetoArchive archive) {
        super(
                Shop.class,
                MethodInfo.heuristic("ngats", "A genetic algorithm, then a tabu search from each of its clusters.")
                        .supporting(Feature.MACHINE_CHOICE, Feature.LATE_WORK, Feature.WORKLOADS)
                        .taking(POPULATION, SPACING, GENERATIONS, MUTATION, CLUSTERING, CLUSTERS, TENURE, PATIENCE));
        this.archive = archive;
    }

    @Override
    protected void search(Shop shop, Run<ShopSolution> run) {
        SplittableRandom random = new SplittableRandom(run.settings().seed());
        List<Chromosome> population = explore(shop, run, random);
        List<TimedOrder> starts = run.get(CLUSTERING)
                ? Clusters.leaders(population, run.get(CLUSTERS), shop, run)
                : Clusters.fittest(population, run.get(CLUSTERS));
        searchFrom(starts, shop, run, random);
    }

    /** Interpolates between the paper's sizes. */
    static int populationFor(int operations) {
        int size = PUBLISHED_SIZES[0][1];
        for (int step = 1; step < PUBLISHED_SIZES.length; step++) {
            int[] low = PUBLISHED_SIZES[step - 1];
            int[] high = PUBLISHED_SIZES[step];
            if (operations > low[0]) {
                size = low[1] + (high[1] - low[1]) * (Math.min(operations, high[0]) - low[0]) / (high[0] - low[0]);
            }
        }
        return Math.max(PUBLISHED_SIZES[0][1], Math.min(size, (int) Math.sqrt(MAX_COMPARISONS / operations)));
    }

    private List<Chromosome> explore(Shop shop, Run<ShopSolution> run, SplittableRandom random) {
        Exploration exploration = new Exploration(new Evaluator(shop, run, archive), random);
        int size = run.get(POPULATION);
        run.best().ifPresent(exploration::admit);
        exploration.populate(size == 0 ? populationFor(shop.operations()) : size, run.get(SPACING));
        long cap = Objects.requireNonNullElse(run.settings().iterations(), Stopping.NEVER);
        Stopping generations = new Stopping(run, Math.min(cap, run.get(GENERATIONS)), Stopping.NEVER);
        while (generations.next()) {
            exploration.breed(run.get(MUTATION));
        }
        run.count("generations", generations.iterations());
        return exploration.population();
    }

    /** Each search has its own random numbers and its own record, so the thread that runs it makes no difference. */
    private void searchFrom(List<TimedOrder> starts, Shop shop, Run<ShopSolution> run, SplittableRandom random) {
        Queue<Consumer<Run<ShopSolution>>> searches = new ConcurrentLinkedQueue<>();
        for (TimedOrder start : starts) {
            SplittableRandom own = random.split();
            searches.add(part -> {
                Stopping stopping = Stopping.ofMainLoop(part, Stopping.NEVER, part.get(PATIENCE));
                new ClusterSearch(new Evaluator(shop, part, archive), own, stopping, part.get(TENURE)).improve(start);
                part.count("tabu-searches", 1);
            });
        }
        Consumer<Run<ShopSolution>> worker = part -> {
            for (var search = searches.poll(); search != null && !part.stopped(); search = searches.poll()) {
                search.accept(part);
            }
        };
        run.together(Collections.nCopies(Math.min(run.settings().threads(), starts.size()), worker));
    }
}
