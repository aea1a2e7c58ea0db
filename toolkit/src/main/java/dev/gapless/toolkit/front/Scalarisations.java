package dev.gapless.toolkit.front;

import dev.gapless.core.Criterion;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.core.problem.Unit;
import dev.gapless.core.search.Totals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One shop under the weighted sums that the parts of a front need. All have the same ticks and indices, as long as
 * every criterion other than the makespan and the workloads keeps a positive weight.
 */
final class Scalarisations {
    private final ShopInstance instance;
    private final List<Criterion> terms;
    private final Shop even;

    Scalarisations(ShopInstance instance, List<Criterion> criteria) {
        this.instance = instance;
        terms = Criterion.LOADS.containsAll(criteria) ? Criterion.LOADS : criteria;
        even = weighted(criterion -> 1);
    }

    /** The criteria that a sum may weigh. */
    List<Criterion> terms() {
        return terms;
    }

    /** All terms at weight 1. */
    Shop even() {
        return even;
    }

    /** What a tick of one of the terms, or of the makespan or a workload, stands for. */
    Unit unit(Criterion criterion) {
        return even.objective().terms().stream()
                .filter(term -> term.criterion() == criterion)
                .findFirst()
                .orElseGet(() -> even.objective().uncounted(criterion))
                .unit();
    }

    /** Whether only the makespan and the workloads are traded off. */
    boolean onLoads() {
        return terms.equals(Criterion.LOADS);
    }

    /** Whether tabu search and the solvers' models know the shop and its criteria. */
    boolean classic() {
        return Support.LOADS.covers(even);
    }

    Shop weighted(ToLongFunction<Criterion> weight) {
        return new Shop(instance.withObjective(ShopObjective.of(terms.stream()
                .collect(Collectors.toMap(each -> each, each -> BigDecimal.valueOf(weight.applyAsLong(each)))))));
    }

    /** For a front {@linkplain #onLoads on the loads}. */
    Shop weighted(long makespan, long maxWorkload, long totalWorkload) {
        return weighted(new Totals(makespan, maxWorkload, totalWorkload)::get);
    }

    /** A run of its own on one thread, whose costs and bounds mean nothing to the whole, and which stops with it. */
    static Run<ShopSolution> subRun(Shop weighted, Run<?> whole, long seed, @Nullable Long iterations) {
        return new Run<>(
                        new Recorder<>(weighted, System.nanoTime()),
                        new Settings(1, seed, iterations, null, Map.of()),
                        whole.secondsLeft())
                .until(whole::stopped);
    }
}
