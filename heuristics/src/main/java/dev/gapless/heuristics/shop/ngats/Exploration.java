package dev.gapless.heuristics.shop.ngats;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.Indices;
import dev.gapless.heuristics.search.Genes;
import dev.gapless.heuristics.search.OrderCrossover;
import dev.gapless.heuristics.search.Roulette;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Stage one: a genetic algorithm that keeps its population spread over many regions. */
final class Exploration {
    private static final int REJECTIONS_BEFORE_EASING = 10;

    private final Shop shop;
    private final Evaluator evaluator;
    private final Run<ShopSolution> run;
    private final SplittableRandom random;
    private final List<Chromosome> population = new ArrayList<>();

    Exploration(Evaluator evaluator, SplittableRandom random) {
        this.shop = evaluator.shop();
        this.evaluator = evaluator;
        this.run = evaluator.run();
        this.random = random;
    }

    /** Makes a given schedule a member, before {@link #populate} adds the rest. */
    void admit(ShopSolution start) {
        int[] jobList = Arrays.stream(Indices.sortedBy(shop.operations(), op -> start.start()[op]))
                .map(shop::jobOf)
                .toArray();
        population.add(Chromosome.of(start.option().clone(), jobList, evaluator));
    }

    /** Admits random newcomers that are far from all members. The demand eases, since a small shop cannot meet it. */
    void populate(int size, double spacing) {
        long required = (long) (spacing * (double) Chromosome.greatestDistance(shop));
        int rejections = 0;
        if (population.isEmpty()) {
            population.add(newcomer());
        }
        while (population.size() < size && !run.stopped()) {
            Chromosome newcomer = newcomer();
            if (population.get(nearest(newcomer)).distance(newcomer, shop) >= required) {
                population.add(newcomer);
                rejections = 0;
            } else if (++rejections % REJECTIONS_BEFORE_EASING == 0) {
                required = required * 9 / 10;
            }
        }
    }

    /** One generation. Every member is first parent once, and a child replaces its nearest member if no worse. */
    void breed(double mutationRate) {
        for (Chromosome parent : List.copyOf(population)) {
            if (run.stopped()) {
                return;
            }
            Chromosome child = child(parent, mate(parent), mutationRate);
            int rival = nearest(child);
            if (child.cost() <= population.get(rival).cost()) {
                population.set(rival, child);
            }
        }
    }

    List<Chromosome> population() {
        return List.copyOf(population);
    }

    private Chromosome newcomer() {
        int[] option =
                IntStream.range(0, shop.operations()).map(this::anyOption).toArray();
        int[] jobList = IntStream.range(0, shop.operations()).map(shop::jobOf).toArray();
        return Chromosome.of(option, Genes.shuffle(jobList, random), evaluator);
    }

    /** Roulette on fitness × nearness. A copy of the parent has nothing to give. */
    private Chromosome mate(Chromosome parent) {
        double[] weights = new double[population.size()];
        for (int index = 0; index < weights.length; index++) {
            Chromosome other = population.get(index);
            long distance = parent.distance(other, shop);
            weights[index] = distance == 0 ? 0 : 1 / ((1 + (double) other.cost()) * (double) distance);
        }
        return population.get(new Roulette(weights).spin(random));
    }

    private Chromosome child(Chromosome parent, Chromosome mate, double mutationRate) {
        int[] option = new int[shop.operations()];
        Arrays.setAll(
                option, op -> (random.nextBoolean() ? parent : mate).plan().option()[op]);
        int from = random.nextInt(option.length);
        int to = random.nextInt(from, option.length) + 1;
        int[] jobList = OrderCrossover.child(parent.jobList(shop), mate.jobList(shop), from, to, shop.jobs());
        if (random.nextDouble() < mutationRate) {
            Genes.swapTwo(jobList, random);
            int op = random.nextInt(option.length);
            option[op] = anyOption(op);
        }
        return Chromosome.of(option, jobList, evaluator);
    }

    private int anyOption(int op) {
        return random.nextInt(shop.firstOption(op), shop.endOption(op));
    }

    private int nearest(Chromosome member) {
        int nearest = 0;
        long least = Long.MAX_VALUE;
        for (int index = 0; index < population.size(); index++) {
            long distance = member.distance(population.get(index), shop);
            if (distance < least) {
                least = distance;
                nearest = index;
            }
        }
        return nearest;
    }
}
