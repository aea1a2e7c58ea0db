package dev.gapless.toolkit;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.InternalFault;
import dev.gapless.core.Progress;
import dev.gapless.core.Provenance;
import dev.gapless.core.RefusedException;
import dev.gapless.core.Result;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.SolverUnavailableException;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.toolkit.auto.ShopAuto;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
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

    private static final Set<Feature> HARD = Set.of(Feature.DEADLINES, Feature.FIXED_STARTS, Feature.MAX_WAITS);

    private final String name;
    private final Run<?> run;
    private final Recorder<?> recorder;
    private final double timeLimit;
    private final boolean proving;
    private final Outcome<?> outcome;
    private final CountDownLatch returned = new CountDownLatch(1);
    private volatile @Nullable Throwable failure;
    private volatile boolean gaveUp;
    private volatile boolean cancelled;

    /** Only {@code auto} has one, and only on a shop that could be infeasible. */
    private volatile @Nullable ConflictSearch conflictSearch;

    private volatile double endSeconds = Double.POSITIVE_INFINITY;

    /** What was recorded when the method ended or was given up, however much later it is asked for. */
    private static final class Outcome<S> {
        private final Problem<S> problem;
        private final Recorder<S> recorder;
        private final Supplier<Provenance> provenance;
        private Recorder.@Nullable Snapshot<S> last;
        private @Nullable Result result;

        Outcome(Problem<S> problem, Recorder<S> recorder, Supplier<Provenance> provenance) {
            this.problem = problem;
            this.recorder = recorder;
            this.provenance = provenance;
        }

        synchronized Recorder.Snapshot<S> freeze() {
            last = last == null ? recorder.snapshot() : last;
            return last;
        }

        synchronized Result verified() {
            result = result == null ? Results.verified(problem, freeze(), provenance.get()) : result;
            return result;
        }
    }

    private Solve(String name, Run<?> run, Outcome<?> outcome, double timeLimit, boolean proving) {
        this.name = name;
        this.proving = proving;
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
        return start(catalogue, catalogue.find(options.method(), problem), problem, options, startNanos, false);
    }

    /** Starts a variant of {@code auto} that writes a proof before it returns, and so is never left behind. */
    static Solve startProving(Method<Shop, ShopSolution> method, Shop shop, SolveOptions options, long startNanos) {
        Catalogue catalogue = Catalogue.builtIn();
        Catalogue.refusal(method, shop).ifPresent(reason -> {
            throw new RefusedException("no proof can be written for "
                    + shop.instance().name() + ": " + reason.replaceFirst("\\.$", "") + ". Solve it without one.");
        });
        return start(catalogue, method, shop, options, startNanos, true);
    }

    private static <P extends Problem<S>, S> Solve start(
            Catalogue catalogue,
            Method<P, S> method,
            Problem<?> untyped,
            SolveOptions options,
            long startNanos,
            boolean proving) {
        P problem = method.problemType().cast(untyped);
        Settings settings = options.settingsFor(method.info());
        Recorder<S> recorder = new Recorder<>(problem, startNanos, method.info().provesBounds());
        Run<S> run = new Run<>(recorder, settings, options.timeLimit());
        options.start().ifPresent(schedule -> Results.offerStart(problem, schedule, run));
        Solve solve = new Solve(
                options.method(),
                run,
                new Outcome<>(
                        problem,
                        recorder,
                        () -> Results.provenance(problem.instance(), method.info(), settings, options.timeLimit())),
                options.timeLimit(),
                proving);
        if (problem instanceof Shop shop
                && !Collections.disjoint(shop.features(), HARD)
                && (proving || ShopAuto.METHOD.equals(method))) {
            solve.conflictSearch =
                    new ConflictSearch(shop, solve::decide, () -> solve.cancelled ? 0 : run.secondsLeft());
        }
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
                explain();
            } catch (OutOfMemoryError full) {
                failure = full;
                run.note(OUT_OF_MEMORY);
            } catch (Throwable thrown) {
                // Other JVM languages throw checked exceptions freely.
                failure = thrown;
            }
            gaveUp = !run.stopped();
            endSeconds = recorder.progress().seconds();
            outcome.freeze();
        } finally {
            returned.countDown();
        }
    }

    private void explain() {
        ConflictSearch search = conflictSearch;
        if (search != null && recorder.provedInfeasible()) {
            // The gate throws at a false claim, which would waste the search.
            search.shrink(outcome.verified().seconds());
        }
    }

    /** Solves a relaxed shop on this thread, and through the same gate. */
    private Optional<Result> decide(ShopInstance relaxed, double seconds) {
        try {
            Shop problem = new Shop(relaxed);
            Recorder<ShopSolution> own = new Recorder<>(problem, System.nanoTime());
            ShopAuto.METHOD.solve(problem, new Run<>(own, run.settings(), seconds).until(() -> cancelled));
            return Optional.of(
                    Results.verified(problem, own.snapshot(), outcome.verified().provenance()));
        } catch (RefusedException | OutOfMemoryError undecided) {
            return Optional.empty();
        }
    }

    /** Asks for the best result so far. {@link #await} then returns within a second, or once a proof is written. */
    public void cancel() {
        cancelled = true;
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
                boolean explaining = conflictSearch != null && recorder.provedInfeasible() && !cancelled;
                if (recorder.finished() && !explaining) {
                    giveUp = Math.min(giveUp, progress.seconds() + GRACE_SECONDS);
                }
                if (progress.seconds() >= giveUp && !proving) {
                    if (!Gaps.closed(progress.objective(), progress.bound()) && !recorder.provedInfeasible()) {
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
        ConflictSearch search = conflictSearch;
        if (search == null || !result.infeasible()) {
            return result;
        }
        endSeconds = Math.min(endSeconds, recorder.progress().seconds());
        return search.addTo(result, endSeconds);
    }

    /** How things stand now. */
    public Progress progress() {
        return recorder.progress();
    }

    /** Whether it is proven by now that no schedule exists. {@code auto} then goes on to find a conflict. */
    public boolean provedInfeasible() {
        return recorder.provedInfeasible();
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
            if (recorder.progress().objective() == null && !recorder.provedInfeasible()) {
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
