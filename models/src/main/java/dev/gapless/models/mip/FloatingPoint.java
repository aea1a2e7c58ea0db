package dev.gapless.models.mip;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import dev.gapless.core.InternalFault;
import dev.gapless.core.method.Run;
import dev.gapless.models.mip.MipOutcome.Verdict;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs a floating-point solver under a run's clock, and keeps of its answer only what can be believed. */
final class FloatingPoint {
    private static final long POLL_MILLIS = 10;

    /** How long a solver may take to return after the run has stopped. Then it is given up. */
    private static final long GRACE_NANOS = 500_000_000;

    private static final double SAME_VALUE = 0.01;

    private FloatingPoint() {}

    static MipOutcome solve(BackEnd backEnd, FloatingSolver solver, MipModel model, Run<?> run) {
        Optional<String> doubt = Precision.doubt(backEnd, model);
        doubt.ifPresent(why ->
                run.note(backEnd.label() + " proves nothing here: " + why + " Use --solver cp-sat, which is exact."));
        MPModelProto plain = LinearSolvers.translate(model, true);
        MPModelProto proto = model.hint()
                .filter(point -> backEnd.takesHints())
                .map(point -> LinearSolvers.hinted(plain, point))
                .orElse(plain);
        double reserve = run.secondsLeft() - limit(run);
        MipOutcome outcome = await(backEnd, solver, proto, run)
                .map(response -> judge(backEnd, response, model, doubt.isEmpty()))
                .orElse(MipOutcome.UNKNOWN);
        boolean open = outcome.verdict() == Verdict.FEASIBLE || outcome.verdict() == Verdict.UNKNOWN;
        if (open && doubt.isEmpty() && !run.stopped() && run.secondsLeft() > reserve) {
            run.note(backEnd.label() + " ended without a proof before its time was up.");
        }
        return outcome;
    }

    private static Optional<MPSolutionResponse> await(
            BackEnd backEnd, FloatingSolver solver, MPModelProto model, Run<?> run) {
        int seed = Math.floorMod(run.settings().seed(), 1 << 30);
        FutureTask<MPSolutionResponse> task = new FutureTask<>(() -> solver.solve(model, seed, () -> limit(run)));
        Thread thread = new Thread(task, "gapless-" + backEnd.label());
        thread.setDaemon(true);
        thread.start();
        try {
            long lastRunning = System.nanoTime();
            while (thread.isAlive() && System.nanoTime() - lastRunning < GRACE_NANOS) {
                if (run.stopped()) {
                    // Again and again, because an interruption before the search begins is forgotten.
                    solver.interrupt();
                }
                thread.join(POLL_MILLIS);
                lastRunning = run.stopped() ? lastRunning : System.nanoTime();
            }
            if (task.isDone()) {
                return Optional.of(task.get());
            }
            Optional<MPSolutionResponse> salvaged = solver.abandon();
            if (salvaged.isEmpty()) {
                run.note(backEnd.label() + " did not stop in time, and showed no schedule before it was given up.");
            }
            return salvaged;
        } catch (InterruptedException interrupted) {
            solver.interrupt();
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new InternalFault(failed.toString(), failed);
        }
    }

    /** A little less than the time left, since these solvers report nothing until they return. */
    private static double limit(Run<?> run) {
        double left = run.stopped() ? 0 : run.secondsLeft();
        return Math.max(left / 2, left - Math.min(2, 0.1 + 0.03 * left));
    }

    static MipOutcome judge(BackEnd backEnd, MPSolutionResponse response, MipModel model, boolean trusted) {
        return switch (response.getStatus()) {
            case MPSOLVER_OPTIMAL -> found(Verdict.OPTIMAL, response, model, trusted);
            case MPSOLVER_FEASIBLE -> found(Verdict.FEASIBLE, response, model, trusted);
            case MPSOLVER_INFEASIBLE -> MipOutcome.without(trusted ? Verdict.INFEASIBLE : Verdict.IMPRECISE);
            case MPSOLVER_NOT_SOLVED ->
                trusted && response.hasBestObjectiveBound()
                        ? new MipOutcome(
                                Verdict.UNKNOWN,
                                Optional.empty(),
                                Precision.wholeBound(model, response.getBestObjectiveBound()))
                        : MipOutcome.UNKNOWN;
            default -> {
                if (trusted) {
                    throw new InternalFault(
                            backEnd.label() + " ended with " + response.getStatus() + " " + response.getStatusStr());
                }
                yield MipOutcome.without(Verdict.IMPRECISE);
            }
        };
    }

    private static MipOutcome found(Verdict verdict, MPSolutionResponse response, MipModel model, boolean trusted) {
        MipValues values = new MipValues(response.getVariableValueList().stream()
                .mapToDouble(Double::doubleValue)
                .toArray());
        if (!trusted || !response.hasBestObjectiveBound()) {
            return MipOutcome.unproven(values);
        }
        // CBC leaves the bound of an earlier stage standing when it proves the optimum.
        double bound = verdict == Verdict.OPTIMAL ? response.getObjectiveValue() : response.getBestObjectiveBound();
        // A solver whose bound had met its point would have said so. Stopped at a bad moment, it copies the point's
        // value.
        if (verdict != Verdict.OPTIMAL && bound > response.getObjectiveValue() - SAME_VALUE) {
            return MipOutcome.unproven(values);
        }
        return new MipOutcome(verdict, Optional.of(values), Precision.wholeBound(model, bound));
    }
}
