package dev.gapless.core;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The best objective and bound known some seconds into a run; null where there is none yet. */
public record Progress(
        double seconds,
        @Nullable BigDecimal objective,
        @Nullable BigDecimal bound) {
    @Internal
    public Progress {}
}
