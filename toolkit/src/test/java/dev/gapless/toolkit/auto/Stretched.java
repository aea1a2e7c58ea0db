package dev.gapless.toolkit.auto;

import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ShopInstance;
import dev.gapless.verify.SmallInstances;
import java.math.BigDecimal;
import java.util.SplittableRandom;

/** Small instances with most times multiplied and then moved by a few ticks, so that no unit divides them. */
final class Stretched {
    private final long seed;
    private final SplittableRandom random;
    private final BigDecimal factor;

    Stretched(long seed, long factor) {
        this.seed = seed;
        this.factor = BigDecimal.valueOf(factor);
        random = new SplittableRandom(seed);
    }

    ParallelInstance parallel() {
        ParallelInstance small = SmallInstances.parallel(seed);
        return new ParallelInstance(
                small.name(),
                small.machines(),
                small.jobs().stream()
                        .map(job -> new ParallelInstance.Job(job.name(), time(job.duration()), time(job.due())))
                        .toList());
    }

    PreemptiveInstance preemptive() {
        PreemptiveInstance small = SmallInstances.preemptive(seed);
        return new PreemptiveInstance(
                small.name(),
                small.earlinessFrom(),
                small.jobs().stream()
                        .map(job -> new PreemptiveInstance.Job(
                                job.name(),
                                slots(job.duration()),
                                slots(job.due()),
                                job.earliness(),
                                job.tardiness(),
                                job.wip()))
                        .toList());
    }

    ShopInstance shop() {
        ShopInstance small = SmallInstances.shop(seed);
        return new ShopInstance(
                small.name(),
                small.objective(),
                small.jobs().stream()
                        .map(job -> new ShopInstance.Job(
                                job.name(),
                                job.due() == null ? null : time(job.due()),
                                job.weight(),
                                job.routes().stream().map(this::route).toList()))
                        .toList());
    }

    private ShopInstance.Route route(ShopInstance.Route route) {
        return new ShopInstance.Route(route.operations().stream()
                .map(step -> new ShopInstance.Operation(step.options().stream()
                        .map(option -> new ShopInstance.Option(option.machine(), time(option.duration())))
                        .toList()))
                .toList());
    }

    private long slots(long slots) {
        return time(BigDecimal.valueOf(slots)).longValueExact();
    }

    private BigDecimal time(BigDecimal time) {
        return random.nextInt(5) == 0 ? time : time.multiply(factor).add(BigDecimal.valueOf(random.nextInt(4)));
    }
}
