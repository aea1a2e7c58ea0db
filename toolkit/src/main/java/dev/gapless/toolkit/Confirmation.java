package dev.gapless.toolkit;

import dev.gapless.core.Instance;
import dev.gapless.core.RefusedException;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.SolverUnavailableException;
import dev.gapless.core.Status;
import dev.gapless.core.search.Modelled;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a second, independent engine says of a proven optimum. It is given the verified schedule, and must prove on its
 * own that none is better.
 *
 * @param second its result, if it ran
 */
public record Confirmation(Outcome outcome, @Nullable Result second) {
    private static final String CP_SAT = "cp-sat";

    /** Searches of our own that share no code with CP-SAT, the strongest first. */
    private static final List<String> OWN =
            List.of("learning-search", "window-search", "price-search", "mip-time-indexed");

    /** How the attempt ended. */
    public enum Outcome {
        CONFIRMED,
        /** The second engine found a schedule below the first one's bound. */
        DISAGREEMENT,
        OUT_OF_TIME,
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
        if (schedule == null || first.status() != Status.OPTIMAL) {
            return new Confirmation(Outcome.NOTHING_TO_CONFIRM, null);
        }
        for (String method : independentOf(first)) {
            try {
                Result second = waiter.apply(Solve.start(
                        catalogue,
                        instance,
                        new MethodChoice(method, Map.of()).applyTo(options).withStart(schedule),
                        startNanos));
                if (!Gaps.closed(second.objective(), first.bound())) {
                    return new Confirmation(Outcome.DISAGREEMENT, second);
                }
                if (second.status() == Status.OPTIMAL
                        || second.notes().isEmpty()
                        || second.seconds() >= options.timeLimit()) {
                    return new Confirmation(
                            second.status() == Status.OPTIMAL ? Outcome.CONFIRMED : Outcome.OUT_OF_TIME, second);
                }
            } catch (RefusedException | SolverUnavailableException unusable) {
                // The next engine may take the instance.
            }
        }
        return new Confirmation(Outcome.NO_ENGINE, null);
    }

    private static List<String> independentOf(Result first) {
        String solver = first.provenance().solver();
        boolean modelled = first.counters().containsKey(Modelled.VARIABLES);
        if (first.provenance().method().equals("auto")) {
            // It has used our own searches, and CP-SAT too if a model was counted.
            return modelled ? List.of() : List.of("cp");
        }
        if (!modelled) {
            return List.of("cp");
        }
        return solver == null || solver.equals(CP_SAT)
                ? OWN
                : Stream.concat(OWN.stream().filter(name -> !name.startsWith("mip")), Stream.of("cp"))
                        .toList();
    }
}
