package dev.gapless.models.mip;

import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Problem;
import java.util.function.Function;

/**
 * A problem written as a mixed-integer model. It runs on every back end, and can be exported in every format. Runs may
 * share one object at the same time, so it keeps no state.
 *
 * @param <P> the problem
 * @param <S> the form of its solutions
 */
public interface MipFormulation<P extends Problem<S>, S> {
    /** The name, summary, features and parameters. */
    MethodInfo info();

    /** {@code Shop}, {@code ParallelMachines} or {@code PreemptiveMachine}. */
    Class<P> problemType();

    /**
     * No less than the model's size, and worked out at once. Without it, too large a model is refused only as it is
     * built.
     */
    default MipSize size(P problem) {
        return new MipSize(0, 0, 0);
    }

    /** This formulation under the user's parameters. One that has any returns a new object that holds their values. */
    default MipFormulation<P, S> configuredBy(Settings settings) {
        return this;
    }

    /**
     * Fills an empty model, whose optimum must be the problem's in cost ticks.
     *
     * @return turns any point of the model into a valid solution that costs no more; a {@link MipCoding} also lets a
     *     start become a hint
     */
    Function<MipValues, S> build(P problem, MipModel model);
}
