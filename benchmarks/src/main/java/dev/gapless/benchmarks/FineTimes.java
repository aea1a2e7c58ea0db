package dev.gapless.benchmarks;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import java.math.BigDecimal;
import java.util.Random;

/** Restates an instance in a finer unit: each time is multiplied by a factor, and gains a random remainder below it. */
final class FineTimes {
    private final int factor;
    private final Random random;

    private FineTimes(int factor, Random random) {
        this.factor = factor;
        this.random = random;
    }

    static Instance of(Instance instance, int factor) {
        FineTimes times = new FineTimes(factor, new Random(instance.name().hashCode()));
        String name = instance.name() + "-x" + factor;
        if (instance instanceof ParallelInstance parallel) {
            return new ParallelInstance(
                    name,
                    parallel.machines(),
                    parallel.jobs().stream().map(times::refine).toList());
        }
        if (instance instanceof PreemptiveInstance single) {
            return new PreemptiveInstance(
                    name,
                    single.earlinessFrom(),
                    single.jobs().stream().map(times::refine).toList());
        }
        throw new IllegalArgumentException(instance.name() + " is neither parallel nor preemptive");
    }

    private ParallelInstance.Job refine(ParallelInstance.Job job) {
        return new ParallelInstance.Job(job.name(), refine(job.duration()), refine(job.due()));
    }

    private PreemptiveInstance.Job refine(PreemptiveInstance.Job job) {
        return new PreemptiveInstance.Job(
                job.name(), refine(job.duration()), refine(job.due()), job.earliness(), job.tardiness(), job.wip());
    }

    private BigDecimal refine(BigDecimal time) {
        return BigDecimal.valueOf(refine(time.longValueExact()));
    }

    private long refine(long time) {
        return time * factor + random.nextInt(factor);
    }
}
