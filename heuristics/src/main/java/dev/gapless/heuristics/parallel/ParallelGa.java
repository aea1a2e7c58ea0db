package dev.gapless.heuristics.parallel;

import dev.gapless.core.InputException;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Parameter;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.heuristics.search.GeneticAlgorithm;
import dev.gapless.heuristics.search.Heuristic;
import dev.gapless.heuristics.search.OrderCrossover;
import dev.gapless.heuristics.search.Stopping;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The genetic algorithm on job lists of the paper on Pm||ETmax (see docs/parallel-et.md). The roulette's weight,
 * 1 / (1 + cost), is ours.
 */
public final class ParallelGa extends Heuristic<ParallelMachines, JobList> {
    private static final Parameter<Integer> POPULATION =
            Parameter.whole("population", 50, 2, 10_000, "Lists in each generation.");
    private static final Parameter<Integer> ELITES =
            Parameter.whole("elites", 4, 0, 9_999, "Best lists that survive unchanged.");
    private static final Parameter<Double> CROSSOVER =
            Parameter.real("crossover", 0.8, 0, 1, "Chance that two parents are crossed.");
    private static final Parameter<Double> MUTATION =
            Parameter.real("mutation", 0.1, 0, 1, "Chance that a child has two jobs swapped.");
    private static final Parameter<Integer> PATIENCE =
            Parameter.whole("patience", 500, 1, Integer.MAX_VALUE, "Generations without gain before it stops.");

    public ParallelGa() {
        super(
                ParallelMachines.class,
                MethodInfo.heuristic("ga", "A genetic algorithm on job lists, with linear order crossover.")
                        .taking(POPULATION, ELITES, CROSSOVER, MUTATION, PATIENCE));
    }

    @Override
    protected void search(ParallelMachines problem, Run<JobList> run) {
        int population = run.get(POPULATION);
        int elites = run.get(ELITES);
        if (elites >= population) {
            throw new InputException(
                    "parameter elites is " + elites + "; expected fewer than the population of " + population + ".");
        }
        new GeneticAlgorithm(population, elites, run.get(CROSSOVER), run.get(MUTATION))
                .evolve(
                        new ListCoding(problem, run.best().orElse(null), new ListEvaluator(problem), run),
                        Stopping.ofMainLoop(run, Stopping.NEVER, run.get(PATIENCE)),
                        run);
    }

    private record ListCoding(
            ParallelMachines problem, @Nullable JobList start, ListEvaluator evaluator, Run<JobList> run)
            implements GeneticAlgorithm.Coding {
        @Override
        public int[] initialMember(int index, SplittableRandom random) {
            return InitialPopulation.list(problem, start, index, random);
        }

        @Override
        public long cost(int[] genes) {
            return evaluator.cost(genes);
        }

        @Override
        public int[] cross(int[] keeper, int[] donor, int from, int to) {
            return OrderCrossover.child(keeper, donor, from, to, problem.jobs());
        }

        @Override
        public void improved(int[] genes) {
            run.offer(new JobList(genes));
        }
    }
}
