package dev.gapless.heuristics.shop.general;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.heuristics.shop.floor.Chains;
import dev.gapless.heuristics.shop.floor.Floor;
import java.util.SplittableRandom;

/**
 * Annealing of the order in which whole jobs are placed, each in the earliest gaps on the machines that end first.
 * Under a sum of job costs that order decides most of the cost, and there are far fewer orders of jobs than of
 * operations.
 */
public final class JobOrderSearch {
    /** It does not choose routes. */
    public static final Support SUPPORT = Support.GENERAL.without(Feature.ROUTES);

    /** The first round's moves for each pair of jobs. Every round is twice as long as the last. */
    private static final int FIRST_MOVES = 25;

    // Temperatures, as multiples of the best cost per job.
    private static final double HOTTEST = 4;
    private static final double COLDEST = 0.2;

    private static final int NEAR = 4;

    private final Shop shop;
    private final Run<ShopSolution> run;
    private final SplittableRandom random;
    private final Floor floor;
    private final Chains chains;
    private final Tally tally;
    private final int[] order;
    private final int[] kept;

    /** By position, the operations placed before it. */
    private final int[] placed;

    /** The floor agrees with the order before this position. */
    private int valid;

    private double cost;
    private double least;

    private JobOrderSearch(Shop shop, Run<ShopSolution> run) {
        this.shop = shop;
        this.run = run;
        random = new SplittableRandom(run.settings().seed());
        floor = new Floor(shop);
        chains = new Chains(shop, floor);
        tally = new Tally(shop, floor);
        order = shop.limits().jobsInOrder();
        kept = order.clone();
        placed = new int[order.length + 1];
    }

    /** Searches on one thread until the run stops. */
    public static void search(Shop shop, Run<ShopSolution> run) {
        SUPPORT.require(shop.features(), "annealing the order of jobs");
        new JobOrderSearch(shop, run).anneal();
    }

    private void anneal() {
        least = Decoder.REJECTED;
        keep(time(Decoder.REJECTED));
        for (double moves = (double) FIRST_MOVES * order.length * order.length; !run.stopped(); moves *= 2) {
            for (long move = 0; move < moves && !run.stopped(); move++) {
                double cooled = HOTTEST * Math.pow(COLDEST / HOTTEST, (double) move / moves);
                tryMove(cooled * Math.min(least, (double) run.upper()) / order.length);
            }
        }
    }

    private void tryMove(double temperature) {
        int from = random.nextInt(order.length);
        int distance = 1 + random.nextInt(random.nextBoolean() ? NEAR : 1 + order.length / 2);
        int to = random.nextBoolean() ? from + distance : from - distance;
        if (to < 0 || to >= order.length) {
            return;
        }
        int low = Math.min(from, to);
        if (random.nextBoolean()) {
            order[from] = kept[to];
        } else {
            System.arraycopy(kept, from < to ? from + 1 : to, order, from < to ? from : to + 1, distance);
        }
        order[to] = kept[from];
        valid = Math.min(valid, low);
        double limit = cost - temperature * Math.log(1 - random.nextDouble());
        double value = time(limit);
        // While no order has kept the hard limits, every move is taken.
        if (value <= limit) {
            System.arraycopy(order, low, kept, low, distance + 1);
            keep(value);
        } else {
            System.arraycopy(kept, low, order, low, distance + 1);
            valid = Math.min(valid, low);
        }
    }

    private void keep(double value) {
        cost = value;
        if (value < least) {
            least = value;
            if (value < (double) run.upper()) {
                run.offer(floor.solution());
            }
        }
    }

    /** The order's cost, or {@link Decoder#REJECTED} if it is above the limit or breaks a rule. */
    private double time(double limit) {
        floor.keep(placed[valid]);
        while (valid < order.length) {
            if (!place(order[valid]) || tally.cost() > limit) {
                return Decoder.REJECTED;
            }
            placed[++valid] = floor.count();
        }
        return tally.cost() + tally.maxLoadCost();
    }

    private boolean place(int job) {
        for (int earlier : shop.limits().predecessors(job)) {
            if (floor.option(shop.firstOperation(shop.firstRoute(earlier))) == ShopSolution.SKIPPED) {
                return false;
            }
        }
        int route = shop.firstRoute(job);
        int before = floor.count();
        for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
            if ((floor.option(op) == ShopSolution.SKIPPED && !chains.placeAnywhere(op)) || floor.excess(op) > 0) {
                return false;
            }
            tally.add(op, before++);
        }
        return true;
    }
}
