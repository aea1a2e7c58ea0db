package dev.gapless.models.mip;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import java.time.Duration;
import java.util.function.DoubleSupplier;

/** CBC. OR-Tools passes it neither a seed nor an interruption. */
final class Cbc implements FloatingSolver {
    /** CBC's driver keeps its state in globals, so solves take turns. */
    private static final Object TURN = new Object();

    /** The process's clock moves in steps of 10 ms, and CBC's limit is rounded down. */
    private static final double CLOCK_ERROR = 0.025;

    @Override
    public MPSolutionResponse solve(MPModelProto model, int seed, DoubleSupplier secondsLeft) {
        synchronized (TURN) {
            return LinearSolvers.with("CBC", model, solver -> {
                double limit = secondsLeft.getAsDouble();
                long began = System.nanoTime();
                long usedBefore = processorNanos();
                MPSolutionResponse response = LinearSolvers.solveWithoutGap(solver, limit);
                // CBC counts the processor time of the whole process, which other threads make run fast.
                double spent = 1e-9 * (double) Math.max(System.nanoTime() - began, processorNanos() - usedBefore);
                return spent + CLOCK_ERROR < limit ? response : withoutVerdict(response);
            });
        }
    }

    /** When time runs out in its preprocessing, CBC takes the unfinished work for a proof that there is no point. */
    private static MPSolutionResponse withoutVerdict(MPSolutionResponse response) {
        return switch (response.getStatus()) {
            case MPSOLVER_FEASIBLE -> response;
            case MPSOLVER_OPTIMAL ->
                response.toBuilder()
                        .setStatus(MPSolverResponseStatus.MPSOLVER_FEASIBLE)
                        .clearBestObjectiveBound()
                        .build();
            default ->
                MPSolutionResponse.newBuilder()
                        .setStatus(MPSolverResponseStatus.MPSOLVER_NOT_SOLVED)
                        .build();
        };
    }

    private static long processorNanos() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .orElse(Duration.ZERO)
                .toNanos();
    }
}
