package dev.gapless.models.mip;

import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.problem.Problem;
import java.util.function.Function;

/**
 * A problem written as a mixed-integer model. {@link MipMethod} makes a method of it for every back end and format.
 *
 * @param <P> the problem
 * @param <S> the form of its solutions
 */
public interface MipFormulation<P extends Problem<S>, S> {
    /** The name, summary and features. The back ends are filled in by {@link MipMethod}. */
    MethodInfo info();

    Class<P> problemType();

    /** No less than the model's size, and worked out at once. */
    MipSize size(P problem);

    /**
     * Fills an empty model, whose optimum must be the problem's in cost ticks.
     *
     * @return turns any point of the model into a valid solution that costs no more; a {@link MipCoding} also lets a
     *     start become a hint
     */
    Function<MipValues, S> build(P problem, MipModel model);
}
