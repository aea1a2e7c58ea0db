package dev.gapless.cli.verify;

import dev.gapless.cli.shared.Document;
import dev.gapless.cli.shared.Figures;
import dev.gapless.core.ShopInstance;
import dev.gapless.toolkit.Proofs;
import dev.gapless.verify.proof.BadProof;
import dev.gapless.verify.proof.Proven;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A proof as the checker judged it, either proven or rejected, beside the claim that it should bear out. */
record ProofOutcome(
        Path file,
        Claim claim,
        @Nullable Proven proven,
        @Nullable BadProof rejection) {
    static ProofOutcome check(ShopInstance shop, Path file, Claim claim) {
        try {
            return new ProofOutcome(file, claim, Proofs.check(shop, file), null);
        } catch (BadProof rejection) {
            return new ProofOutcome(file, claim, null, rejection);
        }
    }

    @Nullable
    BigDecimal bound() {
        return proven == null ? null : proven.bound();
    }

    boolean infeasible() {
        return proven != null && proven.bound() == null;
    }

    /** Whether the proof says that no schedule has this value. */
    boolean excludes(BigDecimal value) {
        BigDecimal bound = bound();
        return infeasible() || (bound != null && value.compareTo(bound) < 0);
    }

    /** How the claim goes beyond the bound that was checked, if it does. */
    Optional<String> overclaim(@Nullable BigDecimal value, @Nullable BigDecimal checked) {
        if (proven == null || infeasible() || checked == null) {
            return Optional.empty();
        }
        String shown = ", but only a bound of " + Figures.of(checked) + " is proven";
        if (claim.infeasible()) {
            return Optional.of("the file claims that no schedule exists" + shown);
        }
        if (claim.bound() != null && claim.bound().compareTo(checked) > 0) {
            return Optional.of("the file claims a bound of " + Figures.of(claim.bound()) + shown);
        }
        return claim.optimal() && value != null && value.compareTo(checked) > 0
                ? Optional.of("the file claims that " + Figures.of(value) + " is optimal" + shown)
                : Optional.empty();
    }

    Optional<String> error() {
        return Optional.ofNullable(rejection)
                .map(bad -> file + (bad.line() > 0 ? ", line " + bad.line() : "") + ": " + bad.getMessage());
    }

    String summary() {
        return proven == null ? "rejected" : "accepted, " + proven.steps() + (proven.steps() == 1 ? " step" : " steps");
    }

    Document document() {
        return new Document()
                .with("file", file.toString())
                .with("accepted", proven != null)
                .with("bound", bound())
                .with("infeasible", infeasible())
                .with("steps", proven == null ? null : proven.steps())
                .with("line", rejection == null || rejection.line() == 0 ? null : rejection.line())
                .with("reason", rejection == null ? null : rejection.getMessage());
    }
}
