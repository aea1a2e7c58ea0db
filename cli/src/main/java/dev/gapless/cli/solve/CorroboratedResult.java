package dev.gapless.cli.solve;

import dev.gapless.cli.shared.Document;
import dev.gapless.cli.shared.Figures;
import dev.gapless.cli.shared.TextTable;
import dev.gapless.core.Basis;
import dev.gapless.core.InternalFault;
import dev.gapless.core.Result;
import dev.gapless.core.proof.Certificate;
import dev.gapless.core.proof.Evidence;
import dev.gapless.instances.ResultWriter;
import dev.gapless.toolkit.Certificates;
import dev.gapless.toolkit.Confirmation;
import dev.gapless.toolkit.Gaps;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A result with whatever was asked for to back it: a second engine's word, a certificate, a proof's file. */
record CorroboratedResult(
        Result first,
        @Nullable Confirmation confirmation,
        @Nullable Certificate certificate,
        @Nullable BigDecimal certified,
        @Nullable Path proof) {
    CorroboratedResult {
        BigDecimal value = first.objective();
        if (certified != null && value != null && certified.compareTo(value) > 0) {
            throw new InternalFault(
                    "a certificate gives a bound of " + certified + ", above a valid schedule of " + value);
        }
    }

    /** The second engine's result, if it contradicts the first. */
    Optional<Result> dissent() {
        return confirmation != null && confirmation.outcome() == Confirmation.Outcome.DISAGREEMENT
                ? Optional.ofNullable(confirmation.second())
                : Optional.empty();
    }

    /** After a disagreement, the better schedule stands and neither engine's bound does. */
    Result result() {
        if (first.infeasible() && dissent().isEmpty()) {
            return first;
        }
        BigDecimal proven = dissent().isPresent() ? null : first.bound();
        Result standing = dissent().orElse(first);
        // The verifier derives a certified bound in integers, whatever found it first.
        if (certified != null && (proven == null || certified.compareTo(proven) >= 0)) {
            return standing.withBound(certified, Set.of(Basis.OWN_CODE));
        }
        return standing.withBound(proven, proven == null ? Set.of() : first.restsOn());
    }

    Evidence evidence() {
        if (Gaps.closed(result().objective(), certified)) {
            return Evidence.CERTIFICATE;
        }
        return confirmation != null && confirmation.outcome() == Confirmation.Outcome.CONFIRMED
                ? Evidence.TWO_ENGINES
                : Evidence.of(result());
    }

    Map<String, @Nullable Object> document() {
        Map<String, @Nullable Object> document = ResultWriter.document(result());
        document.put("evidence", evidence().label());
        if (confirmation != null) {
            Result second = confirmation.second();
            document.put(
                    "confirmation",
                    new Document()
                            .with("outcome", confirmation.outcome().label())
                            .with(
                                    "method",
                                    second == null ? null : second.provenance().method())
                            .with("bound", second == null ? null : second.bound())
                            .with("rests-on", second == null ? null : Basis.labels(second.restsOn())));
        }
        if (certificate != null) {
            document.put("certified-bound", certified);
            document.put("certificate", Certificates.document(certificate));
        }
        if (proof != null) {
            document.put("proof", proof.toString());
        }
        return document;
    }

    void describe(TextTable table) {
        if (evidence() != Evidence.NONE) {
            table.row("evidence", evidence().label().replace('-', ' '));
        }
        if (!result().restsOn().isEmpty()) {
            table.row("rests on", Basis.describe(result().restsOn()));
        }
        confirmationText().ifPresent(text -> table.row("confirm", text));
        if (certificate != null) {
            table.row("certified", Figures.of(certified) + " (" + certificate.kind() + ")");
        }
        if (proof != null) {
            table.row("proof", "written to " + proof + "; verify --proof checks it");
        }
    }

    Optional<String> confirmationText() {
        if (confirmation == null) {
            return Optional.empty();
        }
        Result second = confirmation.second();
        if (second == null) {
            return Optional.of(
                    confirmation.outcome() == Confirmation.Outcome.NO_ENGINE
                            ? "not confirmed: no independent engine can prove this instance"
                            : "not confirmed: there is no proven optimum to confirm");
        }
        String engine = second.provenance().method();
        if (first.infeasible()) {
            return Optional.of(
                    switch (confirmation.outcome()) {
                        case CONFIRMED -> engine + " also proves that no schedule exists";
                        case DISAGREEMENT ->
                            first.provenance().method() + " claimed that no schedule exists, but " + engine
                                    + " found one of " + Figures.of(second.objective());
                        case GAVE_UP -> "not confirmed: " + engine + " gave up";
                        default -> "not confirmed: " + engine + " ran out of time";
                    });
        }
        return Optional.of(
                switch (confirmation.outcome()) {
                    case CONFIRMED -> engine + " proves the same value";
                    case DISAGREEMENT ->
                        first.provenance().method() + " called " + Figures.of(first.objective()) + " optimal, but "
                                + engine + " found " + Figures.of(second.objective());
                    case GAVE_UP ->
                        "not confirmed: " + engine + " gave up, with a bound of " + Figures.of(second.bound());
                    default ->
                        "not confirmed: " + engine + " ran out of time, with a bound of " + Figures.of(second.bound());
                });
    }
}
