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
 * dominance rules and no bound but the cost already incurred, and its arithmetic cannot overflow.
 */
public final class Enumerator {
    public static final Support SUPPORT = Support.GENERAL.and(Feature.EARLINESS_FROM_COMPLETION);

    private Enumerator() {}

    /** The least objective, and a schedule that has it. */
    public record Optimum(BigDecimal objective, Schedule schedule) {}

    /** An optimum, or the proof that no schedule exists, or neither after a stop. */
    public record Answer(Optional<Optimum> optimum, boolean infeasible) {}

    /** Why the instance cannot be enumerated: a feature, or its size. Takes linear time. */
    public static Optional<String> refusal(Instance instance) {
        return SUPPORT.refusal(Feature.of(instance)).or(() -> sizeRefusal(instance));
    }

    private static Optional<String> sizeRefusal(Instance instance) {
        if (instance instanceof ShopInstance shop) {
            return classic(shop) ? ShopEnumeration.refusal(shop) : GeneralEnumeration.refusal(shop);
        }
        if (instance instanceof ParallelInstance parallel) {
            return ParallelEnumeration.refusal(parallel);
        }
        return PreemptiveEnumeration.refusal((PreemptiveInstance) instance);
    }

    private static boolean classic(ShopInstance shop) {
        return ShopEnumeration.SUPPORT.refusal(Feature.of(shop)).isEmpty();
    }

    /** Of an instance that has a schedule. */
    public static Optimum optimum(Instance instance) {
        return optimumIfAny(instance).orElseThrow(() -> new RefusedException(instance.name() + " has no schedule."));
    }

    /** The optimum, or nothing if no schedule exists. */
    public static Optional<Optimum> optimumIfAny(Instance instance) {
        return optimum(instance, () -> false, schedule -> {});
    }

    /** The optimum of an {@link #answer}. */
    public static Optional<Optimum> optimum(Instance instance, BooleanSupplier stop, Consumer<Schedule> improved) {
        return answer(instance, stop, improved).optimum();
    }

    /**
     * Enumerates until all is tried or it is stopped.
     *
     * @param stop asked at the start and then every few thousand steps
     * @param improved given each schedule that beats all before it, the optimal one included
     * @throws RefusedException if there is a {@link #refusal}
     */
    public static Answer answer(Instance instance, BooleanSupplier stop, Consumer<Schedule> improved) {
        refusal(instance).ifPresent(reason -> {
            throw new RefusedException(reason);
        });
        EnumerationState search = new EnumerationState(instance, stop, improved);
        if (instance instanceof ShopInstance shop && classic(shop)) {
            new ShopEnumeration(shop, search).run();
        } else if (instance instanceof ShopInstance shop) {
            new GeneralEnumeration(shop, search).run();
        } else if (instance instanceof ParallelInstance parallel) {
            new ParallelEnumeration(parallel, search).run();
        } else {
            new PreemptiveEnumeration((PreemptiveInstance) instance, search).run();
        }
        return search.answer();
    }
}
