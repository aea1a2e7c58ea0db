package dev.gapless.models.cp;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.SatParameters;
import dev.gapless.core.Internal;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Problem;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A CP-SAT model of a problem. Runs may share one object at the same time, so it keeps no state.
 *
 * @param <P> the problem
 * @param <S> the form of its solutions
 */
public interface CpFormulation<P extends Problem<S>, S> {
    /** The ceiling when every cost is of interest. */
    long NO_CEILING = Long.MAX_VALUE;

    /** The name, summary, features and parameters. */
    MethodInfo info();

    /** {@code Shop}, {@code ParallelMachines} or {@code PreemptiveMachine}. */
    Class<P> problemType();

    /** About how many variables and constraints the model has, without building it. Too large a one is refused. */
    default double size(P problem) {
        return 0;
    }

    /**
     * Adds variables and constraints. If the optimum costs at most {@code ceiling}, the model must hold an optimal
     * solution; it may leave out anything dearer. The objective is returned, and must not be set here.
     */
    Built<S> build(P problem, CpModel model, long ceiling);

    /** This formulation under the user's parameters. One that has any returns a new object that holds their values. */
    default CpFormulation<P, S> configuredBy(Settings settings) {
        return this;
    }

    /** Whether to look only for solutions better than the best one known. */
    default boolean usesCeiling() {
        return false;
    }

    /** Whether the ceiling admits the best solution known, so that it can be the hint. */
    @Internal
    default boolean keepsStart(P problem) {
        return false;
    }

    /** Changes CP-SAT's default settings. */
    default void tune(P problem, Settings settings, SatParameters.Builder parameters) {}

    /**
     * A model's objective in cost ticks, and the way back from its values to a solution that costs no more.
     *
     * @param encoder given a solution and a copy of the model, fixes the copy's decision variables to that solution;
     *     the other variables are worked out from them. Without an encoder, a start gives no hint.
     * @param <S> the form of solutions
     */
    record Built<S>(
            LinearArgument objective,
            Function<CpValues, S> decoder,
            @Nullable BiConsumer<S, CpModel> encoder) {
        public Built(LinearArgument objective, Function<CpValues, S> decoder) {
            this(objective, decoder, null);
        }
    }
}
