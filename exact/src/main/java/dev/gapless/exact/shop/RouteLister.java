package dev.gapless.exact.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.search.MachineEnds;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Lists every choice of routes under which no machine's least head + load + least tail exceeds a limit. Depth-first:
 * each node drops the routes that no longer fit, or that are too dear at prices on the machines' room, and then
 * branches on the job with the clearest favourite. A node takes its parent's prices and improves them by a few
 * subgradient steps. Every operation must have a single machine.
 */
final class RouteLister {

    private static final int NODES_BETWEEN_POLLS = 256;
    private static final int PRICE_STEPS = 5;

    /** A machine's price starts here, and stays small enough for its products with times. */
    private static final long FIRST_PRICE = 1 << 12;

    private final Shop shop;
    private final int machines;
    private final long cap;

    private final RouteVisits visits;
    private final long[] price;

    // By depth: the routes still possible, a job's lying together; and each machine's state.
    private final int[][] open;
    private final long[][] load;
    private final long[][] weight;
    private final long[][] chosenHead;
    private final long[][] chosenTail;

    private final long[] room;
    private final long[] excess;
    private final long[] leastTail;
    private final int[] chosen;
    private long nodes;

    RouteLister(Shop shop, MachineEnds ends) {
        this.shop = shop;
        machines = shop.machines();
        cap = ends.cap();
        weight = new long[shop.jobs() + 1][machines];
        Arrays.fill(weight[0], FIRST_PRICE);
        excess = new long[machines];
        visits = new RouteVisits(shop, ends);
        price = new long[shop.routes()];
        open = new int[shop.jobs() + 1][shop.routes()];

        load = new long[shop.jobs() + 1][machines];
        chosenHead = new long[shop.jobs() + 1][machines];
        chosenTail = new long[shop.jobs() + 1][machines];
        Arrays.fill(chosenHead[0], cap);
        Arrays.fill(chosenTail[0], cap);
        room = new long[machines];
        leastTail = new long[machines];
        chosen = new int[shop.jobs()];
    }

    long nodes() {
        return nodes;
    }

    /**
     * The visitor gets a route per job, in an array that is reused. The limit is read anew at each node, and may fall.
     * Returns false if stopped before the end.
     */
    boolean list(LongSupplier limit, BooleanSupplier stop, Consumer<int[]> visitor) {
        Arrays.setAll(open[0], route -> route);
        return descend(0, shop.routes(), limit, stop, visitor);
    }

    private boolean descend(
            int depth, int candidates, LongSupplier limit, BooleanSupplier stop, Consumer<int[]> visitor) {
        if (++nodes % NODES_BETWEEN_POLLS == 0 && stop.getAsBoolean()) {
            return false;
        }
        int[] routes = open[depth];
        int count = filter(depth, candidates, limit.getAsLong());
        if (count < 0) {
            return true;
        }
        if (depth == chosen.length) {
            visitor.accept(chosen);
            return !stop.getAsBoolean();
        }
        int from = tightestJob(routes, count);
        int to = endOfJob(routes, from, count);
        for (int index = from; index < to; index++) {
            bringCheapestTo(index, routes, to);
            choose(depth, routes[index]);
            System.arraycopy(routes, 0, open[depth + 1], 0, from);
            System.arraycopy(routes, to, open[depth + 1], from, count - to);
            if (!descend(depth + 1, count - (to - from), limit, stop, visitor)) {
                return false;
            }
        }
        return true;
    }

    /** Keeps the routes that can still be chosen, and returns their number, or -1 if the node is hopeless. */
    private int filter(int depth, int candidates, long limit) {
        int[] routes = open[depth];
        measureRoom(depth, candidates, limit);
        for (int machine = 0; machine < machines; machine++) {
            if (room[machine] < 0) {
                return -1;
            }
        }
        int count = 0;
        int jobs = 0;
        for (int index = 0; index < candidates; index++) {
            int route = routes[index];
            if (visits.fits(route, room)) {
                jobs += count == 0 || shop.jobOfRoute(route) != shop.jobOfRoute(routes[count - 1]) ? 1 : 0;
                routes[count++] = route;
            }
        }
        if (jobs < chosen.length - depth) {
            return -1;
        }
        for (int step = 0; step < PRICE_STEPS && count > 0; step++) {
            long spare = spareAt(weight[depth], routes, count);
            if (spare < 0) {
                return -1;
            }
            count = dropDearerThan(spare, routes, count);
            reprice(weight[depth], spare);
        }
        return count;
    }

    /** What the room is worth, less each job's cheapest route. It brings those to the front, and finds the excess. */
    private long spareAt(long[] unit, int[] routes, int count) {
        long spare = 0;
        for (int machine = 0; machine < machines; machine++) {
            spare += unit[machine] * room[machine];
            excess[machine] = -room[machine];
        }
        for (int index = 0; index < count; index++) {
            int route = routes[index];
            long sum = 0;
            for (int visit = 0; visit < visits.machine[route].length; visit++) {
                sum += unit[visits.machine[route][visit]] * visits.work[route][visit];
            }
            price[route] = sum;
        }
        for (int from = 0, to; from < count; from = to) {
            to = endOfJob(routes, from, count);
            bringCheapestTo(from, routes, to);
            int route = routes[from];
            spare -= price[route];
            for (int visit = 0; visit < visits.machine[route].length; visit++) {
                excess[visits.machine[route][visit]] += visits.work[route][visit];
            }
        }
        return spare;
    }

    /** Polyak's step towards prices at which nothing is spare, keeping their sum about the same. */
    private void reprice(long[] unit, long spare) {
        double mean = 0;
        int priced = 0;
        for (int machine = 0; machine < machines; machine++) {
            excess[machine] = unit[machine] > 0 ? excess[machine] : Math.max(0, excess[machine]);
            priced += unit[machine] > 0 || excess[machine] > 0 ? 1 : 0;
            mean += (double) excess[machine];
        }
        mean /= Math.max(1, priced);
        double norm = 1;
        for (int machine = 0; machine < machines; machine++) {
            double direction = unit[machine] > 0 || excess[machine] > 0 ? (double) excess[machine] - mean : 0;
            norm += direction * direction;
        }
        double step = Math.min(1.5 * (double) (spare + FIRST_PRICE) / norm, 0.5 * FIRST_PRICE / Math.sqrt(norm));
        for (int machine = 0; machine < machines; machine++) {
            if (unit[machine] > 0 || excess[machine] > 0) {
                long moved = unit[machine] + (long) (step * ((double) excess[machine] - mean));
                unit[machine] = Math.max(0, Math.min(FIRST_PRICE * FIRST_PRICE, moved));
            }
        }
    }

    private void bringCheapestTo(int from, int[] routes, int to) {
        for (int index = from + 1; index < to; index++) {
            int route = routes[index];
            if (price[route] < price[routes[from]]) {
                routes[index] = routes[from];
                routes[from] = route;
            }
        }
    }

    private void measureRoom(int depth, int candidates, long limit) {
        long[] leastHead = room;
        System.arraycopy(chosenHead[depth], 0, leastHead, 0, machines);
        System.arraycopy(chosenTail[depth], 0, leastTail, 0, machines);
        for (int index = 0; index < candidates; index++) {
            visits.lowerEnds(open[depth][index], leastHead, leastTail);
        }
        for (int machine = 0; machine < machines; machine++) {
            room[machine] = limit - load[depth][machine] - leastHead[machine] - leastTail[machine];
        }
    }

    private int dropDearerThan(long spare, int[] routes, int candidates) {
        int count = 0;
        int cheapest = -1;
        for (int index = 0; index < candidates; index++) {
            int route = routes[index];
            cheapest = cheapest >= 0 && shop.jobOfRoute(cheapest) == shop.jobOfRoute(route) ? cheapest : route;
            if (price[route] - price[cheapest] <= spare) {
                routes[count++] = route;
            }
        }
        return count;
    }

    /** Where the routes begin of a job with only one, or else of the job whose second choice costs most extra. */
    private int tightestJob(int[] routes, int count) {
        int best = 0;

        long regret = -1;
        for (int from = 0, to; from < count; from = to) {
            to = endOfJob(routes, from, count);
            if (to == from + 1) {
                return from;
            }
            long extra = Long.MAX_VALUE;
            for (int index = from + 1; index < to; index++) {
                extra = Math.min(extra, price[routes[index]] - price[routes[from]]);
            }
            if (extra > regret) {
                best = from;

                regret = extra;
            }
        }
        return best;
    }

    private int endOfJob(int[] routes, int from, int count) {
        int to = from + 1;
        while (to < count && shop.jobOfRoute(routes[to]) == shop.jobOfRoute(routes[from])) {
            to++;
        }
        return to;
    }

    private void choose(int depth, int route) {
        chosen[shop.jobOfRoute(route)] = route;
        System.arraycopy(weight[depth], 0, weight[depth + 1], 0, machines);
        System.arraycopy(load[depth], 0, load[depth + 1], 0, machines);
        System.arraycopy(chosenHead[depth], 0, chosenHead[depth + 1], 0, machines);
        System.arraycopy(chosenTail[depth], 0, chosenTail[depth + 1], 0, machines);
        visits.lowerEnds(route, chosenHead[depth + 1], chosenTail[depth + 1]);
        for (int visit = 0; visit < visits.machine[route].length; visit++) {
            load[depth + 1][visits.machine[route][visit]] += visits.work[route][visit];
        }
    }
}
