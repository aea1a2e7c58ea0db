package dev.gapless.core.proof;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What supports a lower bound, in the user's names and units (see docs/certificates.md). It is plain data that may come
 * from anywhere: only checking it against the instance shows what it proves.
 *
 * @param instanceHash the hash of the instance that it was made for
 * @param claimedBound what its maker says it proves, which the checker ignores
 */
public record Certificate(String instanceHash, BigDecimal claimedBound, Support support) {
    public String kind() {
        return support.kind();
    }

    private static Map<String, List<BigDecimal>> copyOf(Map<String, List<BigDecimal>> rows) {
        Map<String, List<BigDecimal>> copy = new LinkedHashMap<>();
        rows.forEach((name, row) -> copy.put(name, List.copyOf(row)));
        return Collections.unmodifiableMap(copy);
    }

    /** The data of one kind of argument. */
    public sealed interface Support {
        String kind();
    }

    /** For late work: by machine, a price for each slot of the given width from time 0, multiplied by the scale. */
    public record MachinePrices(BigDecimal slotWidth, BigDecimal scale, Map<String, List<BigDecimal>> prices)
            implements Support {
        public static final String KIND = "machine-slot-prices";

        public MachinePrices {
            prices = copyOf(prices);
        }

        @Override
        public String kind() {
            return KIND;
        }
    }

    /** For a shop's sums over jobs: such prices by machine, and by resource for each unit of it. */
    public record ShopPrices(
            BigDecimal slotWidth,
            BigDecimal scale,
            Map<String, List<BigDecimal>> machines,
            Map<String, List<BigDecimal>> resources)
            implements Support {
        public static final String KIND = "shop-slot-prices";

        public ShopPrices {
            machines = copyOf(machines);
            resources = copyOf(resources);
        }

        @Override
        public String kind() {
            return KIND;
        }
    }

    /** For the preemptive machine: a price for each unit slot from time 0, multiplied by the scale. */
    public record UnitPrices(BigDecimal scale, List<BigDecimal> prices) implements Support {
        public static final String KIND = "slot-prices";

        public UnitPrices {
            prices = List.copyOf(prices);
        }

        @Override
        public String kind() {
            return KIND;
        }
    }

    /** For parallel machines: jobs that force tardiness, and jobs too short to keep the others from being early. */
    public record Prefixes(List<String> byDue, List<String> bySlack) implements Support {
        public static final String KIND = "job-prefixes";

        public Prefixes {
            byDue = List.copyOf(byDue);
            bySlack = List.copyOf(bySlack);
        }

        @Override
        public String kind() {
            return KIND;
        }
    }

    /** An operation of a job that has one route, counted from 1. */
    public record ForcedOperation(String job, int operation) {}

    /** For makespan and the weighted sum: operations that must all run on the same machine. */
    public record BottleneckSet(List<ForcedOperation> operations) implements Support {
        public static final String KIND = "bottleneck";

        public BottleneckSet {
            operations = List.copyOf(operations);
        }

        @Override
        public String kind() {
            return KIND;
        }
    }

    /** For the same: each machine's share of the weights of makespan and max workload, multiplied by the scale. */
    public record MachineShares(
            BottleneckSet bottleneck,
            BigDecimal scale,
            Map<String, BigDecimal> makespan,
            Map<String, BigDecimal> maxWorkload)
            implements Support {
        public static final String KIND = "machine-weights";

        public MachineShares {
            makespan = Collections.unmodifiableMap(new LinkedHashMap<>(makespan));
            maxWorkload = Collections.unmodifiableMap(new LinkedHashMap<>(maxWorkload));
        }

        @Override
        public String kind() {
            return KIND;
        }
    }
}
