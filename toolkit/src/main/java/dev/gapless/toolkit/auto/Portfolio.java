package dev.gapless.toolkit.auto;

import dev.gapless.core.InternalFault;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.problem.Support;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/**
 * Shares a run's threads among engines by weighted fair queueing: the next time slice goes to the one that would then
 * have had least of its share. Shares may change during the run, and a share of 0 gets only threads that are idle.
 * Whatever does not support the problem's features is left out. The run need never hold a schedule.
 */
class Portfolio<S> {
    /** The usual time slice, in seconds. */
    static final double SLICE = 0.02;

    private static final double LEAST_CHARGED_SHARE = 0.01;
    private static final double WARM_UP_SECONDS = 0.1;
    private static final long SEED_STRIDE = 1000;

    final Run<S> run;
    final int threads;
    private final Problem<S> problem;
    private final List<Task> tasks = new ArrayList<>();
    private final List<Consumer<Run<S>>> parts = new ArrayList<>();
    private long began = System.nanoTime();
    private int idleThreads;
    private long upper = Long.MAX_VALUE;
    private double improvedAt;

    Portfolio(Problem<S> problem, Run<S> run) {
        this.problem = problem;
        this.run = run;
        threads = run.settings().threads();
        idleThreads = threads;
    }

    /** Runs a construction or a root bound now, even if no time is left. */
    void root(Support support, Runnable step) {
        if (support.covers(problem)) {
            step.run();
        }
    }

    /** Runs an engine now, on the calling thread. False if it is left out. */
    boolean stage(Engine<S> engine, Run<S> part) {
        return engine.suits(problem)
                && (part.stopped()
                        || Engine.attempt(
                                engine.name(), part, () -> engine.search().accept(part)));
    }

    /** Adds an engine that is suspended when it asks whether to stop, so it must not ask while it holds a lock. */
    void add(Engine<S> engine, double firstSlice, DoubleSupplier share) {
        enlist(engine, new Task(share, firstSlice, SLICE), (task, part) -> stage(engine, part.until(task::poll)));
    }

    /** Adds an engine that is called anew for each slice, with that as its time limit. */
    void addRestarted(Engine<S> engine, double firstSlice, double longestSlice, DoubleSupplier share) {
        enlist(engine, new Task(share, firstSlice, longestSlice), (task, part) -> {
            while (!part.stopped() && stage(engine, part.within(task.slice))) {
                task.endSlice();
            }
        });
    }

    /** Adds an engine that keeps its thread from its first slice until it returns, as a native solver must. */
    void addUninterrupted(Engine<S> engine, DoubleSupplier share) {
        enlist(engine, new Task(share, SLICE, SLICE), (task, part) -> stage(engine, part));
    }

    /** Adds an engine that has so many threads to itself from the start until it returns. */
    void addDedicated(Engine<S> engine, int count) {
        Task task = new Task(() -> 1, SLICE, SLICE);
        task.held = engine.suits(problem) ? count : 0;
        idleThreads -= task.held;
        enlist(engine, task, (same, part) -> stage(engine, part.withThreads(count)));
    }

    /** Runs the added engines until all have returned, which they do when this part of the run stops. */
    void interleave(Run<S> part) {
        began = System.nanoTime();
        dispatch();
        Engine.attempt("the portfolio", part, () -> part.together(parts));
    }

    /** Since the engines were started. */
    double seconds() {
        return (double) (System.nanoTime() - began) / 1e9;
    }

    boolean before(double seconds) {
        return seconds() < seconds;
    }

    /** Whether the best schedule dates from the later half of the run, or the run has only just begun. */
    synchronized boolean improving() {
        if (run.upper() < upper) {
            upper = run.upper();
            improvedAt = seconds();
        }
        return seconds() < 2 * improvedAt + WARM_UP_SECONDS;
    }

    /** The gap relative to the best schedule's cost, and about 1 without a schedule. */
    double gap() {
        return 1 - (double) run.lower() / (double) Math.max(1, run.upper());
    }

    private void enlist(Engine<S> engine, Task task, BiConsumer<Task, Run<S>> body) {
        if (engine.suits(problem)) {
            Settings own = Settings.of(1, run.settings().seed() + SEED_STRIDE * tasks.size());
            tasks.add(task);
            parts.add(part -> {
                try {
                    task.awaitThread();
                    body.accept(task, part.with(own));
                } finally {
                    release(task, true);
                }
            });
        }
    }

    private synchronized void release(Task task, boolean finished) {
        idleThreads += task.held;
        task.held = 0;
        if (finished) {
            tasks.remove(task);
        }
        dispatch();
    }

    private synchronized void dispatch() {
        for (; idleThreads > 0 && tasks.stream().anyMatch(Task::waiting); idleThreads--) {
            tasks.stream()
                    .filter(Task::waiting)
                    .min(Comparator.comparingDouble(Task::virtualFinish))
                    .orElseThrow()
                    .held = 1;
        }
        notifyAll();
    }

    /** An engine's place in the queue. Its slices double in length up to the longest. */
    private final class Task {
        private final DoubleSupplier share;
        private final double longestSlice;
        private double slice;
        private int held;
        private volatile double sliceBegan;

        /** The seconds that it has had, each divided by the share at the time. */
        private double virtualTime;

        Task(DoubleSupplier share, double firstSlice, double longestSlice) {
            this.share = share;
            this.longestSlice = longestSlice;
            slice = firstSlice;
        }

        boolean waiting() {
            return held == 0;
        }

        double virtualFinish() {
            double now = share.getAsDouble();
            return now == 0 ? Double.MAX_VALUE : virtualTime + slice / now;
        }

        /** Never asks for a stop; it only returns late. */
        boolean poll() {
            if (seconds() - sliceBegan > slice) {
                endSlice();
            }
            return false;
        }

        void endSlice() {
            synchronized (Portfolio.this) {
                virtualTime += (seconds() - sliceBegan) / Math.max(LEAST_CHARGED_SHARE, share.getAsDouble());
                slice = Math.min(longestSlice, 2 * slice);
                release(this, false);
                awaitThread();
            }
        }

        void awaitThread() {
            synchronized (Portfolio.this) {
                try {
                    while (waiting()) {
                        Portfolio.this.wait();
                    }
                } catch (InterruptedException interrupted) {
                    throw new InternalFault("a search of auto was interrupted", interrupted);
                }
            }
            sliceBegan = seconds();
        }
    }
}
