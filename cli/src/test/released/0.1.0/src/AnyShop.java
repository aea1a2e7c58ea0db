import com.google.ortools.sat.*;
import dev.gapless.api.*;
import dev.gapless.core.*;
import dev.gapless.core.method.*;
import dev.gapless.core.problem.*;
import dev.gapless.models.cp.*;
import dev.gapless.models.extend.*;
import dev.gapless.models.mip.*;
import java.math.*;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;

/** Names every feature of a shop that the release had, and works out each cost itself from costs(). */
public final class AnyShop implements Method<Shop, ShopSolution> {
    private static final Parameter<Boolean> REVERSED = Parameter.flag("reversed", false, "takes the last job first");
    private static final Parameter<Double> SHARE = Parameter.real("share", 0.5, 0, 1, "of the time");

    public MethodInfo info() {
        return MethodInfo.heuristic("any-shop", "Job by job, on the fastest machines.")
                .supporting(Feature.ROUTES, Feature.MACHINE_CHOICE, Feature.LATE_WORK, Feature.WORKLOADS)
                .taking(REVERSED, SHARE)
                .provingBounds();
    }

    public Class<Shop> problemType() {
        return Shop.class;
    }

    public Optional<String> refusal(Shop shop) {
        return shop.operations() > 1000 ? Optional.of("it is too large") : Optional.empty();
    }

    public void solve(Shop shop, Run<ShopSolution> run) {
        int[] option = new int[shop.operations()];
        long[] start = new long[shop.operations()];
        Arrays.fill(option, ShopSolution.SKIPPED);
        long now = 0;
        for (int place = 0; place < shop.jobs(); place++) {
            int route = shop.firstRoute(run.get(REVERSED) ? shop.jobs() - 1 - place : place);
            for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
                option[op] = shop.fastest(op);
                start[op] = now;
                now += shop.duration(option[op]);
            }
        }
        ShopSolution solution = ShopSolutions.earliest(shop, option, start);
        run.within(run.settings().get(SHARE) * run.secondsLeft()).offer(solution);
        run.bound(0);
        run.count("own-cost", cost(shop, solution));
        run.count("upper", run.upper());
        run.note(shop.costs().hasWorkloads() ? "workloads" : "no workloads");
    }

    private static long cost(Shop shop, ShopSolution solution) {
        ShopCosts costs = shop.costs();
        if (costs.lateWork()) {
            return ShopSolutions.running(solution)
                    .mapToLong(op -> shop.lateCost(solution.option()[op], ShopSolutions.end(shop, solution, op)))
                    .sum();
        }
        LongSummaryStatistics loads = Arrays.stream(ShopSolutions.loads(shop, solution)).summaryStatistics();
        long makespan = ShopSolutions.makespan(shop, solution);
        long sum = costs.makespan() * makespan + costs.maxWorkload() * loads.getMax() + costs.totalWorkload() * loads.getSum();
        return sum == costs.weigh(makespan, loads.getMax(), loads.getSum()) ? sum : -1;
    }
}
