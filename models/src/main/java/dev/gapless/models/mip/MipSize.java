package dev.gapless.models.mip;

import dev.gapless.core.Internal;
import java.util.Locale;
import java.util.Optional;

/** How large a model is or would be. The counts are doubles so that an estimate cannot overflow. */
public record MipSize(double variables, double constraints, double coefficients) {
    /** The largest model that is built. It and its copy for a solver fit a heap of 1 GB. */
    static final MipSize LIMIT = new MipSize(500_000, 750_000, 5_000_000);

    public MipSize plus(MipSize other) {
        return new MipSize(
                variables + other.variables, constraints + other.constraints, coefficients + other.coefficients);
    }

    boolean within(MipSize other) {
        return variables <= other.variables && constraints <= other.constraints && coefficients <= other.coefficients;
    }

    /** Why a model of this size is not built, if it is not. */
    @Internal
    public Optional<String> refusal() {
        return within(LIMIT)
                ? Optional.empty()
                : Optional.of("its model would have about " + this + ", and the limits are " + LIMIT
                        + ". Use --method cp or auto, or a smaller instance.");
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%,.0f variables, %,.0f constraints and %,.0f coefficients",
                variables,
                constraints,
                coefficients);
    }
}
