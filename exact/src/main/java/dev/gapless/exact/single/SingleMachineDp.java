package dev.gapless.exact.single;

import dev.gapless.core.RefusedException;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import java.util.Locale;
import java.util.Optional;

/** Successive sublimation dynamic programming for one machine, one operation a job, and a sum over the jobs' ends. */
public final class SingleMachineDp implements Method<Shop, ShopSolution> {
    public static final Support SUPPORT = Support.of(
            Feature.TARDINESS,
            Feature.TARDY_JOBS,
            Feature.FLOW_TIME,
            Feature.EARLINESS,
            Feature.MIXED_TERMS,
            Feature.RELEASES,
            Feature.DEADLINES);

    private static final String NAME = "single-machine-dp";
    private static final long MAX_BYTES = 1L << 30;
    private static final long MAX_CELLS = 8_000_000;
    private static final long BYTES_PER_CELL = 32;
    private static final int MAX_JOBS = 2_000;
    /** The tables by time alone take as much room as this many jobs. */
    private static final int SPARE_ROWS = 6;

    @Override
    public MethodInfo info() {
        return MethodInfo.exact(NAME, "Lagrangian paths through time on one machine, refined until one is a schedule.")
                .supporting(SUPPORT);
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public Optional<String> refusal(Shop shop) {
        if (shop.machines() != 1 || shop.options() != shop.jobs()) {
            return Optional.of("it needs one machine and one operation a job");
        }
        return SUPPORT.refusal(shop.features()).or(() -> termRefusal(shop)).or(() -> sizeRefusal(shop));
    }

    @Override
    public void solve(Shop shop, Run<ShopSolution> run) {
        refusal(shop).ifPresent(reason -> {
            throw new RefusedException(NAME + " does not apply: " + reason + ".");
        });
        search(shop, run, PathProof.Effort.USUAL, memory());
    }

    static void search(Shop shop, Run<ShopSolution> run, PathProof.Effort effort, long bytes) {
        Budget budget = new Budget(run::stopped, bytes);
        try {
            Jobs jobs = new Jobs(shop, budget);
            if (jobs.instantsFit()) {
                new PathProof(jobs, budget, run, effort).prove();
            } else {
                run.infeasible();
            }
        } catch (Abandoned abandoned) {
            if (abandoned.outOfRoom()) {
                run.note(NAME + " gave up: its network outgrew its memory. Its bound holds.");
            }
        }
    }

    /** The makespan is no feature, so the terms are checked one by one. */
    private static Optional<String> termRefusal(Shop shop) {
        return shop.objective().terms().stream()
                .filter(term -> switch (term.criterion()) {
                    case TARDINESS, TARDY_JOBS, FLOW_TIME, EARLINESS -> false;
                    case MAKESPAN, MAX_WORKLOAD, TOTAL_WORKLOAD, LATE_WORK, MAX_TARDINESS, SETUP_TIME -> true;
                })
                .findFirst()
                .map(term -> "it does not support the " + term.criterion().label() + " objective");
    }

    private static Optional<String> sizeRefusal(Shop shop) {
        long cells = Math.min(MAX_CELLS, memory() / BYTES_PER_CELL);
        if (shop.jobs() > MAX_JOBS || shop.horizon() >= cells / (shop.jobs() + SPARE_ROWS)) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "%,d jobs over %,d ticks are too many for its tables, which hold %,d jobs and %,d cells",
                    shop.jobs(),
                    shop.horizon(),
                    MAX_JOBS,
                    cells));
        }
        return shop.objective().ceiling() < Jobs.largestPrice(shop)
                ? Optional.empty()
                : Optional.of("its sums of costs over this horizon could overflow");
    }

    private static long memory() {
        return Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 2);
    }
}
