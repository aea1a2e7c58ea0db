package dev.gapless.models.shop;

import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.models.mip.MipFormulation;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipSize;
import dev.gapless.models.mip.MipValues;
import dev.gapless.models.mip.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The model of the multi-route paper: a binary per route, and an order binary per machine and pair of visits that all
 * the routes of the two jobs share.
 *
 * <p>It departs from the printed model in three ways. The job rows are linear, the second machine row takes the right
 * duration, and each row's big-M is derived rather than 1000. The general shop and the other objectives are additions.
 * The rows are in {@link EndTimeMip}.
 */
public final class RoutesMip implements MipFormulation<Shop, ShopSolution> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("mip-routes", "A big-M model with route binaries and order binaries shared by routes.")
                .supporting(EndTimeMip.SUPPORT.without(Feature.MACHINE_CHOICE));
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public MipSize size(Shop shop) {
        return EndTimeMip.size(shop);
    }

    @Override
    public Function<MipValues, ShopSolution> build(Shop shop, MipModel model) {
        Visit[] visits = visits(shop);
        // y[k,i,v,j,w]: on machine k, visit v of job i goes before visit w of job j.
        Map<List<Visit>, Variable> precedes = new HashMap<>();
        return EndTimeMip.build(shop, model, (first, second) -> {
            Visit a = visits[first];
            Visit b = visits[second];
            return precedes.computeIfAbsent(
                    List.of(a, b), pair -> model.binary("y", a.machine(), a.job(), a.number(), b.job(), b.number()));
        });
    }

    /** For each option, which visit of its route to its machine it is. */
    private static Visit[] visits(Shop shop) {
        Visit[] visits = new Visit[shop.options()];
        Map<List<Integer>, Integer> soFar = new HashMap<>();
        for (int option = 0; option < visits.length; option++) {
            int op = shop.operationOf(option);
            int number = soFar.merge(List.of(shop.routeOf(op), shop.machine(option)), 1, Integer::sum);
            visits[option] = new Visit(shop.machine(option), shop.jobOf(op), number);
        }
        return visits;
    }

    private record Visit(int machine, int job, int number) {}
}
