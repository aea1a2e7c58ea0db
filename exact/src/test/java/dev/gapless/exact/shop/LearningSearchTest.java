package dev.gapless.exact.shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ProblemKind;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.MachineEnds;
import dev.gapless.exact.learning.ClausePool;
import dev.gapless.exact.learning.Engine;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.MediumInstances;
import dev.gapless.verify.SmallInstances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LearningSearchTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void equalsEnumeration(int threads) {
        Oracle.assertProvesSmall(new LearningSearch(), Settings.of(threads, threads), 1200);
    }

    /** With the ceiling at the optimum itself, any wrong cut makes the last solutions vanish. */
    @Test
    void findsASolutionAtTheOptimumAndNoneBelow() {
        for (int seed = 0; seed < 1000; seed++) {
            Shop shop = new Shop(SmallInstances.shop(seed));
            long optimum = optimum(shop);
            MachineWeights weights = new MachineWeights(shop);
            assertThat(weights.bound()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
            assertThat(decide(shop, weights, optimum)).as("seed %d", seed).isEqualTo(Engine.Outcome.SOLUTION);
            assertThat(decide(shop, weights, optimum - 1)).as("seed %d", seed).isEqualTo(Engine.Outcome.NO_SOLUTION);
        }
    }

    /** Without a first schedule, so that the encoding alone must find one or refute them all. */
    @Test
    void decidesGeneralShopsAtTheOptimumAndBelow() {
        int infeasible = 0;
        for (int seed = 0; seed < 1000; seed++) {
            Shop shop = new Shop(SmallInstances.general(seed));
            MachineWeights weights = new MachineWeights(shop);
            Optional<Long> optimum = Enumerator.optimumIfAny(shop.instance())
                    .map(found -> shop.costUnit().ticks(found.objective()));
            long refuted = optimum.map(cost -> cost - 1).orElse(shop.objective().ceiling());
            assertThat(decide(shop, weights, refuted)).as("seed %d", seed).isEqualTo(Engine.Outcome.NO_SOLUTION);
            if (optimum.isPresent()) {
                assertThat(decide(shop, weights, optimum.get()))
                        .as("seed %d", seed)
                        .isEqualTo(Engine.Outcome.SOLUTION);
                assertThat(SoloBound.of(shop, weights)).as("seed %d", seed).isLessThanOrEqualTo(optimum.get());
            } else {
                infeasible++;
            }
        }
        assertThat(infeasible).isBetween(20, 750);
    }

    @Test
    void climbingAndListingRoutesReachTheOptimum() {
        int listed = 0;
        for (int seed = 0; seed < 1000; seed++) {
            Shop shop = new Shop(SmallInstances.shop(seed));
            MachineWeights weights = new MachineWeights(shop);
            assertProves(shop, new LearningProof(shop, weights)::climb);
            if (RouteSearch.applies(shop)) {
                assertProves(shop, new RouteSearch(shop, weights)::search);
                listed++;
            }
        }
        assertThat(listed).isGreaterThan(50);
    }

    @Test
    void listerMissesNoChoiceThatFits() {
        for (int seed = 0; seed < 200; seed++) {
            Shop shop = new Shop((ShopInstance) MediumInstances.draw(ProblemKind.SHOP, seed));
            if (RouteSearch.applies(shop)) {
                MachineEnds ends = new MachineEnds(shop, Bottlenecks.makespan(shop));
                Map<List<Integer>, Long> spans = new HashMap<>();
                spanOfEveryChoice(shop, ends, new ArrayList<>(), spans);
                long limit = Collections.min(spans.values()) + seed % 3;
                Set<List<Integer>> found = new HashSet<>();
                new RouteLister(shop, ends)
                        .list(
                                () -> limit,
                                () -> false,
                                routes ->
                                        found.add(Arrays.stream(routes).boxed().toList()));
                spans.values().removeIf(span -> span > limit);
                assertThat(found).as("seed %d", seed).isEqualTo(spans.keySet());
            }
        }
    }

    private static void spanOfEveryChoice(
            Shop shop, MachineEnds ends, List<Integer> routes, Map<List<Integer>, Long> spans) {
        int job = routes.size();
        if (job < shop.jobs()) {
            for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
                routes.add(route);
                spanOfEveryChoice(shop, ends, routes, spans);
                routes.remove(job);
            }
            return;
        }
        long longest = 0;
        for (int machine = 0; machine < shop.machines(); machine++) {
            long load = 0;
            long head = ends.cap();
            long tail = ends.cap();
            for (int option : ends.options(machine)) {
                int op = shop.operationOf(option);
                if (routes.get(shop.jobOf(op)) == shop.routeOf(op)) {
                    load += shop.duration(option);
                    head = Math.min(head, shop.head(op));
                    tail = Math.min(tail, shop.tail(op));
                }
            }
            longest = Math.max(longest, head + load + tail);
        }
        spans.put(List.copyOf(routes), longest);
    }

    private static void assertProves(Shop shop, Consumer<Run<ShopSolution>> search) {
        Run<ShopSolution> run = new Run<>(new Recorder<>(shop, System.nanoTime()), Settings.of(1, 1), 60);
        run.offer(LearningSearch.anySchedule(shop).orElseThrow());
        search.accept(run);
        assertThat(new long[] {run.lower(), run.upper()})
                .as("%s", shop.instance())
                .containsOnly(optimum(shop));
    }

    /** Every style of search must give the same answer. */
    private static Engine.Outcome decide(Shop shop, MachineWeights weights, long ceiling) {
        Set<Engine.Outcome> outcomes = Stream.of(SearchStyle.values())
                .map(style -> decide(new ShopEncoding(shop, weights, ceiling, Map.of(), style, true), ceiling))
                .collect(Collectors.toSet());
        assertThat(outcomes).as("%s", shop.instance()).hasSize(1);
        return outcomes.iterator().next();
    }

    private static Engine.Outcome decide(ShopEncoding encoding, long ceiling) {
        Engine engine = new Engine(encoding.model, new ClausePool(), new SplittableRandom(1));
        return Stream.generate(() -> engine.search(ceiling, () -> false))
                .filter(outcome -> outcome != Engine.Outcome.UNDECIDED)
                .findFirst()
                .orElseThrow();
    }

    static long optimum(Shop shop) {
        return shop.costUnit().ticks(Enumerator.optimum(shop.instance()).objective());
    }
}
