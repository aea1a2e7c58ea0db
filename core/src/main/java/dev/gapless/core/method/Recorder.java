package dev.gapless.core.method;

import dev.gapless.core.Basis;
import dev.gapless.core.Internal;
import dev.gapless.core.Progress;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.problem.Unit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The best solution and bound of one solve, their history, and its stop signal. Methods that run at once share one,
 * which is how they help each other. Thread-safe.
 *
 * @param <S> the form of solutions
 */
@Internal
public final class Recorder<S> {
    /** The cost while there is no solution. */
    public static final long NO_COST = Long.MAX_VALUE;

    /** The bound while none is proven. */
    public static final long NO_BOUND = -1;

    /** Steps closer in time than this share of the run so far are merged, which keeps the history short. */
    private static final double HISTORY_RESOLUTION = 0.01;

    private final Problem<S> problem;
    private final long startNanos;
    private final boolean believed;
    private final List<Progress> history = new ArrayList<>();
    private final Map<String, Long> counters = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<Basis> restsOn = EnumSet.noneOf(Basis.class);
    private double lastStepOpened;
    private @Nullable S best;
    private volatile long upper = NO_COST;
    private volatile long lower = NO_BOUND;
    private volatile boolean infeasible;
    private volatile boolean stopRequested;

    /** Times count from {@code startNanos}, a reading of {@link System#nanoTime}. */
    public Recorder(Problem<S> problem, long startNanos) {
        this(problem, startNanos, true);
    }

    /** Without {@code believed}, the method's bounds are dropped. */
    public Recorder(Problem<S> problem, long startNanos, boolean believed) {
        this.believed = believed;
        this.problem = problem;
        this.startNanos = startNanos;
    }

    /** Everything recorded, as of one moment. A bound above the cost is kept as it is, for the reader to expose. */
    public record Snapshot<S>(
            @Nullable S best,
            long cost,
            Progress progress,
            List<Progress> history,
            Map<String, Long> counters,
            List<String> notes,
            Set<Basis> restsOn,
            boolean infeasible) {}

    public synchronized Snapshot<S> snapshot() {
        return new Snapshot<>(
                best,
                upper,
                progress(),
                List.copyOf(history),
                new LinkedHashMap<>(counters),
                List.copyOf(notes),
                Set.copyOf(restsOn),
                infeasible);
    }

    public synchronized Progress progress() {
        Unit unit = problem.costUnit();
        return new Progress(
                seconds(), upper == NO_COST ? null : unit.amount(upper), lower == NO_BOUND ? null : unit.amount(lower));
    }

    public void requestStop() {
        stopRequested = true;
    }

    /** Whether a stop was requested, the bound has met the best solution, or it is proven that there is none. */
    public boolean finished() {
        return stopRequested || infeasible || lower >= upper;
    }

    public boolean provedInfeasible() {
        return infeasible;
    }

    double seconds() {
        return (double) (System.nanoTime() - startNanos) / 1e9;
    }

    long upper() {
        return upper;
    }

    long lower() {
        return lower;
    }

    synchronized Optional<S> best() {
        return Optional.ofNullable(best);
    }

    boolean offer(S solution) {
        long cost = problem.cost(solution);
        synchronized (this) {
            if (cost >= upper) {
                return false;
            }
            best = problem.copy(solution);
            upper = cost;
            // No objective is negative, so a cost of 0 is its own proof.
            lower = cost == 0 ? Math.max(lower, 0) : lower;
            extendHistory();
            return true;
        }
    }

    /** A basis is never dropped again, since any later proof may have built on its bound. */
    synchronized void bound(long proven, Basis basis) {
        if (believed && Math.max(0, proven) > lower) {
            lower = Math.max(0, proven);
            // No objective is negative, so a bound of 0 takes nobody's word.
            if (lower > 0) {
                restsOn.add(basis);
            }
            extendHistory();
        }
    }

    synchronized void infeasible(Basis basis) {
        if (believed && !infeasible) {
            restsOn.add(basis);
            infeasible = true;
        }
    }

    synchronized void relyOn(Basis basis) {
        restsOn.add(basis);
    }

    synchronized void count(String name, long amount) {
        counters.merge(name, amount, Long::sum);
    }

    synchronized void note(String text) {
        notes.add(Objects.requireNonNull(text, "a note is null"));
    }

    private void extendHistory() {
        Progress now = progress();
        if (history.size() > 1 && now.seconds() - lastStepOpened < HISTORY_RESOLUTION * now.seconds()) {
            history.set(history.size() - 1, now);
        } else {
            history.add(now);
            lastStepOpened = now.seconds();
        }
    }
}
