package dev.gapless.cli.verify;

import dev.gapless.cli.shared.Document;
import dev.gapless.cli.shared.Figures;
import dev.gapless.cli.shared.TextTable;
import dev.gapless.core.Result;
import dev.gapless.core.Status;
import dev.gapless.core.Verdict;
import dev.gapless.core.Violation;
import dev.gapless.core.text.Decimals;
import dev.gapless.toolkit.Gaps;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code verify} found out about a schedule.
 *
 * @param certified the bound that a certificate gave
 * @param solved the result of solving the instance, for the gap
 */
record VerifyOutput(
        Verdict verdict,
        @Nullable BigDecimal claimed,
        @Nullable BigDecimal certified,
        @Nullable Result solved) {
    boolean passes() {
        return verdict.valid() && mismatch().isEmpty();
    }

    Document document() {
        Document document = new Document()
                .with("valid", verdict.valid())
                .with("objective", verdict.objective())
                .with("parts", verdict.parts())
                .with(
                        "violations",
                        verdict.violations().stream().map(Violation::message).toList())
                .with("claimed", claimed)
                .with("mismatch", mismatch().orElse(null));
        if (certified != null) {
            document.with("certified-bound", certified)
                    .with("certified-optimal", Gaps.closed(verdict.objective(), certified));
        }
        if (solved != null && solved.bound() != null) {
            document.with("best", solved.objective())
                    .with("bound", solved.bound())
                    .withGap(
                            beatsBound(solved) ? null : verdict.objective(),
                            solved.bound(),
                            solved.status() == Status.OPTIMAL);
        }
        return document;
    }

    List<String> summary() {
        TextTable table = new TextTable().row("status", verdict.valid() ? "valid" : "invalid");
        if (verdict.valid()) {
            table.row("value", Figures.withParts(verdict.objective(), verdict.parts()));
        }
        mismatch().ifPresent(text -> table.row("mismatch", text));
        if (certified != null) {
            table.row(
                    "certified",
                    Gaps.closed(verdict.objective(), certified)
                            ? "optimal"
                            : "no schedule is below " + Figures.of(certified));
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
                    Figures.gap(verdict.objective(), solved.bound())
                            + (solved.status() == Status.OPTIMAL
                                    ? " to the optimum " + Figures.of(solved.bound())
                                    : " to the bound " + Figures.of(solved.bound()) + "; the best schedule found has "
                                            + Figures.of(solved.objective())));
        }
        return Stream.concat(
                        table.lines().stream(),
                        verdict.violations().stream().map(violation -> "- " + violation.message()))
                .toList();
    }

    /** Only a schedule with times finer than the shop's unit can. */
    private boolean beatsBound(Result result) {
        BigDecimal value = verdict.objective();
        return result.status() == Status.INFEASIBLE
                || (value != null && result.bound() != null && value.compareTo(result.bound()) < 0);
    }

    private Optional<String> mismatch() {
        BigDecimal value = verdict.objective();
        return claimed == null || value == null || claimed.compareTo(value) == 0
                ? Optional.empty()
                : Optional.of("the file claims " + Decimals.text(claimed) + ", but its schedule's objective is "
                        + Decimals.text(value));
    }
}
