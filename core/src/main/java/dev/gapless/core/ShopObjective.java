package dev.gapless.core;

import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What a shop minimises: a sum of weighted {@linkplain #terms terms}. */
public sealed interface ShopObjective {
    ShopObjective MAKESPAN = new Makespan();
    ShopObjective LATE_WORK = new LateWork();

    /** The terms of positive weight, in the order of {@link Criterion}. */
    List<Term> terms();

    /** One criterion alone. */
    static ShopObjective of(Criterion criterion) {
        return criterion == Criterion.MAKESPAN ? MAKESPAN : of(Map.of(criterion, BigDecimal.ONE));
    }

    /** A weighted sum. A criterion that is left out weighs 0. */
    static ShopObjective of(Map<Criterion, BigDecimal> weights) {
        List<Term> terms = positive(weights);
        if (terms.stream().allMatch(term -> Criterion.LOADS.contains(term.criterion()))) {
            return new Weighted(
                    weights.getOrDefault(Criterion.MAKESPAN, BigDecimal.ZERO),
                    weights.getOrDefault(Criterion.MAX_WORKLOAD, BigDecimal.ZERO),
                    weights.getOrDefault(Criterion.TOTAL_WORKLOAD, BigDecimal.ZERO));
        }
        return terms.equals(LATE_WORK.terms()) ? LATE_WORK : new Sum(terms);
    }

    private static List<Term> positive(Map<Criterion, BigDecimal> weights) {
        Map<Criterion, BigDecimal> ordered = new EnumMap<>(Criterion.class);
        ordered.putAll(weights);
        return ordered.entrySet().stream()
                .map(each -> new Term(each.getKey(), each.getValue()))
                .filter(term -> term.weight().signum() > 0)
                .toList();
    }

    /** A criterion and its weight. */
    record Term(Criterion criterion, BigDecimal weight) {
        @Internal
        public Term {
            weight = Decimals.nonNegative("the weight of " + criterion.label(), weight);
        }
    }

    /** The last end. */
    record Makespan() implements ShopObjective {
        @Override
        public List<Term> terms() {
            return List.of(new Term(Criterion.MAKESPAN, BigDecimal.ONE));
        }
    }

    /** The weighted amount of work done after its job's due date. */
    record LateWork() implements ShopObjective {
        @Override
        public List<Term> terms() {
            return List.of(new Term(Criterion.LATE_WORK, BigDecimal.ONE));
        }
    }

    /** A weighted sum of the last end, the busiest machine's work and all machines' work. */
    record Weighted(BigDecimal makespan, BigDecimal maxWorkload, BigDecimal totalWorkload) implements ShopObjective {
        public Weighted {
            makespan = Decimals.nonNegative("the weight of makespan", makespan);
            maxWorkload = Decimals.nonNegative("the weight of max-workload", maxWorkload);
            totalWorkload = Decimals.nonNegative("the weight of total-workload", totalWorkload);
        }

        /** The flexible-shop paper's 0.5, 0.3 and 0.2. */
        public static Weighted published() {
            return new Weighted(new BigDecimal("0.5"), new BigDecimal("0.3"), new BigDecimal("0.2"));
        }

        @Override
        public List<Term> terms() {
            return positive(Map.of(
                    Criterion.MAKESPAN, makespan,
                    Criterion.MAX_WORKLOAD, maxWorkload,
                    Criterion.TOTAL_WORKLOAD, totalWorkload));
        }
    }

    /** Any other sum. It is made by {@link #of}. */
    record Sum(List<Term> terms) implements ShopObjective {
        @Internal
        public Sum {}
    }
}
