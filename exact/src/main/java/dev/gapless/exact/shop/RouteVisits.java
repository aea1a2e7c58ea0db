package dev.gapless.exact.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.search.MachineEnds;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What each route asks of the machines that it visits. Every operation must have a single machine. */
final class RouteVisits {
    // By route, and then by the machines on which it has work.
    final int[][] machine;
    final long[][] work;
    private final long[][] head;
    private final long[][] tail;

    RouteVisits(Shop shop, MachineEnds ends) {
        machine = new int[shop.routes()][];
        work = new long[shop.routes()][];
        head = new long[shop.routes()][];
        tail = new long[shop.routes()][];
        for (int route = 0; route < shop.routes(); route++) {
            describe(shop, route, ends);
        }
    }

    /** Whether the route's work is within each machine's room. */
    boolean fits(int route, long[] room) {
        for (int visit = 0; visit < machine[route].length; visit++) {
            if (work[route][visit] > room[machine[route][visit]]) {
                return false;
            }
        }
        return true;
    }

    /** Lowers each machine's least head and tail to the route's. */
    void lowerEnds(int route, long[] heads, long[] tails) {
        for (int visit = 0; visit < machine[route].length; visit++) {
            int each = machine[route][visit];
            heads[each] = Math.min(heads[each], head[route][visit]);
            tails[each] = Math.min(tails[each], tail[route][visit]);
        }
    }

    private void describe(Shop shop, int route, MachineEnds ends) {
        Collection<List<Integer>> visits = IntStream.range(shop.firstOperation(route), shop.endOperation(route))
                .map(shop::firstOption)
                .filter(option -> shop.duration(option) > 0)
                .boxed()
                .collect(Collectors.groupingBy(shop::machine))
                .values();
        machine[route] = visits.stream()
                .mapToInt(options -> shop.machine(options.get(0)))
                .toArray();
        work[route] = visits.stream()
                .mapToLong(options -> options.stream().mapToLong(shop::duration).sum())
                .toArray();
        head[route] =
                visits.stream().mapToLong(options -> ends.head(options.get(0))).toArray();
        tail[route] = visits.stream()
                .mapToLong(options -> ends.tail(options.get(options.size() - 1)))
                .toArray();
    }
}
