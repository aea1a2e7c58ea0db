package dev.gapless.verify;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.RefusedException;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Support;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Finds the optimum of a small instance by trying everything. Every other method is tested against it, so it uses no
 * bounds and no dominance rules, and its arithmetic cannot overflow.
 */
public final class Enumerator {
    public static final Support SUPPORT = Support.CLASSIC.and(Feature.MIXED_TERMS, Feature.EARLINESS_FROM_COMPLETION);

    private Enumerator() {}

    /** The least objective, and a schedule that has it. */
    public record Optimum(BigDecimal objective, Schedule schedule) {}

    /** Why the instance cannot be enumerated: a feature, or its size. Takes linear time. */
    public static Optional<String> refusal(Instance instance) {
        return SUPPORT.refusal(Feature.of(instance)).or(() -> sizeRefusal(instance));
    }

    private static Optional<String> sizeRefusal(Instance instance) {
        if (instance instanceof ShopInstance shop) {
            return ShopEnumeration.refusal(shop);
        }
        if (instance instanceof ParallelInstance parallel) {
            return ParallelEnumeration.refusal(parallel);
        }
        return PreemptiveEnumeration.refusal((PreemptiveInstance) instance);
    }

    public static Optimum optimum(Instance instance) {
        return optimum(instance, () -> false, schedule -> {}).orElseThrow();
    }

    /**
     * The optimum, or nothing when stopped first.
     *
     * @param stop asked at the start and then every few thousand steps
     * @param improved given each schedule that beats all before it, the optimal one included
     * @throws RefusedException if there is a {@link #refusal}
     */
    public static Optional<Optimum> optimum(Instance instance, BooleanSupplier stop, Consumer<Schedule> improved) {
        refusal(instance).ifPresent(reason -> {
            throw new RefusedException(reason);
        });
        EnumerationState search = new EnumerationState(instance, stop, improved);
        if (instance instanceof ShopInstance shop) {
            new ShopEnumeration(shop, search).run();
        } else if (instance instanceof ParallelInstance parallel) {
            new ParallelEnumeration(parallel, search).run();
        } else {
            new PreemptiveEnumeration((PreemptiveInstance) instance, search).run();
        }
        return search.optimum();
    }
}
