package dev.gapless.core.search;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.Support;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Jobs or machines of a shop that can trade places. Each pair is two neighbours in a class of alike ones, so ordering
 * every pair orders the class.
 */
public final class Symmetry {
    /** On any other shop, nothing counts as alike. */
    private static final Support SUPPORT = Support.GENERAL;

    private Symmetry() {}

    /** Two indices, the lower first. */
    public record Pair(int first, int second) {}

    /**
     * Jobs that the same jobs wait for, and that are equal but for their names and for due dates and weights that the
     * objective does not use.
     */
    public static List<Pair> jobs(Shop shop) {
        boolean dated = shop.instance().usesDueDates();
        boolean weighted = dated || shop.features().contains(Feature.FLOW_TIME);
        return neighbours(shop, shop.jobs(), job -> outline(shop, job), index -> {
            ShopInstance.Job job = shop.instance().jobs().get(index).withName("");
            return List.of(
                    job.withDue(dated ? job.due() : null).withWeight(weighted ? job.weight() : BigDecimal.ONE),
                    Arrays.stream(shop.limits().successors(index)).boxed().toList());
        });
    }

    /**
     * Equal machines that offer the same operations at the same durations. They can be ordered together with the jobs,
     * as long as the jobs' order does not depend on machines.
     */
    public static List<Pair> machines(Shop shop) {
        List<List<Long>> offers = Stream.<List<Long>>generate(ArrayList::new)
                .limit(shop.machines())
                .toList();
        for (int option = 0; option < shop.options(); option++) {
            offers.get(shop.machine(option)).addAll(List.of((long) shop.operationOf(option), shop.duration(option)));
        }
        return neighbours(
                shop,
                shop.machines(),
                offers::get,
                machine -> List.of(offers.get(machine), shop.instance().plant().machine(shop.machineName(machine))));
    }

    private static List<Long> outline(Shop shop, int job) {
        List<Long> outline = new ArrayList<>();
        int first = shop.firstOption(shop.firstOperation(shop.firstRoute(job)));
        for (int option = first; option < shop.endOption(shop.endOperation(shop.endRoute(job) - 1) - 1); option++) {
            outline.add((long) shop.machine(option));
            outline.add(shop.duration(option));
        }
        return outline;
    }

    /** Whole values are compared only where outlines agree, since the first comparison of records slows the start. */
    private static List<Pair> neighbours(
            Shop shop, int count, IntFunction<List<Long>> outline, IntFunction<Object> key) {
        if (!SUPPORT.covers(shop)) {
            return List.of();
        }
        Map<List<Long>, Integer> sharing = new HashMap<>();
        for (int index = 0; index < count; index++) {
            sharing.merge(outline.apply(index), 1, Integer::sum);
        }
        Map<Object, Integer> last = new HashMap<>();
        List<Pair> pairs = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Integer twin = sharing.getOrDefault(outline.apply(index), 0) > 1 ? last.put(key.apply(index), index) : null;
            if (twin != null) {
                pairs.add(new Pair(twin, index));
            }
        }
        return pairs;
    }
}
