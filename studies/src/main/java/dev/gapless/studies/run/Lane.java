package dev.gapless.studies.run;

import dev.gapless.core.InputException;
import dev.gapless.studies.plan.PlannedRun;
import dev.gapless.studies.plan.RunState;
import dev.gapless.studies.plan.StudyFolder;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Feeds runs to one worker, and replaces the worker when it crashes, hangs or retires. */
final class Lane implements AutoCloseable {
    private static final long POLL_MILLIS = 50;
    private static final int MOST_FALSE_STARTS = 3;
    private static final double STARTING_SECONDS = 120;

    /** A signal to the whole process group may reach a worker before its parent. */
    private static final long SIGNAL_LAG_MILLIS = 400;

    private final StudyFolder folder;
    private final List<String> command;
    private final double patience;
    private final BooleanSupplier stopped;
    private @Nullable WorkerProcess current;

    /** A run that takes more than {@code patience} seconds counts as hung. */
    Lane(StudyFolder folder, List<String> command, double patience, BooleanSupplier stopped) {
        this.folder = folder;
        this.command = command;
        this.patience = patience;
        this.stopped = stopped;
    }

    /** Returns once the run is recorded, or the study is stopped. */
    void perform(PlannedRun run) throws InterruptedException {
        for (int attempt = 1; !stopped.getAsBoolean(); attempt++) {
            WorkerProcess worker = current == null ? new WorkerProcess(command) : current;
            current = worker;
            worker.order(run.id());
            if (await(worker, STARTING_SECONDS).equals(Optional.of(Message.STARTED))) {
                finish(run, worker);
                return;
            }
            close();
            if (attempt == MOST_FALSE_STARTS && !stopped.getAsBoolean()) {
                throw new InputException(
                        "workers end before they take a run. Check JAVA_OPTS and the memory. The last said: "
                                + String.join(" ", worker.lastWords()));
            }
        }
    }

    @Override
    public void close() {
        if (current != null) {
            current.close();
            current = null;
        }
    }

    private void finish(PlannedRun run, WorkerProcess worker) throws InterruptedException {
        Message outcome = await(worker, patience).orElse(null);
        if (outcome == Message.CHECKING) {
            outcome = await(worker, Double.POSITIVE_INFINITY).orElse(null);
        }
        if (outcome == Message.RECORDED) {
            return;
        }
        String reason = outcome == Message.GONE
                ? "the worker crashed or was killed, with exit code " + worker.end() + "."
                : "the worker hung, and was ended after " + Math.round(patience) + " s.";
        close();
        if (outcome != Message.RETIRED) {
            Thread.sleep(stopped.getAsBoolean() ? 0 : SIGNAL_LAG_MILLIS);
            if (!stopped.getAsBoolean() && folder.state(run) != RunState.DONE) {
                folder.recordFailure(run, reason, worker.lastWords());
            }
        }
    }

    /** Counts polls and not the clock, so that a laptop's sleep or a suspended job is not taken for a hang. */
    private Optional<Message> await(WorkerProcess worker, double seconds) throws InterruptedException {
        for (long waited = 0; (double) waited < 1000 * seconds && !stopped.getAsBoolean(); waited += POLL_MILLIS) {
            Optional<Message> message = worker.next(POLL_MILLIS);
            if (message.equals(Optional.of(Message.BLOCKED))) {
                throw new InputException(String.join(" ", worker.lastWords()));
            }
            if (message.isPresent()) {
                return message;
            }
        }
        return Optional.empty();
    }
}
