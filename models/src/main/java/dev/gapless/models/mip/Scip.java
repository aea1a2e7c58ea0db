package dev.gapless.models.mip;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import dev.gapless.core.InternalFault;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** SCIP on one thread; its concurrent mode cannot be interrupted reliably. */
final class Scip implements FloatingSolver {
    static final String NO_PROBING = "propagating/probing/maxprerounds = 0\npresolving/maxrestarts = 0\n";

    private @Nullable MPSolver solving;
    private boolean interrupted;
    private final String furtherSettings;

    /** Takes lines of a SCIP settings file. */
    Scip(String furtherSettings) {
        this.furtherSettings = furtherSettings;
    }

    @Override
    public MPSolutionResponse solve(MPModelProto model, int seed, DoubleSupplier secondsLeft) {
        return LinearSolvers.with("SCIP", model, solver -> {
            String settings =
                    "misc/catchctrlc = FALSE\nrandomization/randomseedshift = " + seed + "\n" + furtherSettings;
            if (!solver.setSolverSpecificParametersAsString(settings)) {
                throw new InternalFault("SCIP rejects its settings: " + settings);
            }
            expose(solver);
            try {
                MPSolutionResponse response =
                        excuseInterruption(LinearSolvers.solveWithoutGap(solver, secondsLeft.getAsDouble()));
                if (response.getStatus() == MPSolverResponseStatus.MPSOLVER_ABNORMAL) {
                    LinearSolvers.neverFree(solver);
                }
                return response;
            } finally {
                expose(null);
            }
        });
    }

    @Override
    public synchronized void interrupt() {
        if (solving != null) {
            interrupted = true;
            solving.interruptSolve();
        }
    }

    /** OR-Tools calls it abnormal when SCIP is interrupted before its first solution. */
    private synchronized MPSolutionResponse excuseInterruption(MPSolutionResponse response) {
        return interrupted && response.getStatus() == MPSolverResponseStatus.MPSOLVER_ABNORMAL
                ? response.toBuilder()
                        .setStatus(MPSolverResponseStatus.MPSOLVER_NOT_SOLVED)
                        .build()
                : response;
    }

    /** The lock keeps an interruption away from a solver that has been freed. */
    private synchronized void expose(@Nullable MPSolver solver) {
        solving = solver;
    }
}
