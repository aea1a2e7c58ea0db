package dev.gapless.models.mip;

import static com.google.ortools.linearsolver.MPSolverResponseStatus.MPSOLVER_ABNORMAL;
import static com.google.ortools.linearsolver.MPSolverResponseStatus.MPSOLVER_FEASIBLE;
import static com.google.ortools.linearsolver.MPSolverResponseStatus.MPSOLVER_INFEASIBLE;
import static com.google.ortools.linearsolver.MPSolverResponseStatus.MPSOLVER_NOT_SOLVED;
import static com.google.ortools.linearsolver.MPSolverResponseStatus.MPSOLVER_OPTIMAL;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/**
 * HiGHS on one thread. It is called directly, because OR-Tools drops its point and its bound at a time limit and cannot
 * interrupt it.
 */
final class Highs implements FloatingSolver {
    private static final int RETRIES = 3;
    private static final double TIGHT_TOLERANCE = 1e-8;

    // The model statuses of HiGHS's C interface.
    private static final int OPTIMAL = 7;
    private static final int INFEASIBLE = 8;
    private static final int UNBOUNDED_OR_INFEASIBLE = 9;
    private static final int TIME_LIMIT = 13;
    private static final int INTERRUPTED = 17;

    private volatile boolean interrupted;
    private volatile Optional<MPSolutionResponse> latest = Optional.empty();

    @Override
    public MPSolutionResponse solve(MPModelProto model, int seed, DoubleSupplier secondsLeft) {
        NativeOutput.divert();
        MPSolutionResponse response = attempt(model, seed, 0, secondsLeft);
        // HiGHS may use up its whole tolerance on a row, and then reject its own answer as a "Solve error".
        for (int retry = 1; retry <= RETRIES && response.getStatus() == MPSOLVER_ABNORMAL; retry++) {
            response = attempt(model, seed, retry, secondsLeft);
        }
        return response;
    }

    /** HiGHS does not look at this in presolve, within an LP or within a heuristic's own search. */
    @Override
    public void interrupt() {
        interrupted = true;
    }

    @Override
    public Optional<MPSolutionResponse> abandon() {
        return latest;
    }

    private MPSolutionResponse attempt(MPModelProto model, int seed, int retry, DoubleSupplier secondsLeft) {
        try (HighsSession highs = new HighsSession()) {
            highs.set("output_flag", false);
            highs.set("mip_rel_gap", 0);
            highs.set("mip_abs_gap", 0);
            highs.set("threads", 1);
            highs.set("random_seed", seed + retry);
            if (retry > 0) {
                highs.set("mip_feasibility_tolerance", TIGHT_TOLERANCE / retry);
            }
            if (!highs.load(model)) {
                return without(MPSOLVER_ABNORMAL)
                        .setStatusStr("on loading the model")
                        .build();
            }
            highs.set("time_limit", Math.max(0.001, Math.min(secondsLeft.getAsDouble(), 1e9)));
            int status = highs.run(
                    () -> interrupted,
                    point -> latest = Optional.of(feasible(model, point).build()));
            return answer(status, highs, model)
                    .setStatusStr("(model status " + status + ")")
                    .build();
        }
    }

    private static MPSolutionResponse.Builder answer(int status, HighsSession highs, MPModelProto model) {
        Optional<MPSolutionResponse.Builder> found = highs.point().map(point -> feasible(model, point));
        return switch (status) {
            case OPTIMAL ->
                found.map(best -> best.setStatus(MPSOLVER_OPTIMAL).setBestObjectiveBound(best.getObjectiveValue()))
                        .orElse(without(MPSOLVER_ABNORMAL));
            // No variable is unbounded.
            case INFEASIBLE, UNBOUNDED_OR_INFEASIBLE -> without(MPSOLVER_INFEASIBLE);
            case TIME_LIMIT, INTERRUPTED ->
                found.orElse(without(MPSOLVER_NOT_SOLVED)).setBestObjectiveBound(highs.bound());
            default -> found.orElse(without(MPSOLVER_ABNORMAL));
        };
    }

    private static MPSolutionResponse.Builder feasible(MPModelProto model, double[] point) {
        MPSolutionResponse.Builder response = without(MPSOLVER_FEASIBLE);
        double cost = 0;
        for (int column = 0; column < point.length; column++) {
            response.addVariableValue(point[column]);
            cost += model.getVariable(column).getObjectiveCoefficient() * point[column];
        }
        return response.setObjectiveValue(cost);
    }

    private static MPSolutionResponse.Builder without(MPSolverResponseStatus status) {
        return MPSolutionResponse.newBuilder().setStatus(status);
    }
}
