package dev.gapless.exact.preemptive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.problem.PreemptiveMachine;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CellRelaxationTest {
    private static final long SCALE = 3;

    @Test
    void valuesAndFixesAsTryingEverySpanDoes() {
        int trimmed = 0;
        for (int seed = 0; seed < 500; seed++) {
            PreemptiveMachine problem = seed % 3 == 0
                    ? Cases.small(seed)
                    : Cases.crowded(3, 12, PreemptiveInstance.EarlinessFrom.values()[seed % 2], seed);
            SplittableRandom random = new SplittableRandom(seed);
            CellRelaxation relaxation = new CellRelaxation(problem, SCALE);
            EventWindows windows = new EventWindows(problem);
            for (int round = 0; round < 6; round++) {
                Grid grid = Grid.of(problem.horizon(), random.longs(random.nextInt(20), 0, problem.horizon()));
                long[] prices =
                        random.longs(grid.cells(), 0, 2L << random.nextInt(10)).toArray();
                long[] bySlot = new Prices(grid, prices)
                        .on(Grid.ofSlots(problem.horizon()))
                        .copy();
                long value = value(problem, windows, bySlot);
                relaxation.use(grid);
                assertThat(relaxation.value(windows, prices))
                        .as("seed %d", seed)
                        .isEqualTo(value);
                assertThat(valueOfChoices(problem, relaxation, grid, prices)).isEqualTo(value);

                long upper = relaxation.bound(value) + 1 + random.nextInt(60);
                EventWindows fixed = windows.copy();
                assertThat(relaxation.fix(fixed, prices, upper)).isTrue();
                int event = random.nextInt(2 * problem.jobs());
                EventWindows before = windows.copy();
                EventWindows after = windows.copy();
                for (EventWindows lost : new EventWindows[] {before, after}) {
                    boolean early = lost.equals(before);
                    if (lost.narrow(
                            event,
                            early ? 0 : fixed.latest(event) + 1,
                            early ? fixed.earliest(event) - 1 : Long.MAX_VALUE)) {
                        assertThat(relaxation.bound(value(problem, lost, bySlot)))
                                .isGreaterThanOrEqualTo(upper);
                        trimmed++;
                    }
                }
                long cut = random.nextLong(windows.earliest(event), windows.latest(event) + 1);
                assertThat(windows.narrow(event, cut, cut + random.nextInt(3) * random.nextInt(8)))
                        .isTrue();
            }
        }
        assertThat(trimmed).isGreaterThan(1000);
    }

    private static long valueOfChoices(PreemptiveMachine problem, Relaxation relaxation, Grid grid, long[] prices) {
        long value = 0;
        for (int job = 0; job < problem.jobs(); job++) {
            value += SCALE * problem.cost(job, relaxation.chosen[2 * job], relaxation.chosen[2 * job + 1]);
        }
        for (int cell = 0; cell < prices.length; cell++) {
            value += prices[cell] * Math.round((relaxation.demand(cell) - 1) * (double) grid.width(cell));
        }
        return value;
    }

    private static long value(PreemptiveMachine problem, EventWindows windows, long[] prices) {
        long value = -Arrays.stream(prices).sum();
        for (int job = 0; job < problem.jobs(); job++) {
            long least = Long.MAX_VALUE;
            for (long start = windows.earliest(2 * job); start <= windows.latest(2 * job); start++) {
                long first = Math.max(start + problem.duration(job), windows.earliest(2 * job + 1));
                for (long end = first; end <= windows.latest(2 * job + 1); end++) {
                    long[] span = Arrays.copyOfRange(prices, (int) start, (int) end - 1);
                    Arrays.sort(span);
                    least = Math.min(
                            least,
                            SCALE * problem.cost(job, start, end)
                                    + prices[(int) end - 1]
                                    + Arrays.stream(span, 0, (int) problem.duration(job) - 1)
                                            .sum());
                }
            }
            value += least;
        }
        return value;
    }
}
