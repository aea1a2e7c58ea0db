package dev.gapless.models.mip;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import java.util.function.DoubleSupplier;

/** CBC. OR-Tools passes it neither a seed nor an interruption. */
final class Cbc implements FloatingSolver {
    /** CBC's driver keeps its state in globals, so solves take turns. */
    private static final Object TURN = new Object();

    @Override
    public MPSolutionResponse solve(MPModelProto model, int seed, DoubleSupplier secondsLeft) {
        synchronized (TURN) {
            return LinearSolvers.with(
                    "CBC", model, solver -> LinearSolvers.solveWithoutGap(solver, secondsLeft.getAsDouble()));
        }
    }
}
