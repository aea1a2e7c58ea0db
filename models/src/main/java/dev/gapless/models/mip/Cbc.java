package dev.gapless.models.mip;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import java.time.Duration;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** CBC. OR-Tools passes it neither a seed nor an interruption, so it runs in a {@link CbcProcess} where it can. */
final class Cbc implements FloatingSolver {
    /** CBC's driver keeps its state in globals, so solves take turns. */
    private static final Object TURN = new Object();

    /** The process's clock moves in steps of 10 ms, and CBC's limit is rounded down. */
    private static final double CLOCK_ERROR = 0.025;

    private static final MPSolutionResponse NO_ANSWER = MPSolutionResponse.newBuilder()
            .setStatus(MPSolverResponseStatus.MPSOLVER_NOT_SOLVED)
            .build();

    private @Nullable CbcProcess working;
    private boolean abandoned;

    @Override
    public MPSolutionResponse solve(MPModelProto model, int seed, DoubleSupplier secondsLeft) {
        CbcProcess process = CbcProcess.take().orElse(null);
        if (process == null) {
            return solveHere(model, secondsLeft);
        }
        Optional<MPSolutionResponse> answer =
                keep(process) ? process.solve(model, secondsLeft.getAsDouble()) : Optional.of(NO_ANSWER);
        synchronized (this) {
            if (answer.isEmpty() || (abandoned && working != null)) {
                process.end();
            } else {
                process.release();
            }
            working = null;
        }
        return answer.orElse(NO_ANSWER);
    }

    @Override
    public synchronized Optional<MPSolutionResponse> abandon() {
        abandoned = true;
        if (working != null) {
            working.end();
        }
        return Optional.empty();
    }

    /** Tells whether the solve is still wanted. */
    private synchronized boolean keep(CbcProcess process) {
        working = abandoned ? null : process;
        return !abandoned;
    }

    static MPSolutionResponse solveHere(MPModelProto model, DoubleSupplier secondsLeft) {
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
            default -> NO_ANSWER;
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
