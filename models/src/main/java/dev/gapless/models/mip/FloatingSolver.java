package dev.gapless.models.mip;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** One solve by a native solver that computes in floating point. */
interface FloatingSolver {
    /**
     * Blocks until the solver returns. The response has a bound only if the solver really gave one.
     *
     * @param secondsLeft the time limit, to be read just before the search begins
     */
    MPSolutionResponse solve(MPModelProto model, int seed, DoubleSupplier secondsLeft);

    /** Asks the solver, from another thread, to return soon. CBC cannot be asked. */
    default void interrupt() {}

    /** Gives up on a solver that has not returned, and takes its best point so far if it lets one be seen. */
    default Optional<MPSolutionResponse> abandon() {
        return Optional.empty();
    }
}
