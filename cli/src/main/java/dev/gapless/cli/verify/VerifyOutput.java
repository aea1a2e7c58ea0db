package dev.gapless.cli.verify;

import dev.gapless.cli.shared.Document;
import dev.gapless.cli.shared.Figures;
import dev.gapless.cli.shared.TextTable;
import dev.gapless.core.Result;
import dev.gapless.core.Status;
import dev.gapless.core.Verdict;
import dev.gapless.core.Violation;
import dev.gapless.core.proof.Evidence;
import dev.gapless.core.text.Decimals;
import dev.gapless.toolkit.Gaps;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code verify} found out about a schedule.
 *
 * @param verdict null for a result without a schedule, whose proof alone is checked
 * @param certified the higher of the bounds that a certificate and a proof gave
 * @param solved the result of solving the instance, for the gap
 * @param proof what became of the proof, if one was given
 */
record VerifyOutput(
        @Nullable Verdict verdict,
        @Nullable BigDecimal claimed,
        @Nullable BigDecimal certified,
        @Nullable Result solved,
        @Nullable ProofOutcome proof) {
    boolean passes() {
        return (verdict == null || verdict.valid())
                && mismatch().isEmpty()
                && (proof == null || proof.proven() != null);
    }

    Document document() {
        Document document = new Document()
                .with("valid", verdict == null ? null : verdict.valid())
                .with("objective", value())
                .with("parts", verdict == null ? Map.of() : verdict.parts())
                .with(
                        "violations",
                        violations().stream().map(Violation::message).toList())
                .with("claimed", claimed)
                .with("mismatch", mismatch().orElse(null));
        if (certified != null) {
            document.with("certified-bound", certified)
                    .with(
                            "certified-optimal",
                            proof == null
                                    ? Gaps.closed(value(), certified)
                                    : value() != null && evidence() != Evidence.NONE);
        }
        if (proof != null) {
            document.with("evidence", evidence().label()).with("proof", proof.document());
        }
        if (solved != null && solved.bound() != null) {
            document.with("best", solved.objective())
                    .with("bound", solved.bound())
                    .withGap(beatsBound(solved) ? null : value(), solved.bound(), solved.status() == Status.OPTIMAL);
        }
        return document;
    }

    List<String> summary() {
        TextTable table =
                new TextTable().row("status", verdict == null ? "no schedule" : verdict.valid() ? "valid" : "invalid");
        if (verdict != null && verdict.valid()) {
            table.row("value", Figures.withParts(value(), verdict.parts()));
        }
        mismatch().ifPresent(text -> table.row("mismatch", text));
        if (proof != null) {
            describe(proof, table);
        } else if (certified != null) {
            table.row(
                    "certified",
                    Gaps.closed(value(), certified) ? "optimal" : "no schedule is below " + Figures.of(certified));
        }
        if (solved != null && beatsBound(solved)) {
            table.row(
                    "gap",
                    "none: its finer times beat "
                            + (solved.bound() == null
                                    ? "the proof that no schedule exists"
                                    : "the bound " + Figures.of(solved.bound())));
        } else if (solved != null) {
            table.row(
                    "gap",
                    Figures.gap(value(), solved.bound())
                            + (solved.status() == Status.OPTIMAL
                                    ? " to the optimum " + Figures.of(solved.bound())
                                    : " to the bound " + Figures.of(solved.bound()) + "; the best schedule found has "
                                            + Figures.of(solved.objective())));
        }
        return Stream.concat(table.lines().stream(), violations().stream().map(violation -> "- " + violation.message()))
                .toList();
    }

    private void describe(ProofOutcome checked, TextTable table) {
        table.row("proof", checked.summary());
        if (checked.infeasible()) {
            table.row(
                    "certified",
                    value() == null ? "proven infeasible: no schedule exists" : "only finer times allow a schedule");
        } else if (certified != null) {
            table.row(
                    "certified",
                    (evidence() == Evidence.NONE ? "" : "proven optimal: ") + "no schedule is below "
                            + Figures.of(certified));
        }
        if (evidence() != Evidence.NONE) {
            table.row("evidence", evidence().label().replace('-', ' '));
        }
    }

    /** Nothing counts as proven in a result that fails any check. */
    private Evidence evidence() {
        if (proof == null || !passes()) {
            return Evidence.NONE;
        }
        if (proof.infeasible() ? value() == null : Gaps.closed(value(), proof.bound())) {
            return Evidence.CHECKED_PROOF;
        }
        return Gaps.closed(value(), certified) ? Evidence.CERTIFICATE : Evidence.NONE;
    }

    private @Nullable BigDecimal value() {
        return verdict == null ? null : verdict.objective();
    }

    private List<Violation> violations() {
        return verdict == null ? List.of() : verdict.violations();
    }

    /** Only a schedule with times finer than the shop's unit can. */
    private boolean beatsBound(Result result) {
        BigDecimal value = value();
        return result.status() == Status.INFEASIBLE
                || (value != null && result.bound() != null && value.compareTo(result.bound()) < 0);
    }

    private Optional<String> mismatch() {
        BigDecimal value = value();
        return claimed == null || value == null || claimed.compareTo(value) == 0
                ? Optional.ofNullable(proof).flatMap(checked -> checked.overclaim(value, certified))
                : Optional.of("the file claims " + Decimals.text(claimed) + ", but its schedule's objective is "
                        + Decimals.text(value));
    }
}
