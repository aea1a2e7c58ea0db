package dev.gapless.toolkit.compare;

import dev.gapless.core.Instance;
import dev.gapless.core.Result;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Several methods' results on one instance, and what they establish together. */
public record Comparison(Instance instance, List<Row> rows) {
    /**
     * One method's outcome.
     *
     * @param result null when the method was not run
     * @param refusal why it was not run, or gave no result
     * @param lpBound the optimum of its model's linear relaxation
     * @param faulty whether it failed, or its answer did not pass the verifier
     */
    public record Row(
            String method,
            @Nullable Result result,
            @Nullable String refusal,
            @Nullable BigDecimal lpBound,
            boolean faulty) {
        public @Nullable BigDecimal objective() {
            return result == null ? null : result.objective();
        }

        public @Nullable BigDecimal bound() {
            return result == null ? null : result.bound();
        }

        public boolean infeasible() {
            return result != null && result.infeasible();
        }

        public @Nullable Long counter(String name) {
            return result == null ? null : result.counters().get(name);
        }
    }

    /** The best bound of any method, which gaps are measured from. */
    public Optional<BigDecimal> bound() {
        return rows.stream().flatMap(row -> Stream.ofNullable(row.bound())).max(Comparator.naturalOrder());
    }

    /** Whether the best bound is the optimum: some schedule meets it, and none contradicts it. */
    public boolean proven() {
        Optional<BigDecimal> best =
                rows.stream().flatMap(row -> Stream.ofNullable(row.objective())).min(Comparator.naturalOrder());
        return best.isPresent()
                && rows.stream().noneMatch(Row::infeasible)
                && bound().filter(bound -> bound.compareTo(best.get()) == 0).isPresent();
    }

    /** Each case of one method's bound above another's verified schedule, or of its claim that there is none. */
    public List<String> contradictions() {
        List<String> found = new ArrayList<>();
        for (Row claimant : rows) {
            for (Row witness : rows) {
                BigDecimal bound = claimant.bound();
                BigDecimal value = witness.objective();
                if (claimant.infeasible() && value != null) {
                    found.add(instance.name() + ": " + claimant.method + " claims that no schedule exists, but "
                            + witness.method + " has a valid schedule of " + Decimals.text(value));
                }
                if (bound != null && value != null && bound.compareTo(value) > 0) {
                    found.add(instance.name() + ": " + claimant.method + " claims a bound of " + Decimals.text(bound)
                            + ", but " + witness.method + " has a valid schedule of " + Decimals.text(value));
                }
            }
        }
        return found;
    }
}
