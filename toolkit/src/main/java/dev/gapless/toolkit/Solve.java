package dev.gapless.toolkit;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.InternalFault;
import dev.gapless.core.Progress;
import dev.gapless.core.Provenance;
import dev.gapless.core.RefusedException;
import dev.gapless.core.Result;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.SolverUnavailableException;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Problem;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of one method on a thread of its own, which can be watched and cancelled. */
public final class Solve {
    /** How long a method may take to hand in its last schedule and bound once it should have stopped. */
    private static final double GRACE_SECONDS = 0.8;

    private static final long POLL_MILLIS = 50;

    private static final String OUT_OF_MEMORY =
            "the method ran out of memory, so this is its best so far. Give Java more, as in JAVA_OPTS=-Xmx8g.";

    private final String name;
    private final Run<?> run;
    private final Recorder<?> recorder;
    private final double timeLimit;
    private final Outcome<?> outcome;
    private final CountDownLatch returned = new CountDownLatch(1);
    private volatile @Nullable Throwable failure;
    private volatile boolean gaveUp;

    /** What was recorded when the method ended or was given up, however much later it is asked for. */
    private static final class Outcome<S> {
        private final Problem<S> problem;
        private final Recorder<S> recorder;
        private final Supplier<Provenance> provenance;
        private Recorder.@Nullable Snapshot<S> last;

        Outcome(Problem<S> problem, Recorder<S> recorder, Supplier<Provenance> provenance) {
            this.problem = problem;
            this.recorder = recorder;
            this.provenance = provenance;
        }

        synchronized Recorder.Snapshot<S> freeze() {
            last = last == null ? recorder.snapshot() : last;
            return last;
        }

        Result verified() {
            return Results.verified(problem, freeze(), provenance.get());
        }
    }

    private Solve(String name, Run<?> run, Outcome<?> outcome, double timeLimit) {
        this.name = name;
        this.run = run;
        this.recorder = outcome.recorder;
        this.timeLimit = timeLimit;
        this.outcome = outcome;
    }

    /** Solves and waits for the result. */
    public static Result run(Catalogue catalogue, Instance instance, SolveOptions options) {
        return start(catalogue, instance, options, System.nanoTime()).await(progress -> {});
    }

    /** Starts solving, with the time limit counted from {@code startNanos}, a reading of {@link System#nanoTime}. */
    public static Solve start(Catalogue catalogue, Instance instance, SolveOptions options, long startNanos) {
        Problem<?> problem = Problem.of(instance);
        return start(catalogue, catalogue.find(options.method(), problem), problem, options, startNanos);
    }

    private static <P extends Problem<S>, S> Solve start(
            Catalogue catalogue, Method<P, S> method, Problem<?> untyped, SolveOptions options, long startNanos) {
        P problem = method.problemType().cast(untyped);
        Settings settings = options.settingsFor(method.info());
        Recorder<S> recorder = new Recorder<>(problem, startNanos, method.info().provesBounds());
        Run<S> run = new Run<>(recorder, settings, options.timeLimit());
        options.start()
                .ifPresent(schedule -> run.offer(problem.solution(Results.validStart(problem.instance(), schedule))));
        Solve solve = new Solve(
                options.method(),
                run,
                new Outcome<>(
                        problem,
                        recorder,
                        () -> Results.provenance(problem.instance(), method.info(), settings, options.timeLimit())),
                options.timeLimit());
        Thread thread = new Thread(
                () -> solve.perform(() -> {
                    try {
                        method.solve(problem, run);
                    } catch (RefusedException late) {
                        throw catalogue.refused(options.method(), problem, String.valueOf(late.getMessage()));
                    }
                }),
                "gapless-" + options.method());
        thread.setDaemon(true);
        thread.start();
        return solve;
    }

    private void perform(Runnable method) {
        try {
            try {
                method.run();
            } catch (OutOfMemoryError full) {
                failure = full;
                run.note(OUT_OF_MEMORY);
            } catch (Throwable thrown) {
                // Other JVM languages throw checked exceptions freely.
                failure = thrown;
            }
            gaveUp = !run.stopped();
            outcome.freeze();
        } finally {
            returned.countDown();
        }
    }

    /** Asks for the best result so far. {@link #await} then returns within a second. */
    public void cancel() {
        recorder.requestStop();
    }

    /**
     * Waits for the verified result, telling the listener how things stand some twenty times a second and at the end. A
     * back end that cannot be interrupted is left behind, so the time limit holds. Interrupting this thread cancels the
     * solve.
     */
    public Result await(Consumer<Progress> listener) {
        double giveUp = timeLimit + GRACE_SECONDS;
        try {
            while (!returned.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                Progress progress = recorder.progress();
                listener.accept(progress);
                if (recorder.finished()) {
                    giveUp = Math.min(giveUp, progress.seconds() + GRACE_SECONDS);
                }
                if (progress.seconds() >= giveUp) {
                    if (!Gaps.closed(progress.objective(), progress.bound())) {
                        run.note("method " + name
                                + " did not stop in time and was left running, which may slow whatever runs next.");
                    }
                    break;
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            cancel();
        }
        rethrowFailure();
        Result result = outcome.verified();
        listener.accept(outcome.freeze().progress());
        return result;
    }

    /** How things stand now. */
    public Progress progress() {
        return recorder.progress();
    }

    /** Waits at most so long for the method itself to return, and tells whether it has. */
    public boolean endsWithin(double seconds) {
        try {
            return returned.await((long) (seconds * 1e9), TimeUnit.NANOSECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Whether the method ended by itself without a proof, and so neither at its time limit nor when cancelled. */
    boolean gaveUp() {
        return gaveUp;
    }

    /** Whether the method ended early for want of memory. The schedule and bound that it had reported stand. */
    public boolean ranOutOfMemory() {
        return failure instanceof OutOfMemoryError;
    }

    private void rethrowFailure() {
        Throwable thrown = failure;
        if (thrown instanceof OutOfMemoryError outOfMemory) {
            if (recorder.progress().objective() == null) {
                throw outOfMemory;
            }
            return;
        }
        if (thrown instanceof InputException
                || thrown instanceof InternalFault
                || thrown instanceof SolverUnavailableException) {
            throw (RuntimeException) thrown;
        }
        if (thrown != null) {
            throw new InternalFault(
                    "method " + name + " failed with " + thrown
                            + Stream.of(thrown.getStackTrace())
                                    .findFirst()
                                    .map(frame ->
                                            " (in " + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
                                    .orElse(""),
                    thrown);
        }
    }
}
