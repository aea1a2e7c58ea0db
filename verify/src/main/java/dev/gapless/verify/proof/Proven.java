package dev.gapless.verify.proof;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a proof has shown.
 *
 * @param bound no schedule costs less, or null if there is no schedule
 * @param steps how many were checked
 */
public record Proven(@Nullable BigDecimal bound, long steps) {}
