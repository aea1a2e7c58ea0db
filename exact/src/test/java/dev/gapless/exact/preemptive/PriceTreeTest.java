package dev.gapless.exact.preemptive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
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
                unpriced(problem, false, ceiling, seed % 3 == 0 ? 0 : 1000).work(run);
                Cases.assertProven(problem, run, optimum);
            }
            if (seed < 150) {
                Run<Pieces> run = Cases.run(problem);
                unpriced(problem, true, optimum + 1, seed % 3 == 0 ? 0 : 1000).work(run);
                Cases.assertProven(problem, run, optimum);
            }
        }
    }

    @Test
    void agreesWithTheDynamicProgrammeWhenThreadsComeAndGo() {
        for (int seed = 0; seed < 12; seed++) {
            PreemptiveMachine problem = Cases.crowded(10 + seed % 3, 5, PreemptiveInstance.EarlinessFrom.START, seed);
            Run<Pieces> run = Cases.started(problem);
            PriceTree tree = PriceTree.onSlots(problem, run);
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
            PriceTree.onSlots(problem, run).work(run);
            Run<Pieces> celled = Cases.started(problem);
            PriceTree.onCells(problem, celled).work(celled);
            Cases.assertProven(problem, celled, run.upper());
            assertThat(new LagrangianRelaxation(problem).scale).isOne();
            Cases.assertProven(problem, run, Cases.optimum(problem));
        }
    }

    @Test
    void cellsClaimNoMoreThanTheOptimumWheneverTheyStop() {
        for (int seed = 0; seed < 300; seed++) {
            PreemptiveMachine problem = Cases.small(seed);
            Run<Pieces> run = Cases.started(problem);
            AtomicInteger polls = new AtomicInteger(new SplittableRandom(seed).nextInt(1 << (1 + seed % 12)));
            Run<Pieces> part = run.until(() -> polls.decrementAndGet() < 0);
            PriceTree.onCells(problem, part).work(part);
            long optimum = Cases.optimum(problem);
            assertThat(optimum).as("seed %d", seed).isBetween(run.lower(), run.upper());
        }
    }

    @Test
    void cellsComeCloseToTheOrderOfEventsInAnyUnit() {
        for (int seed = 0; seed < 24; seed++) {
            int longest = new int[] {40, 600, 36_000, 5_000_000}[seed / 2 % 4];
            PreemptiveMachine problem =
                    Cases.crowded(4, longest, PreemptiveInstance.EarlinessFrom.values()[seed % 2], seed);
            Run<Pieces> exact = Cases.run(problem);
            new EventSearch().solve(problem, exact);
            // A slot later is seldom optimal, so the optimum itself must survive every step.
            List<Pieces.Piece> best = exact.best().orElseThrow().pieces();
            long shift = best.get(best.size() - 1).end() < problem.horizon() ? 1 : 0;
            Run<Pieces> run = Cases.run(problem);
            run.offer(new Pieces(best.stream()
                    .map(piece -> new Pieces.Piece(piece.job(), piece.start() + shift, piece.end() + shift))
                    .toList()));
            AtomicInteger polls = new AtomicInteger(10_000);
            Run<Pieces> part = run.until(() -> polls.decrementAndGet() < 0);
            PriceTree.onCells(problem, part).work(part);
            assertThat(run.lower()).as("seed %d", seed).isBetween(exact.upper() - exact.upper() / 100, exact.upper());
        }
    }

    private static PriceTree unpriced(PreemptiveMachine problem, boolean cells, long ceiling, long capacity) {
        EventWindows windows = new EventWindows(problem);
        Grid grid = cells ? Grid.of(problem.horizon(), LongStream.empty()) : Grid.ofSlots(problem.horizon());
        Supplier<Ascent> ascents = () -> cells
                ? new VolumeAlgorithm(problem, new CellRelaxation(problem, CellRelaxation.scaleFor(problem, windows)))
                : new VolumeAlgorithm(problem, new LagrangianRelaxation(problem));
        return new PriceTree(
                problem, new Node(windows, new Prices(grid, new long[grid.cells()]), 0), ascents, ceiling, capacity);
    }
}
