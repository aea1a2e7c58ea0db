package dev.gapless.heuristics.shop.swarm;

import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Parameter;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.heuristics.search.Heuristic;
import dev.gapless.heuristics.search.Stopping;
import dev.gapless.heuristics.search.SwarmUpdate;
import java.util.SplittableRandom;

/**
 * The multi-route paper's two nested swarms of one particle each: the outer picks routes, the inner priority lists.
 *
 * <p>The paper leaves open the rounds, both acceleration constants, invalid codes and how lists become a schedule.
 * Codes of any length and the objectives other than makespan are additions.
 */
public final class RouteSwarm extends Heuristic<Shop, ShopSolution> {
    private static final int MOST = 1_000_000_000;
    private static final Parameter<Integer> ROUNDS =
            Parameter.whole("rounds", 10_000, 1, MOST, "how many sets of routes the outer particle tries");
    private static final Parameter<Double> ROUTE_PULL =
            Parameter.real("c", 0.02, 0, 100, "the outer particle's pull towards the best routes");
    private static final Parameter<Double> LIST_PULL =
            Parameter.real("c1", 2, 0, 100, "the inner particle's pull towards its best lists");
    private static final Parameter<Double> INERTIA =
            Parameter.real("inertia", 0.9, 0, 2, "the share of its velocity that the inner particle keeps");
    private static final Parameter<Double> CONSTRICTION =
            Parameter.real("constriction", 0.8, 0, 1, "the factor on the inner particle's whole velocity");
    private static final Parameter<Integer> INNER_ITERATIONS =
            Parameter.whole("inner-iterations", 200, 0, MOST, "the most inner iterations in a round");
    private static final Parameter<Integer> PATIENCE =
            Parameter.whole("patience", 10, 0, MOST, "a round ends after more inner iterations without gain than this");
    private static final Parameter<Boolean> ACTIVE =
            Parameter.flag("active", false, "whether a machine may wait for a job that it prefers");

    public RouteSwarm() {
        super(
                Shop.class,
                MethodInfo.heuristic("pso", "Two nested particle swarms, for routes and for priority lists.")
                        .supporting(Feature.ROUTES, Feature.LATE_WORK, Feature.WORKLOADS)
                        .taking(
                                ROUNDS,
                                ROUTE_PULL,
                                LIST_PULL,
                                INERTIA,
                                CONSTRICTION,
                                INNER_ITERATIONS,
                                PATIENCE,
                                ACTIVE));
    }

    @Override
    protected void search(Shop shop, Run<ShopSolution> run) {
        SplittableRandom random = new SplittableRandom(run.settings().seed());
        SwarmUpdate outer = new SwarmUpdate(1, 1, run.get(ROUTE_PULL), 0);
        SwarmUpdate inner = new SwarmUpdate(run.get(CONSTRICTION), run.get(INERTIA), run.get(LIST_PULL), 0);
        Stopping rounds = Stopping.ofMainLoop(run, run.get(ROUNDS), Stopping.NEVER);
        RouteParticle routes = new RouteParticle(shop, random);
        // The first round happens even with no time left, so that there is a schedule.
        rounds.next();
        do {
            Stopping stopping = new Stopping(run, run.get(INNER_ITERATIONS), run.get(PATIENCE) + 1L);
            PriorityParticle lists = new PriorityParticle(shop, routes.options(), run.get(ACTIVE), run, random);
            if (rounds.gains(lists.fly(inner, stopping))) {
                routes.rememberAsBest();
            }
            run.count("inner-iterations", stopping.iterations());
            routes.move(outer);
        } while (rounds.next());
        run.count("iterations", rounds.iterations());
    }
}
