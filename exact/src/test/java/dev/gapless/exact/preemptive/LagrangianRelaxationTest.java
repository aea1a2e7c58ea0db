package dev.gapless.exact.preemptive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.problem.PreemptiveMachine;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LagrangianRelaxationTest {
    @Test
    void valuesAndFixesAsTryingEverySpanDoes() {
        int trimmed = 0;
        for (int seed = 0; seed < 300; seed++) {
            PreemptiveMachine problem = Cases.small(seed);
            LagrangianRelaxation relaxation = new LagrangianRelaxation(problem);
            SplittableRandom random = new SplittableRandom(seed);
            EventWindows windows = new EventWindows(problem);
            for (int round = 0; round < 5; round++) {
                long[] prices = random.longs(problem.horizon(), 0, 9)
                        .map(price -> price * relaxation.scale)
                        .toArray();
                long value = value(problem, windows, prices, relaxation.scale);
                assertThat(relaxation.value(windows, prices)).isEqualTo(value);
                long upper = relaxation.bound(value) + 1 + random.nextInt(20);
                EventWindows fixed = windows.copy();
                assertThat(relaxation.fix(fixed, prices, upper)).isTrue();
                int event = random.nextInt(2 * problem.jobs());
                for (long time = windows.earliest(event); time <= windows.latest(event); time++) {
                    if (time < fixed.earliest(event) || time > fixed.latest(event)) {
                        EventWindows forced = windows.copy();
                        forced.narrow(event, time, time);
                        assertThat(relaxation.bound(value(problem, forced, prices, relaxation.scale)))
                                .isGreaterThanOrEqualTo(upper);
                        trimmed++;
                    }
                }
                long cut = random.nextLong(windows.earliest(event), windows.latest(event) + 1);
                assertThat(windows.narrow(event, cut, cut + random.nextInt(6))).isTrue();
            }
        }
        assertThat(trimmed).isGreaterThan(1000);
    }

    @Test
    void publishedPricesProveTheirBound() {
        for (int seed = 0; seed < 200; seed++) {
            PreemptiveMachine problem = Cases.small(seed);
            UnitSlotPrices root = UnitSlotPrices.of(problem, Cases.started(problem));
            long[] prices = root.prices().stream().mapToLong(Long::longValue).toArray();
            double value = (double) value(problem, new EventWindows(problem), prices, root.scale());
            assertThat(root.prices()).allMatch(price -> price >= 0);
            assertThat(root.bound())
                    .isEqualTo((long) Math.ceil(value / (double) root.scale()))
                    .isLessThanOrEqualTo(Cases.optimum(problem));
        }
    }

    private static long value(PreemptiveMachine problem, EventWindows windows, long[] prices, long scale) {
        long value = -Arrays.stream(prices).sum();
        for (int job = 0; job < problem.jobs(); job++) {
            long least = Long.MAX_VALUE;
            long duration = problem.duration(job);
            for (int start = (int) windows.earliest(2 * job); start <= windows.latest(2 * job); start++) {
                for (int end = (int) windows.earliest(2 * job + 1); end <= windows.latest(2 * job + 1); end++) {
                    if (duration == 1 ? end == start + 1 : end - start >= duration) {
                        least = Math.min(
                                least, scale * problem.cost(job, start, end) + cheapest(prices, start, end, duration));
                    }
                }
            }
            value += least;
        }
        return value;
    }

    private static long cheapest(long[] prices, int start, int end, long duration) {
        if (duration == 1) {
            return prices[start];
        }
        long between = Arrays.stream(prices, start + 1, end - 1)
                .sorted()
                .limit(duration - 2)
                .sum();
        return prices[start] + between + prices[end - 1];
    }
}
