package dev.gapless.exact.preemptive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class PriceTreeTest {
    @Test
    void findsTheOptimumUnaidedUnderAnyCeilingAndMemory() {
        for (int seed = 0; seed < 340; seed++) {
            PreemptiveMachine problem = seed < 300
                    ? Cases.small(seed)
                    : Cases.crowded(7, 3, PreemptiveInstance.EarlinessFrom.values()[seed % 2], seed);
            long optimum = Cases.optimum(problem);
            for (long ceiling : new long[] {optimum + 1, 3 * optimum + 50}) {
                Run<Pieces> run = Cases.run(problem);
                new PriceTree(problem, free(problem), ceiling, seed % 3 == 0 ? 0 : 1000).work(run);
                Cases.assertProven(problem, run, optimum);
            }
        }
    }

    @Test
    void agreesWithTheDynamicProgrammeWhenThreadsComeAndGo() {
        for (int seed = 0; seed < 12; seed++) {
            PreemptiveMachine problem = Cases.crowded(10 + seed % 3, 5, PreemptiveInstance.EarlinessFrom.START, seed);
            Run<Pieces> run = Cases.started(problem);
            PriceTree tree = new PriceTree(problem, UnitSlotPrices.of(problem, run), run);
            Consumer<Run<Pieces>> fitful = part -> {
                while (!part.stopped()) {
                    AtomicInteger polls = new AtomicInteger();
                    tree.work(part.until(() -> polls.incrementAndGet() > 150));
                }
            };
            run.together(List.of(fitful, fitful));
            Run<Pieces> tabled = Cases.run(problem);
            new NestedDp().solve(problem, tabled);
            Cases.assertProven(problem, tabled, run.upper());
            Cases.assertProven(problem, run, tabled.upper());
        }
    }

    @Test
    void staysExactWhenCostsLeaveNoRoomToScale() {
        for (int seed = 0; seed < 12; seed++) {
            PreemptiveMachine plain = Cases.crowded(3, 3, PreemptiveInstance.EarlinessFrom.values()[seed % 2], seed);
            List<PreemptiveInstance.Job> jobs = new ArrayList<>(plain.instance().jobs());
            jobs.add(new PreemptiveInstance.Job(
                    "overdue", 2, -900_000_000, BigDecimal.ONE, BigDecimal.ONE, BigDecimal.ONE));
            PreemptiveMachine problem = new PreemptiveMachine(
                    new PreemptiveInstance("huge", plain.instance().earlinessFrom(), jobs));
            Run<Pieces> run = Cases.started(problem);
            UnitSlotPrices root = UnitSlotPrices.of(problem, run);
            new PriceTree(problem, root, run).work(run);
            assertThat(root.scale()).isOne();
            Cases.assertProven(problem, run, Cases.optimum(problem));
        }
    }

    private static UnitSlotPrices free(PreemptiveMachine problem) {
        return new UnitSlotPrices(
                new LagrangianRelaxation(problem).scale, Collections.nCopies((int) problem.horizon(), 0L), 0);
    }
}
