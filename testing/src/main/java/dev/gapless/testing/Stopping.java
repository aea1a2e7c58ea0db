package dev.gapless.testing;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Stops a solve at a given moment, and fails rather than hangs when it stalls. */
final class Stopping {
    /** Far more than a stop takes on loaded cores, and than the time limit of a back end that hears no signal. */
    private static final double PATIENCE_SECONDS = 20;

    private Stopping() {}

    static void run(Runnable solve, Runnable stop, double seconds, String context) {
        run(solve, stop, seconds, PATIENCE_SECONDS, context);
    }

    static void run(Runnable solve, Runnable stop, double seconds, double patience, String context) {
        FutureTask<Boolean> task = new FutureTask<>(solve, true);
        Thread thread = new Thread(task, "oracle-stopped");
        thread.setDaemon(true);
        thread.start();
        if (!endsWithin(task, seconds)) {
            stop.run();
            if (!endsWithin(task, patience)) {
                throw new AssertionError("stall after a stop at " + seconds + " s of " + context);
            }
        }
    }

    private static boolean endsWithin(FutureTask<Boolean> task, double seconds) {
        try {
            return task.get((long) (seconds * 1e9), TimeUnit.NANOSECONDS);
        } catch (TimeoutException running) {
            return false;
        } catch (ExecutionException failed) {
            throw new IllegalStateException(failed.getCause());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }
}
