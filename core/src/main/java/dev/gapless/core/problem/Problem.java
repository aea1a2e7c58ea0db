package dev.gapless.core.problem;

import dev.gapless.core.Instance;
import dev.gapless.core.Internal;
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
    /** The instance in ticks, or an InputException if its costs could overflow. */
    static Problem<?> of(Instance instance) {
        if (instance instanceof ShopInstance shop) {
            return new Shop(shop);
        }
        if (instance instanceof ParallelInstance parallel) {
            return new ParallelMachines(parallel);
        }
        return new PreemptiveMachine((PreemptiveInstance) instance);
    }

    /** The user's own names and numbers. Jobs have the same order here and there. */
    Instance instance();

    /** What this instance has beyond the plainest case. */
    Set<Feature> features();

    /** How many jobs there are. They count from 0. */
    default int jobs() {
        return instance().jobs().size();
    }

    /** The largest unit in which every time is whole. */
    Unit timeUnit();

    /** The unit in which every cost is whole. */
    Unit costUnit();

    /** Some optimal schedule ends by this time. */
    long horizon();

    /** The methods' own count of a solution's cost. It assumes that the solution is valid. */
    long cost(S solution);

    /** A solution in the user's names and unit. */
    Schedule schedule(S solution);

    /** One that later changes to the given solution's arrays do not reach. */
    @Internal
    S copy(S solution);

    /** A solution that is no worse than a schedule which has passed the verifier. */
    S solution(Schedule valid);
}
