package dev.gapless.instances.generate;

import dev.gapless.core.Instance;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Taillard's job shops (1993): durations from 1 to 99 and a shuffled route, each from a seed of its own. */
public final class TaillardDesign extends FactorialDesign {
    private static final int MODULUS = Integer.MAX_VALUE;
    private static final long MULTIPLIER = 16_807;

    @Override
    public String name() {
        return "taillard";
    }

    @Override
    public List<Factor> factors() {
        return List.of(
                new Factor("jobs", "the number of jobs", List.of("15")),
                new Factor("machines", "the number of machines", List.of("15")),
                new Factor("time-seed", "the seed of the durations; 0 draws one", List.of("0")),
                new Factor("machine-seed", "the seed of the routes; 0 draws one", List.of("0")));
    }

    @Override
    public int defaultCount() {
        return 1;
    }

    @Override
    Instance instance(Cell cell, long seed) {
        int machines = cell.whole("machines", 1, 1000);
        int timeSeed = seed(cell, "time-seed", seed);
        int machineSeed = seed(cell, "machine-seed", seed);
        Lehmer times = new Lehmer(timeSeed);
        Lehmer routes = new Lehmer(machineSeed);
        List<ShopInstance.Job> jobs = new ArrayList<>();
        for (int job = 0; job < cell.jobs(); job++) {
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, machines).boxed().toList());
            List<ShopInstance.Operation> operations = new ArrayList<>();
            for (int step = 0; step < machines; step++) {
                Collections.swap(order, step, routes.between(step, machines - 1));
                operations.add(new ShopInstance.Operation(List.of(new ShopInstance.Option(
                        Names.machine(order.get(step)), BigDecimal.valueOf(times.between(1, 99))))));
            }
            jobs.add(new ShopInstance.Job(
                    Names.job(job), null, BigDecimal.ONE, List.of(new ShopInstance.Route(operations))));
        }
        return new ShopInstance(
                "ta-n" + jobs.size() + "-m" + machines + "-" + timeSeed + "-" + machineSeed,
                ShopObjective.MAKESPAN,
                jobs);
    }

    private static int seed(Cell cell, String factor, long fallback) {
        int given = cell.whole(factor, 0, MODULUS - 1);
        return given > 0 ? given : new Draws(factor + fallback).between(1, MODULUS - 1);
    }

    /** The generator that his paper prescribes. */
    private static final class Lehmer {
        private long state;

        Lehmer(int seed) {
            state = seed;
        }

        int between(int least, int most) {
            state = state * MULTIPLIER % MODULUS;
            return least + (int) (state * (most - least + 1) / MODULUS);
        }
    }
}
