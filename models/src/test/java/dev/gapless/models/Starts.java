package dev.gapless.models;

import dev.gapless.core.Instance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.Schedule;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.search.Indices;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.SmallInstances;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Small problems with random starts, most of them far from optimal. */
public final class Starts {
    private Starts() {}

    /** Endless seeded instances that the method takes. */
    public static Stream<Instance> instances(Method<?, ?> method) {
        return LongStream.iterate(0, seed -> seed + 1)
                .boxed()
                .flatMap(seed -> Stream.of(ProblemKind.values()).map(kind -> SmallInstances.draw(kind, seed)))
                .filter(instance -> Oracle.applies(method, instance));
    }

    /** A run that holds a random solution. */
    public static <S> Run<S> run(Problem<S> problem, Settings settings, Random random) {
        Run<S> run = new Run<>(new Recorder<>(problem, System.nanoTime()), settings, 60);
        run.offer(problem.solution(schedule(problem, random)));
        return run;
    }

    private static Schedule schedule(Problem<?> problem, Random random) {
        if (problem instanceof Shop shop) {
            int[] option = new int[shop.operations()];
            Arrays.fill(option, ShopSolution.SKIPPED);
            for (int job = 0; job < shop.jobs(); job++) {
                int route = random.nextInt(shop.firstRoute(job), shop.endRoute(job));
                for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
                    option[op] = random.nextInt(shop.firstOption(op), shop.endOption(op));
                }
            }
            return shop.schedule(ShopSolutions.earliest(
                    shop, option, random.longs(option.length, 0, 100).toArray()));
        }
        if (problem instanceof ParallelMachines machines) {
            return machines.schedule(new JobList(shuffled(machines.jobs(), random)));
        }
        PreemptiveMachine machine = (PreemptiveMachine) problem;
        int[] places = shuffled((int) machine.horizon(), random);
        int[] slots = new int[places.length];
        Arrays.fill(slots, Pieces.IDLE);
        int next = 0;
        for (int job = 0; job < machine.jobs(); job++) {
            for (long unit = 0; unit < machine.duration(job); unit++) {
                slots[places[next++]] = job;
            }
        }
        return machine.schedule(Pieces.ofSlots(slots));
    }

    private static int[] shuffled(int count, Random random) {
        long[] keys = random.longs(count).toArray();
        return Indices.sortedBy(count, each -> keys[each]);
    }
}
