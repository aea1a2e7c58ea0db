package dev.gapless.heuristics.preemptive;

import dev.gapless.core.RefusedException;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Parameter;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.heuristics.search.GeneticAlgorithm;
import dev.gapless.heuristics.search.Heuristic;
import dev.gapless.heuristics.search.Stopping;
import java.util.Locale;
import java.util.Optional;

/**
 * The preemption paper's genetic algorithm on slots: roulette, order crossover on the multiset and swap mutation.
 * It keeps the paper's horizon, which can cut off the optimum. The best schedule of any generation is the result.
 */
public final class SlotGa extends Heuristic<PreemptiveMachine, Pieces> {
    private static final Parameter<Integer> POPULATION =
            Parameter.whole("population", 100, 2, 100_000, "members of the population");
    private static final Parameter<Integer> GENERATIONS =
            Parameter.whole("generations", 100, 0, Integer.MAX_VALUE, "generations to breed");
    private static final Parameter<Double> CROSSOVER =
            Parameter.real("crossover", 0.8, 0, 1, "chance that two parents are crossed");
    private static final Parameter<Double> MUTATION =
            Parameter.real("mutation", 0.06, 0, 1, "chance that a child has two slots swapped");

    private static final double MEGABYTE = 1 << 20;
    private static final double MAX_BYTES = 1024 * MEGABYTE;

    /** Each slot of work can be a piece of its own, which is then checked and written out. */
    private static final double BYTES_PER_PIECE = 2000;

    public SlotGa() {
        super(
                PreemptiveMachine.class,
                MethodInfo.heuristic("ga", "A genetic algorithm with a gene per time slot.")
                        .supporting(Feature.EARLINESS_FROM_COMPLETION)
                        .taking(POPULATION, GENERATIONS, CROSSOVER, MUTATION));
    }

    @Override
    public Optional<String> refusal(PreemptiveMachine problem) {
        return tooLarge(problem, POPULATION.defaultValue());
    }

    @Override
    protected void search(PreemptiveMachine problem, Run<Pieces> run) {
        int size = run.get(POPULATION);
        tooLarge(problem, size).ifPresent(reason -> {
            throw new RefusedException(reason + "; lower the parameter population.");
        });
        new GeneticAlgorithm(size, 0, run.get(CROSSOVER), run.get(MUTATION))
                .evolve(
                        new SlotCoding(problem, run, run.best().orElse(null)),
                        Stopping.ofMainLoop(run, run.get(GENERATIONS), Stopping.NEVER),
                        run);
    }

    private static Optional<String> tooLarge(PreemptiveMachine problem, int size) {
        long slots = SlotCoding.slots(problem);
        double bytes = 2.0 * size * Integer.BYTES * (double) slots + BYTES_PER_PIECE * (double) problem.totalWork();
        double limit = Math.min(MAX_BYTES, (double) Runtime.getRuntime().maxMemory() / 2);
        return bytes <= limit
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%,d chromosomes of %,d slots need about %,.0f MB, and the limit is %,.0f MB",
                        size,
                        slots,
                        bytes / MEGABYTE,
                        limit / MEGABYTE));
    }
}
