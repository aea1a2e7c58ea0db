package dev.gapless.verify.order;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.Schedule;
import dev.gapless.verify.SmallInstances;
import dev.gapless.verify.Verifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class CheapestIdleTest {
    @Test
    void matchesTryingEveryIdleTime() {
        for (long seed = 0; seed < 150; seed++) {
            PreemptiveInstance drawn = SmallInstances.preemptive(seed);
            List<PreemptiveInstance.Job> jobs = drawn.jobs().stream().limit(3).toList();
            PreemptiveInstance instance = new PreemptiveInstance("p", drawn.earlinessFrom(), jobs);
            Schedule timed = Objects.requireNonNull(CheapestIdle.time(jobs).schedule());
            assertThat(Verifier.check(instance, timed).objective()).isEqualTo(least(instance, new ArrayList<>(), 0));
        }
    }

    private static BigDecimal least(PreemptiveInstance instance, List<Schedule.Entry> placed, long free) {
        if (placed.size() == instance.jobs().size()) {
            return Objects.requireNonNull(
                    Verifier.check(instance, new Schedule(placed)).objective());
        }
        PreemptiveInstance.Job job = instance.jobs().get(placed.size());
        List<BigDecimal> costs = new ArrayList<>();
        for (long start = free; start <= Math.max(free, job.due()); start++) {
            placed.add(Timing.entry(
                    job.name(), 0, 0, "M1", BigDecimal.valueOf(start), BigDecimal.valueOf(job.duration())));
            costs.add(least(instance, placed, start + job.duration()));
            placed.remove(placed.size() - 1);
        }
        return Collections.min(costs);
    }
}
