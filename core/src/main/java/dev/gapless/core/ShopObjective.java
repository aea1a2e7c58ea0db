package dev.gapless.core;

import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;

/** What a shop minimises. */
public sealed interface ShopObjective {
    ShopObjective MAKESPAN = new Makespan();
    ShopObjective LATE_WORK = new LateWork();

    /** The last end. */
    record Makespan() implements ShopObjective {}

    /** The weighted amount of work done after its job's due date. */
    record LateWork() implements ShopObjective {}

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
    }
}
