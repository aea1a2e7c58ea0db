package dev.gapless.core.problem;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import java.util.Set;

/**
 * An instance in whole numbers. Every time is at most 2^52 ticks and every cost at most 2^60.
 *
 * @param <S> the form of its solutions
 */
public sealed interface Problem<S> permits Shop, ParallelMachines, PreemptiveMachine {
    static Problem<?> of(Instance instance) {
        if (instance instanceof ShopInstance shop) {
            return new Shop(shop);
        }
        if (instance instanceof ParallelInstance parallel) {
            return new ParallelMachines(parallel);
        }
        return new PreemptiveMachine((PreemptiveInstance) instance);
    }

    Instance instance();

    Set<Feature> features();

    default int jobs() {
        return instance().jobs().size();
    }

    Unit timeUnit();

    Unit costUnit();

    /** Some optimal schedule ends by this time. */
    long horizon();

    /** The methods' own count of a solution's cost. It assumes that the solution is valid. */
    long cost(S solution);

    Schedule schedule(S solution);

    /** A solution that is no worse than a schedule which has passed the verifier. */
    S solution(Schedule valid);
}
