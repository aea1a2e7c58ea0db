package dev.gapless.core.method;

import dev.gapless.core.Basis;
import dev.gapless.core.Internal;
import dev.gapless.core.InternalFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A method's view of a solve: its settings, its time, and where it reports. Costs are in the problem's ticks.
 * A starting solution is simply the {@link #best} one when the method begins. Thread-safe.
 *
 * @param <S> the form of solutions
 */
public final class Run<S> {
    private final Recorder<S> recorder;
    private final Settings settings;
    private final double deadline;
    private final BooleanSupplier cutShort;

    /** The time limit counts from the recorder's start. */
    @Internal
    public Run(Recorder<S> recorder, Settings settings, double timeLimit) {
        this(recorder, settings, timeLimit, recorder::finished);
    }

    private Run(Recorder<S> recorder, Settings settings, double deadline, BooleanSupplier cutShort) {
        this.recorder = recorder;
        this.settings = settings;
        this.deadline = deadline;
        this.cutShort = cutShort;
    }

    /** The threads, seed and iterations that the user chose. */
    public Settings settings() {
        return settings;
    }

    /** A parameter's value, or its default. */
    public <T> T get(Parameter<T> parameter) {
        return settings.get(parameter);
    }

    /** Whether to return now: time is up, the user cancelled, or the optimum is proven. It reads the clock. */
    public boolean stopped() {
        return cutShort.getAsBoolean() || secondsLeft() <= 0;
    }

    /** Until the time limit, and never below 0. */
    public double secondsLeft() {
        return Math.max(0, deadline - recorder.seconds());
    }

    /** Records a copy of a valid solution, and tells whether it is the best so far. */
    public boolean offer(S solution) {
        return recorder.offer(solution);
    }

    /**
     * Records a proof that no solution costs less. A search that looked only below some cost has proven no more than
     * that cost. It is ignored unless the method is declared to prove bounds.
     */
    public void bound(long proven) {
        recorder.bound(proven, Basis.OWN_CODE);
    }

    /** Records a proof that no schedule exists at all. It is ignored unless the method is declared to prove bounds. */
    public void infeasible() {
        recorder.infeasible(Basis.OWN_CODE);
    }

    /** As {@link #infeasible()}, on a solver's word. */
    @Internal
    public void infeasible(Basis basis) {
        recorder.infeasible(basis);
    }

    /** Records a proof that nothing beats the best solution so far: it is optimal, or there is none at all. */
    @Internal
    public void nothingBetter() {
        long best = upper();
        if (best == Recorder.NO_COST) {
            infeasible();
        } else {
            bound(best);
        }
    }

    /** As {@link #bound(long)}, for a bound that is taken from a solver. */
    @Internal
    public void bound(long proven, Basis basis) {
        recorder.bound(proven, basis);
    }

    /** Records that later bounds may build on a step that is no bound itself. Call it before the step is shared. */
    @Internal
    public void relyOn(Basis basis) {
        recorder.relyOn(basis);
    }

    /** The best solution so far, which must not be changed. At first it is the start, if the user gave one. */
    public Optional<S> best() {
        return recorder.best();
    }

    /** The best solution's cost, or {@link Long#MAX_VALUE} before there is one. */
    public long upper() {
        return recorder.upper();
    }

    /** The best proven bound, and 0 before there is one. */
    public long lower() {
        return Math.max(0, recorder.lower());
    }

    /** Adds to one of the result's counters. */
    public void count(String name, long amount) {
        recorder.count(name, amount);
    }

    /** Tells the user something about this run, once. */
    public void note(String text) {
        recorder.note(text);
    }

    /** This run for a stage that may take so many seconds from now. */
    public Run<S> within(double seconds) {
        return new Run<>(recorder, settings, Math.min(deadline, recorder.seconds() + seconds), cutShort);
    }

    /** This run for a stage that also stops once the condition holds. Any thread may test the condition. */
    @Internal
    public Run<S> until(BooleanSupplier condition) {
        return new Run<>(recorder, settings, deadline, () -> cutShort.getAsBoolean() || condition.getAsBoolean());
    }

    /** This run for a part with settings of its own. */
    @Internal
    public Run<S> with(Settings own) {
        return new Run<>(recorder, own, deadline, cutShort);
    }

    /** This run for a part that may use so many threads. */
    @Internal
    public Run<S> withThreads(int threads) {
        return with(new Settings(
                threads, settings.seed(), settings.iterations(), settings.solver(), settings.parameters()));
    }

    /** Runs the parts on a thread each and waits for them all. One that throws stops the rest, and is rethrown. */
    @Internal
    public void together(List<Consumer<Run<S>>> parts) {
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Run<S> shared = until(() -> failure.get() != null);
        List<Thread> threads = new ArrayList<>();
        for (Consumer<Run<S>> part : parts) {
            Thread thread = new Thread(() -> part.accept(shared), "gapless-part");
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((failed, thrown) -> failure.compareAndSet(null, thrown));
            thread.start();
            threads.add(thread);
        }
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException interrupted) {
            recorder.requestStop();
            Thread.currentThread().interrupt();
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked
                    ? unchecked
                    : new InternalFault(thrown.toString(), thrown);
        }
    }
}
