package dev.gapless.exact.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.FixedChoices;
import dev.gapless.exact.learning.ClausePool;
import dev.gapless.exact.learning.Engine;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;

/**
 * The multi-route makespan in two levels. Few choices of routes balance the machines well, so {@link RouteLister} lists
 * those under a limit that rises from the bound, and each is then solved as a plain job shop. The run must already hold
 * a schedule, and the shop must be one that {@link LearningSearch} takes.
 */
public final class RouteSearch {
    /** Beyond so many choices, loads say too little about the makespan for this search to pay. */
    private static final int MAX_CHOICES = 5000;

    private static final int MAX_JOBS = 200;

    private final Shop shop;
    private final RouteLister lister;
    private final Set<List<Integer>> solved = new HashSet<>();

    public RouteSearch(Shop shop, MachineWeights weights) {
        this.shop = shop;
        lister = new RouteLister(shop, weights.ends);
    }

    public static boolean applies(Shop shop) {
        return shop.features().equals(Set.of(Feature.ROUTES))
                && shop.objective().is(Criterion.MAKESPAN)
                && shop.jobs() <= MAX_JOBS;
    }

    /** Returns when the run stops, or when there are too many choices. */
    public void search(Run<ShopSolution> run) {
        long step = 1;
        long lastNodes = 0;
        while (!run.stopped()) {
            long limit = run.lower() + step - 1;
            long nodesBefore = lister.nodes();
            int solvedBefore = solved.size();
            if (!lister.list(
                    () -> Math.min(limit, run.upper() - 1),
                    () -> run.stopped() || solved.size() > MAX_CHOICES,
                    routes -> solve(routes, run))) {
                break;
            }
            run.bound(Math.min(limit + 1, run.upper()));
            // Each pass repeats the last, so it should be a few times as large.
            long nodes = lister.nodes() - nodesBefore;
            boolean cheap = nodes < 2 * lastNodes + 1000 && solved.size() <= 2 * solvedBefore;
            step = cheap ? step + (step + 1) / 2 : Math.max(1, step - step / 3);
            lastNodes = nodes;
        }
        run.count("route-nodes", lister.nodes());
        run.count("route-choices", solved.size());
    }

    /** Afterwards, unless the run has stopped, no schedule on these routes beats the run's best. */
    private void solve(int[] routes, Run<ShopSolution> run) {
        if (!solved.add(Arrays.stream(routes).boxed().toList())) {
            return;
        }
        int[] option = new int[shop.operations()];
        Arrays.setAll(
                option, op -> shop.routeOf(op) == routes[shop.jobOf(op)] ? shop.firstOption(op) : ShopSolution.SKIPPED);
        FixedChoices fixed = new FixedChoices(shop, option);
        Shop plain = fixed.plain();
        LongSupplier ceiling = () -> plain.timeUnit().ticks(shop.timeUnit().amount(run.upper())) - 1;
        if (Bottlenecks.makespan(plain) > ceiling.getAsLong()) {
            return;
        }
        ShopEncoding encoding = new ShopEncoding(plain, new MachineWeights(plain), ceiling.getAsLong());
        Engine engine = new Engine(
                encoding.model,
                new ClausePool(),
                new SplittableRandom(run.settings().seed()));
        Engine.Outcome outcome = Engine.Outcome.UNDECIDED;
        while (outcome != Engine.Outcome.NO_SOLUTION && !run.stopped()) {
            outcome = engine.search(ceiling.getAsLong(), run::stopped);
            if (outcome == Engine.Outcome.SOLUTION) {
                ShopSolution found = encoding.decode(engine);
                encoding.prefer(found, engine);
                run.offer(fixed.inWholeShop(found));
            }
        }
    }
}
