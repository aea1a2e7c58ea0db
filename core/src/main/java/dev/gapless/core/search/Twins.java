package dev.gapless.core.search;

import dev.gapless.core.problem.Shop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Jobs or machines of a shop that can trade places. Each pair is two neighbours in a class of alike ones, so ordering
 * every pair orders the class.
 */
public final class Twins {
    private Twins() {}

    /** Two indices, the lower first. */
    public record Pair(int first, int second) {}

    /** Jobs with the same routes, due date and weight. */
    public static List<Pair> jobs(Shop shop) {
        return neighbours(
                shop.jobs(), job -> List.of(shop.instance().jobs().get(job).routes(), shop.due(job), shop.weight(job)));
    }

    /**
     * Machines that offer the same operations at the same durations. They can be ordered together with the jobs, as
     * long as the jobs' order does not depend on machines.
     */
    public static List<Pair> machines(Shop shop) {
        List<List<Long>> offers = Stream.<List<Long>>generate(ArrayList::new)
                .limit(shop.machines())
                .toList();
        for (int option = 0; option < shop.options(); option++) {
            offers.get(shop.machine(option)).addAll(List.of((long) shop.operationOf(option), shop.duration(option)));
        }
        return neighbours(shop.machines(), offers::get);
    }

    private static List<Pair> neighbours(int count, IntFunction<Object> key) {
        Map<Object, Integer> last = new HashMap<>();
        List<Pair> pairs = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Integer twin = last.put(key.apply(index), index);
            if (twin != null) {
                pairs.add(new Pair(twin, index));
            }
        }
        return pairs;
    }
}
