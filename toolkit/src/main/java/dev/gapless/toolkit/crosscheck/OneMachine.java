package dev.gapless.toolkit.crosscheck;

import dev.gapless.core.Criterion;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Cuts a drawn shop down to one machine and a sum over the jobs' ends, which chance alone hardly ever gives. */
final class OneMachine {
    private static final Set<Criterion> SUMS_OVER_ENDS =
            Set.of(Criterion.TARDINESS, Criterion.TARDY_JOBS, Criterion.FLOW_TIME, Criterion.EARLINESS);

    private OneMachine() {}

    /** The objective is the flow time if the shop's has no such sum. */
    static ShopInstance of(ShopInstance shop) {
        Map<Criterion, BigDecimal> weights = new EnumMap<>(Criterion.class);
        shop.objective().terms().stream()
                .filter(term -> SUMS_OVER_ENDS.contains(term.criterion()))
                .forEach(term -> weights.put(term.criterion(), term.weight()));
        return new ShopInstance(
                shop.name(),
                weights.isEmpty() ? ShopObjective.of(Criterion.FLOW_TIME) : ShopObjective.of(weights),
                shop.jobs().stream()
                        .map(job -> firstOperationOnly(job, shop.machines().get(0)))
                        .toList());
    }

    private static ShopInstance.Job firstOperationOnly(ShopInstance.Job job, String machine) {
        BigDecimal duration =
                job.allOperations().findFirst().orElseThrow().options().get(0).duration();
        ShopInstance.Operation only = new ShopInstance.Operation(List.of(new ShopInstance.Option(machine, duration)));
        return job.withAfter(List.of()).withFamily(null).withRoutes(List.of(new ShopInstance.Route(List.of(only))));
    }
}
