package dev.gapless.models.cp;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import com.google.protobuf.TextFormat;
import dev.gapless.core.Internal;
import dev.gapless.core.InternalFault;
import dev.gapless.core.RefusedException;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Unit;
import dev.gapless.models.NativeSolvers;
import java.io.IOException;
import java.io.Writer;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs CP-SAT on a model that minimises a whole objective, and guards against the solver's known traps.
 */
@Internal
public final class CpSat {
    private static final long POLL_MILLIS = 2;

    private CpSat() {}

    /** Hears from a solve, on the solver's threads. */
    public interface Listener {
        /** A solution, whose values are valid only during this call. */
        void solution(CpValues values);

        /** No solution of the model has a lower objective. */
        void bound(long proven);
    }

    /** How a solve ended. */
    public enum Outcome {
        OPTIMAL,
        INFEASIBLE,
        STOPPED
    }

    /** CP-SAT's defaults with the run's threads and seed. */
    public static SatParameters.Builder parameters(Run<?> run) {
        return SatParameters.newBuilder()
                .setNumWorkers(run.settings().threads())
                .setRandomSeed((int) (run.settings().seed() & Integer.MAX_VALUE))
                .setCatchSigintSignal(false)
                .setAbsoluteGapLimit(0)
                // Inclusion presolve has produced wrong optima (OR-Tools #5293).
                .setPresolveInclusionWorkLimit(0);
    }

    /** Solves until done or until the run stops. An invalid model is an {@link InternalFault}. */
    public static Outcome solve(CpModel model, SatParameters.Builder parameters, Run<?> run, Listener listener) {
        NativeSolvers.load();
        if (run.stopped()) {
            return Outcome.STOPPED;
        }
        CpModelProto proto = model.model();
        ReportedBounds bounds = new ReportedBounds(proto);
        Relay relay = new Relay(listener, bounds);
        SolveWrapper solver = new SolveWrapper();
        CpSolverResponse response;
        try {
            solver.setParameters(parameters
                    .setMaxTimeInSeconds(run.secondsLeft())
                    .setLogSearchProgress(true)
                    .setLogToStdout(false)
                    .build());
            solver.addSolutionCallback(relay);
            // The Java binding of the bound callback crashes the JVM, so live bounds come from the log.
            solver.addLogCallback(relay);
            response = solveWatched(solver, proto, () -> run.stopped() || relay.failure != null);
        } finally {
            solver.delete();
            relay.delete();
        }
        Throwable failure = relay.failure;
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw (RuntimeException) failure;
        }
        Outcome outcome = conclude(response, bounds, listener);
        // A refutation has no witness to check, so one from a solve that may have been cut short does not count.
        return outcome == Outcome.INFEASIBLE && run.stopped() ? Outcome.STOPPED : outcome;
    }

    /** Writes a model as protocol-buffer text, with its objective scaled to the user's unit. */
    public static void export(CpModel model, Unit costUnit, Writer out) throws IOException {
        CpModelProto.Builder scaled = model.model().toBuilder();
        scaled.getObjectiveBuilder().setScalingFactor(costUnit.size().doubleValue());
        TextFormat.printer().print(scaled, out);
    }

    private static CpSolverResponse solveWatched(SolveWrapper solver, CpModelProto model, BooleanSupplier stop) {
        CountDownLatch done = new CountDownLatch(1);
        // The stop is sent again and again, because one sent before the search starts is lost.
        Thread watcher = new Thread(
                () -> {
                    try {
                        while (!done.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                            synchronized (done) {
                                if (done.getCount() > 0 && stop.getAsBoolean()) {
                                    solver.stopSearch();
                                }
                            }
                        }
                    } catch (InterruptedException interrupted) {
                        Thread.currentThread().interrupt();
                    }
                },
                "gapless-cp-sat-stop");
        watcher.setDaemon(true);
        watcher.start();
        try {
            return solver.solve(model);
        } finally {
            synchronized (done) {
                done.countDown();
            }
        }
    }

    private static Outcome conclude(CpSolverResponse response, ReportedBounds bounds, Listener listener) {
        CpSolverStatus status = response.getStatus();
        if (status == CpSolverStatus.MODEL_INVALID) {
            if (response.getSolutionInfo().contains("overflow")) {
                throw new RefusedException(
                        "its numbers are too large for CP-SAT's 64-bit sums. Round the times or weights to"
                                + " a coarser step");
            }
            throw new InternalFault("CP-SAT rejected the model: " + response.getSolutionInfo());
        }
        if (status == CpSolverStatus.INFEASIBLE) {
            return Outcome.INFEASIBLE;
        }
        if (status != CpSolverStatus.UNKNOWN) {
            listener.solution(expression -> valueIn(response, expression.build()));
        }
        bounds.inResponse(response).ifPresent(listener::bound);
        return status == CpSolverStatus.OPTIMAL ? Outcome.OPTIMAL : Outcome.STOPPED;
    }

    private static long valueIn(CpSolverResponse response, LinearExpr expression) {
        long value = expression.getOffset();
        for (int term = 0; term < expression.numElements(); term++) {
            value += expression.getCoefficient(term) * response.getSolution(expression.getVariableIndex(term));
        }
        return value;
    }

    /** Passes news on from native threads, which nothing thrown may reach. */
    private static final class Relay extends CpSolverSolutionCallback implements Consumer<String> {
        private final Listener listener;
        private final ReportedBounds bounds;
        private volatile @Nullable Throwable failure;

        Relay(Listener listener, ReportedBounds bounds) {
            this.bounds = bounds;
            this.listener = listener;
        }

        @Override
        public void onSolutionCallback() {
            guarded(() -> listener.solution(this::value));
        }

        /** Takes a line of the log. */
        @Override
        public void accept(String line) {
            guarded(() -> bounds.inLog(line).ifPresent(listener::bound));
        }

        private void guarded(Runnable call) {
            try {
                call.run();
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            }
        }
    }
}
