package dev.gapless.toolkit;

import dev.gapless.core.Instance;
import dev.gapless.core.RefusedException;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.SolverUnavailableException;
import dev.gapless.core.proof.Evidence;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a second, independent engine says of a proof. It is given the verified schedule, and must prove on its own that
 * none is better; after a claim of infeasibility, that there is none at all.
 *
 * @param second its result, if it ran
 */
public record Confirmation(Outcome outcome, @Nullable Result second) {
    /** How the attempt ended. */
    public enum Outcome {
        CONFIRMED,
        /** The second engine found a schedule below the first one's bound, or where that claimed there was none. */
        DISAGREEMENT,
        OUT_OF_TIME,
        /** The last engine ended without a proof before its time was up. */
        GAVE_UP,
        /** There was no proof to confirm. */
        NOTHING_TO_CONFIRM,
        /** No independent engine can prove anything about this instance. */
        NO_ENGINE;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The second engine gets what is left of the options' time limit, counted from {@code startNanos}. */
    public static Confirmation seek(
            Catalogue catalogue,
            Instance instance,
            Result first,
            SolveOptions options,
            long startNanos,
            Function<Solve, Result> waiter) {
        Schedule schedule = first.schedule();
        if (Evidence.of(first) == Evidence.NONE) {
            return new Confirmation(Outcome.NOTHING_TO_CONFIRM, null);
        }
        SolveOptions started = schedule == null ? options : options.withStart(schedule);
        Confirmation unfinished = new Confirmation(Outcome.NO_ENGINE, null);
        for (String method :
                SecondEngines.after(instance.kind(), first.provenance().method(), first.restsOn())) {
            try {
                Solve solve = Solve.start(
                        catalogue, instance, new MethodChoice(method, Map.of()).applyTo(started), startNanos);
                Result second = waiter.apply(solve);
                if (first.infeasible() ? second.schedule() != null : !Gaps.closed(second.objective(), first.bound())) {
                    return new Confirmation(Outcome.DISAGREEMENT, second);
                }
                if (second.status() == first.status()) {
                    return new Confirmation(Outcome.CONFIRMED, second);
                }
                if (!solve.gaveUp()) {
                    return new Confirmation(Outcome.OUT_OF_TIME, second);
                }
                unfinished = new Confirmation(Outcome.GAVE_UP, second);
            } catch (RefusedException | SolverUnavailableException unusable) {
                // The next engine may take the instance.
            }
        }
        return unfinished;
    }
}
