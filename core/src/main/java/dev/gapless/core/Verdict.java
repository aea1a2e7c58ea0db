package dev.gapless.core;

import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the verifier found.
 *
 * @param objective null when the schedule is invalid
 * @param parts the objective's terms in a fixed order; empty when the schedule is invalid
 */
public record Verdict(@Nullable BigDecimal objective, Map<String, BigDecimal> parts, List<Violation> violations) {
    @Internal
    public Verdict {
        objective = objective == null ? null : Decimals.plain(objective);
        Map<String, BigDecimal> plain = new LinkedHashMap<>(parts);
        plain.replaceAll((name, value) -> Decimals.plain(value));
        parts = Collections.unmodifiableMap(plain);
        violations = List.copyOf(violations);
    }

    /** Refuses an invalid schedule as input, with the given complaint and its first violation. */
    @Internal
    public void requireValid(String complaint) {
        if (!valid()) {
            throw new InputException(
                    complaint + ": " + violations.get(0).message().replaceFirst("\\.$", "")
                            + ". The verify command lists every violation.");
        }
    }

    public boolean valid() {
        return violations.isEmpty();
    }
}
