package dev.gapless.toolkit.crosscheck;

import dev.gapless.core.Instance;
import dev.gapless.core.InternalFault;
import dev.gapless.core.Progress;
import dev.gapless.core.RefusedException;
import dev.gapless.core.Result;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.method.Method;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.search.Modelled;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.toolkit.Gaps;
import dev.gapless.toolkit.MethodChoice;
import dev.gapless.toolkit.Solve;
import dev.gapless.toolkit.crosscheck.Outcome.Ending;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One method with the options that it runs under.
 *
 * @param cancelAt the seconds after which it gets the stop signal, or {@link #NEVER}
 * @param patience the seconds that it may go on once it should have stopped
 */
record Trial(
        Catalogue catalogue,
        Method<?, ?> method,
        MethodChoice choice,
        SolveOptions options,
        double cancelAt,
        double patience) {
    static final double NEVER = Double.POSITIVE_INFINITY;

    private static final double POLL_SECONDS = 0.02;

    /** Back ends that hear no stop signal, and look at their time limit only between stages. */
    private static final Set<String> DEAF_BACK_ENDS = Set.of("highs", "cbc");

    private static final int DEAF_PATIENCE_FACTOR = 6;

    /** This trial ended at a moment, by the stop signal or else by its time limit. */
    Trial stoppedAt(double seconds, boolean bySignal) {
        return bySignal && !deaf()
                ? new Trial(catalogue, method, choice, options, seconds, patience)
                : limitedTo(seconds);
    }

    Trial limitedTo(double seconds) {
        SolveOptions shorter = options.withTimeLimit(Math.min(seconds, options.timeLimit()));
        return new Trial(catalogue, method, choice, shorter, cancelAt, patience);
    }

    /** When the run is told to end, one way or the other. */
    double deadline() {
        return Math.min(cancelAt, options.timeLimit());
    }

    /** How long it may overrun before that is a stall. */
    double allowedOverrun() {
        return deaf() ? DEAF_PATIENCE_FACTOR * patience : patience;
    }

    boolean isAuto() {
        return choice.name().equals("auto");
    }

    /** Nothing when the method does not take the instance. A run that stalls is left behind. */
    Optional<Outcome> run(Instance instance) {
        List<Progress> reported = new ArrayList<>();
        try {
            Catalogue.prepare(method);
            Solve solve = Solve.start(catalogue, instance, choice.applyTo(options), System.nanoTime());
            if (!endsInTime(solve, reported)) {
                return Optional.of(new Outcome(this, instance, Ending.STALLED, null, reported, ""));
            }
            Result result = solve.await(reported::add);
            reported.addAll(result.history());
            return Optional.of(new Outcome(this, instance, endingOf(instance, result), result, reported, ""));
        } catch (RefusedException refused) {
            return Optional.empty();
        } catch (InternalFault fault) {
            return Optional.of(
                    new Outcome(this, instance, Ending.FAULT, null, reported, String.valueOf(fault.getMessage())));
        }
    }

    /** What does the proving; two trials on the same engine are not independent. {@code auto} has none of its own. */
    Optional<String> engine() {
        String own = method instanceof Modelled ? "cp-sat" : choice.name();
        return isAuto() ? Optional.empty() : Optional.of(choice.settings().getOrDefault(MethodChoice.SOLVER, own));
    }

    private boolean endsInTime(Solve solve, List<Progress> reported) {
        double due = deadline();
        double now = solve.progress().seconds();
        while (!solve.endsWithin(now < cancelAt ? Math.min(POLL_SECONDS, cancelAt - now) : POLL_SECONDS)) {
            if (Thread.currentThread().isInterrupted()) {
                // The wait for the result cancels the run.
                return true;
            }
            Progress progress = solve.progress();
            reported.add(progress);
            now = progress.seconds();
            if (now >= cancelAt) {
                solve.cancel();
            }
            // A closed gap is a stop signal too.
            due = Gaps.closed(progress.objective(), progress.bound()) ? Math.min(due, now) : due;
            if (now > due + allowedOverrun()) {
                solve.cancel();
                return solve.endsWithin(POLL_SECONDS);
            }
        }
        return true;
    }

    /** A back end may return well before its limit when the next stage would not fit. */
    private Ending endingOf(Instance instance, Result result) {
        if (result.seconds() > deadline() / 2 || Thread.currentThread().isInterrupted()) {
            return Ending.CUT_OFF;
        }
        // The note that names the unit of time explains nothing.
        int routine = instance instanceof ShopInstance shop && new Shop(shop).dependsOnTimeUnit() ? 1 : 0;
        return result.notes().size() == routine ? Ending.FINISHED : Ending.EXPLAINED;
    }

    private boolean deaf() {
        return DEAF_BACK_ENDS.contains(choice.settings().getOrDefault(MethodChoice.SOLVER, ""));
    }
}
