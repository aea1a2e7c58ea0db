package dev.gapless.heuristics.search;

import dev.gapless.core.method.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A generational genetic algorithm on arrays of genes: elites, roulette, a two-cut crossover and swap mutation.
 *
 * @param crossoverRate the chance that two parents are crossed rather than copied
 * @param mutationRate the chance that a child has two genes swapped
 */
public record GeneticAlgorithm(int size, int elites, double crossoverRate, double mutationRate) {
    /** What a problem supplies. */
    public interface Coding {
        /** A member of the first population. */
        int[] initialMember(int index, SplittableRandom random);

        long cost(int[] genes);

        /** A new child that has the keeper's genes from {@code from} up to {@code to}, and the rest from the donor. */
        int[] cross(int[] keeper, int[] donor, int from, int to);

        /** Hears of the best genes so far, which are never changed afterwards. */
        void improved(int[] genes);
    }

    private record Member(int[] genes, long cost) {}

    public void evolve(Coding coding, Stopping stopping, Run<?> run) {
        SplittableRandom random = new SplittableRandom(run.settings().seed());
        List<Member> population = new ArrayList<>();
        do {
            population.add(judge(coding.initialMember(population.size(), random), coding, stopping));
        } while (population.size() < size && !run.stopped());
        while (stopping.next()) {
            population.sort(Comparator.comparingLong(Member::cost));
            Roulette roulette = Roulette.favouringLow(
                    population.stream().mapToLong(Member::cost).toArray());
            List<Member> next = new ArrayList<>(population.subList(0, Math.min(elites, population.size())));
            while (next.size() < size && !run.stopped()) {
                int[] mother = population.get(roulette.spin(random)).genes();
                int[] father = population.get(roulette.spin(random)).genes();
                for (int[] child : children(mother, father, coding, random)) {
                    if (next.size() < size) {
                        next.add(judge(child, coding, stopping));
                    }
                }
            }
            population = next;
        }
        run.count("iterations", stopping.iterations());
    }

    private List<int[]> children(int[] mother, int[] father, Coding coding, SplittableRandom random) {
        int oneCut = random.nextInt(mother.length);
        int otherCut = random.nextInt(mother.length);
        int from = Math.min(oneCut, otherCut);
        int to = Math.max(oneCut, otherCut) + 1;
        List<int[]> children = random.nextDouble() < crossoverRate
                ? List.of(coding.cross(mother, father, from, to), coding.cross(father, mother, from, to))
                : List.of(mother.clone(), father.clone());
        for (int[] child : children) {
            if (random.nextDouble() < mutationRate) {
                Genes.swapTwo(child, random);
            }
        }
        return children;
    }

    private static Member judge(int[] genes, Coding coding, Stopping stopping) {
        Member member = new Member(genes, coding.cost(genes));
        if (stopping.gains(member.cost())) {
            coding.improved(genes);
        }
        return member;
    }
}
