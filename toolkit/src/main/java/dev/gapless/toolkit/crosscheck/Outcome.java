package dev.gapless.toolkit.crosscheck;

import dev.gapless.core.Instance;
import dev.gapless.core.Progress;
import dev.gapless.core.Requirement;
import dev.gapless.core.Result;
import dev.gapless.core.proof.Evidence;
import dev.gapless.core.text.Decimals;
import dev.gapless.toolkit.ConflictSearch;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a trial went.
 *
 * @param result verified; null after a stall or a fault
 * @param reported its live progress and its history
 * @param fault what withheld the result
 */
record Outcome(
        Trial trial,
        Instance instance,
        Ending ending,
        @Nullable Result result,
        List<Progress> reported,
        String fault) {
    /** With this much time, {@code auto} must prove any instance that can be enumerated. */
    static final double AUTO_SECONDS = 5;

    enum Ending {
        /** It returned of its own accord. */
        FINISHED,
        /** It returned of its own accord with a note, which may say why there can be no proof. */
        EXPLAINED,
        /** It returned at its time limit or stop signal. */
        CUT_OFF,
        /** It went on long after it should have stopped. */
        STALLED,
        /** It crashed, or its result did not pass the verifier. */
        FAULT
    }

    boolean proven() {
        return result != null && Evidence.of(result) != Evidence.NONE;
    }

    Optional<BigDecimal> value() {
        return Optional.ofNullable(result).map(Result::objective);
    }

    /** What is wrong, apart from a conflict. */
    Optional<String> complaint(Standard standard) {
        BigDecimal attained = standard.attained();
        boolean optimal = standard.enumerated();
        if (attained == null) {
            return value().filter(value -> optimal)
                    .map(value -> "it has a schedule of " + Decimals.text(value) + ", but enumeration finds none")
                    .or(() -> complaintOfEnding(optimal));
        }
        String truth = (optimal ? " the optimum " : " a valid schedule of ") + Decimals.text(attained);
        if (result != null && result.infeasible()) {
            return Optional.of("it claims that no schedule exists, in spite of" + truth);
        }
        return highestBound()
                .filter(bound -> bound.compareTo(attained) > 0)
                .map(bound -> "its bound " + Decimals.text(bound) + " is above" + truth)
                .or(() -> value().filter(value -> optimal && value.compareTo(attained) < 0)
                        .map(value -> "its schedule of " + Decimals.text(value) + " is below" + truth))
                .or(() -> complaintOfEnding(optimal));
    }

    private boolean leftOpen() {
        return !proven() || (result != null && result.notes().contains(ConflictSearch.NOT_MINIMAL));
    }

    private Optional<BigDecimal> highestBound() {
        return reported.stream()
                .flatMap(progress -> Stream.ofNullable(progress.bound()))
                .max(Comparator.naturalOrder());
    }

    private Optional<String> complaintOfEnding(boolean tiny) {
        boolean exact = trial.method().info().exact();
        return switch (ending) {
            case FAULT -> Optional.of(fault);
            case STALLED ->
                Optional.of(String.format(
                        Locale.ROOT,
                        "it stalled: %.1f s after it should have stopped, it was still running",
                        trial.allowedOverrun()));
            case FINISHED ->
                (exact
                                ? proven()
                                : value().isPresent()
                                        || !Requirement.of(instance).isEmpty())
                        ? Optional.empty()
                        : Optional.of("it finished without " + (exact ? "a proof" : "a schedule"));
            case EXPLAINED, CUT_OFF ->
                tiny && trial.isAuto() && leftOpen() && trial.deadline() >= AUTO_SECONDS
                        ? Optional.of("it left open an instance that is small enough to enumerate")
                        : Optional.empty();
        };
    }
}
