package dev.gapless.studies.plan;

import dev.gapless.core.Result;
import dev.gapless.core.proof.Evidence;
import dev.gapless.instances.json.JsonValue;
import dev.gapless.toolkit.Gaps;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A run's proof that has passed its check.
 *
 * @param file its path from the study's folder
 * @param bound what the checker derived; null if that is that no schedule exists
 */
public record KeptProof(String file, @Nullable BigDecimal bound) {
    private static final String FILE_KEY = "proof";
    private static final String BOUND_KEY = "certified-bound";

    public static KeptProof of(PlannedRun run, @Nullable BigDecimal bound) {
        return new KeptProof(fileOf(run), bound);
    }

    /** Where a run's proof belongs, from the study's folder. */
    public static String fileOf(PlannedRun run) {
        return "proofs/" + run.id() + ".proof.gz";
    }

    static @Nullable KeptProof in(JsonValue result, PlannedRun run) {
        JsonValue file = result.stated(FILE_KEY).orElse(null);
        if (file == null) {
            return null;
        }
        if (!file.string().equals(fileOf(run))) {
            throw file.error("expected the run's own proof, " + fileOf(run) + ".");
        }
        JsonValue bound = result.get(BOUND_KEY);
        return of(run, bound.isNull() ? null : bound.number());
    }

    /** Whether it shows all that a run claims: that its value is optimal, or that no schedule exists. */
    public boolean settles(@Nullable BigDecimal value, boolean infeasible) {
        return bound == null ? infeasible : Gaps.closed(value, bound);
    }

    /** Whether it denies that a schedule of this value exists. */
    public boolean denies(@Nullable BigDecimal value) {
        return value != null && (bound == null || bound.compareTo(value) > 0);
    }

    /** What it shows, for a message. */
    public String claim() {
        return bound == null ? "that no schedule exists" : "a bound of " + bound.toPlainString();
    }

    void addTo(Map<String, @Nullable Object> document, Result result) {
        Evidence evidence =
                settles(result.objective(), result.infeasible()) ? Evidence.CHECKED_PROOF : Evidence.of(result);
        document.put("evidence", evidence.label());
        document.put(BOUND_KEY, bound);
        document.put(FILE_KEY, file);
    }
}
