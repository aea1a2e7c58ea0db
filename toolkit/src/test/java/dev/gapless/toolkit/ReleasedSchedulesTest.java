package dev.gapless.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Problem;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

/** A seeded run on one thread gives the schedule that release d884710 gave. Its jars produced the digests. */
class ReleasedSchedulesTest {
    private static final String RELEASED = """
            Shop local-search 7 f55ed0c1
            Shop wspt 7 84b0c091
            Shop wlpt 7 95ecc4b6
            Shop wd 7 1ecd62d
            Shop edd 7 27bd1233
            Shop sqno 7 af329e8b
            Shop sqno1 7 f1fb260e
            Shop ws 7 c3b8362e
            Shop random 7 428594de
            Shop pso 4 88d83aed
            Shop ngats 4 57b8f87f
            ParallelMachines local-search 4 bb06d557
            ParallelMachines edd 4 1f588a38
            ParallelMachines mst 4 f7bbfd5f
            ParallelMachines mdp 4 debd1f3b
            ParallelMachines ga 4 f9ad3116
            ParallelMachines pso 4 682a5632
            PreemptiveMachine local-search 2 464d7e5d
            PreemptiveMachine ga 2 7af7a24
            """;

    @Test
    void everyHeuristicRepeatsTheRelease() {
        assertThat(digests()).containsAll(RELEASED.lines().toList());
    }

    /** A line per heuristic: its problem, its name, the number of instances that it takes, and their digest. */
    static List<String> digests() {
        List<Instance> instances = instances();
        return BuiltInMethods.all().stream()
                .filter(method -> !method.info().exact())
                .map(method -> digest(method, instances))
                .toList();
    }

    private static <P extends Problem<S>, S> String digest(Method<P, S> method, List<Instance> instances) {
        String name = method.problemType().getSimpleName() + " " + method.info().name();
        // Enough for the tabu search to relink, and for annealing to reach its beam.
        long iterations = name.equals("Shop local-search") ? 1500 : name.startsWith("Preemptive") ? 3 : 12;
        CRC32 digest = new CRC32();
        int taken = 0;
        for (Instance instance : instances) {
            Problem<?> any = Problem.of(instance);
            if (method.problemType().isInstance(any) && method.info().features().containsAll(any.features())) {
                P problem = method.problemType().cast(any);
                Recorder<S> recorder = new Recorder<>(problem, System.nanoTime());
                Run<S> run = new Run<>(recorder, new Settings(1, ++taken, iterations, null, Map.of()), 1e6);
                method.solve(problem, run);
                for (Schedule.Entry entry :
                        problem.schedule(run.best().orElseThrow()).entries()) {
                    List<?> facts = List.of(
                            entry.job(),
                            entry.route(),
                            entry.operation(),
                            entry.machine(),
                            entry.start().longValueExact(),
                            entry.end().longValueExact());
                    digest.update(facts.toString().getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        return name + " " + taken + " " + Long.toHexString(digest.getValue());
    }

    /** Drawn here, so that no change to a shared generator can move them. */
    private static List<Instance> instances() {
        Random random = new Random(15);
        List<Instance> all = new ArrayList<>();
        for (ShopObjective objective :
                List.of(ShopObjective.MAKESPAN, ShopObjective.LATE_WORK, ShopObjective.Weighted.published())) {
            all.add(shop(objective, 1, 2, random));
            all.add(shop(objective, 2, 1, random));
        }
        all.add(shop(ShopObjective.MAKESPAN, 1, 1, random));
        for (int machines : List.of(2, 3, 4, 5)) {
            all.add(new ParallelInstance(
                    "parallel",
                    machines,
                    many(
                            24,
                            job -> new ParallelInstance.Job(
                                    "J" + job, number(1, 30, random), number(-10, 100, random)))));
        }
        for (PreemptiveInstance.EarlinessFrom from : PreemptiveInstance.EarlinessFrom.values()) {
            all.add(new PreemptiveInstance(
                    "preemptive",
                    from,
                    many(
                            14,
                            job -> new PreemptiveInstance.Job(
                                    "J" + job,
                                    1 + random.nextInt(6),
                                    random.nextInt(45),
                                    number(0, 9, random),
                                    number(0, 9, random),
                                    number(0, 3, random)))));
        }
        return all;
    }

    private static Instance shop(ShopObjective objective, int routes, int options, Random random) {
        return new ShopInstance(
                "shop",
                objective,
                many(
                        9,
                        job -> new ShopInstance.Job(
                                "J" + job,
                                number(-2, 60, random),
                                number(0, 4, random),
                                many(
                                        routes,
                                        route ->
                                                new ShopInstance.Route(many(5, step -> operation(options, random)))))));
    }

    private static ShopInstance.Operation operation(int options, Random random) {
        int first = random.nextInt(5);
        return new ShopInstance.Operation(many(
                options, option -> new ShopInstance.Option("M" + (first + option) % 5, number(0, 19, random))));
    }

    private static BigDecimal number(int least, int most, Random random) {
        return BigDecimal.valueOf(least + random.nextInt(most - least + 1));
    }

    private static <T> List<T> many(int count, IntFunction<T> make) {
        return IntStream.range(0, count).mapToObj(make).toList();
    }
}
