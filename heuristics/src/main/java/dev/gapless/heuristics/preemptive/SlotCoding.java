package dev.gapless.heuristics.preemptive;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.heuristics.search.Genes;
import dev.gapless.heuristics.search.GeneticAlgorithm;
import dev.gapless.heuristics.search.OrderCrossover;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A gene per slot: 0 when the machine idles, otherwise the job's number counting from 1. */
record SlotCoding(
        PreemptiveMachine problem,
        Run<Pieces> run,
        @Nullable Pieces start) implements GeneticAlgorithm.Coding {
    /**
     * The paper's max(Σp, largest due) + n, but never past the problem's horizon, where costs could overflow and no
     * better schedule lies. That cuts it only when every due date is below n.
     */
    static long slots(PreemptiveMachine problem) {
        long lastDue = problem.horizon() - problem.totalWork();
        return Math.min(problem.horizon(), Math.max(problem.totalWork(), lastDue) + problem.jobs());
    }

    /** First any start that fits the slots, then uniform shuffles, which the paper's random keys come to. */
    @Override
    public int[] initialMember(int index, SplittableRandom random) {
        int[] genes = new int[Math.toIntExact(slots(problem))];
        if (index == 0 && start != null && start.pieces().stream().allMatch(piece -> piece.end() <= genes.length)) {
            start.pieces()
                    .forEach(piece -> Arrays.fill(genes, (int) piece.start(), (int) piece.end(), piece.job() + 1));
            return genes;
        }
        int filled = 0;
        for (int job = 0; job < problem.jobs(); job++) {
            int duration = Math.toIntExact(problem.duration(job));
            Arrays.fill(genes, filled, filled + duration, job + 1);
            filled += duration;
        }
        return Genes.shuffle(genes, random);
    }

    @Override
    public long cost(int[] genes) {
        int[] first = new int[problem.jobs() + 1];
        int[] end = new int[problem.jobs() + 1];
        for (int slot = 0; slot < genes.length; slot++) {
            if (end[genes[slot]] == 0) {
                first[genes[slot]] = slot;
            }
            end[genes[slot]] = slot + 1;
        }
        return IntStream.range(0, problem.jobs())
                .mapToLong(job -> problem.cost(job, first[job + 1], end[job + 1]))
                .sum();
    }

    @Override
    public int[] cross(int[] keeper, int[] donor, int from, int to) {
        return OrderCrossover.child(keeper, donor, from, to, problem.jobs() + 1);
    }

    @Override
    public void improved(int[] genes) {
        run.offer(Pieces.ofSlots(Arrays.stream(genes)
                .map(gene -> gene == 0 ? Pieces.IDLE : gene - 1)
                .toArray()));
    }
}
