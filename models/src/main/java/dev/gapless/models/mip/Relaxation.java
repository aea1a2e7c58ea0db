package dev.gapless.models.mip;

import com.google.ortools.linearsolver.MPSolver;
import dev.gapless.models.NativeSolvers;
import java.util.OptionalDouble;

/** A model without its integrality. */
final class Relaxation {
    private Relaxation() {}

    /** The optimum in ticks, if GLOP finds it in time. It is a figure for comparing models, not a proof. */
    static OptionalDouble optimum(MipModel model, double seconds) {
        NativeSolvers.load();
        return LinearSolvers.with("GLOP", LinearSolvers.translate(model, false), solver -> {
            LinearSolvers.limit(solver, seconds);
            return solver.solve() == MPSolver.ResultStatus.OPTIMAL
                    ? OptionalDouble.of(solver.objective().value() + (double) model.objective().constant)
                    : OptionalDouble.empty();
        });
    }
}
