package dev.gapless.heuristics.shop.rules;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.heuristics.shop.floor.Chains;
import dev.gapless.heuristics.shop.floor.Floor;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Places a general shop's jobs whole and in turn, in the earliest gaps, on the route and machines that end first. */
final class JobByJob {
    private static final int REPAIRS = 24;
    private static final int REPAIRED_OPERATIONS = 200_000;

    private final Shop shop;
    private final BooleanSupplier hurry;
    private final Floor floor;
    private final Chains chains;

    /** By job, the last attempt in which it, or a job that waits for it, broke a hard limit. */
    private final int[] promoted;

    private JobByJob(Shop shop, BooleanSupplier hurry) {
        this.shop = shop;
        this.hurry = hurry;
        floor = new Floor(shop);
        chains = new Chains(shop, floor);
        promoted = new int[shop.jobs()];
    }

    /**
     * Takes the jobs by rising key, each after those that it waits for. If that breaks a hard limit, the jobs with
     * hard limits go first, and then for a few attempts the job that broke one.
     */
    static Optional<ShopSolution> of(Shop shop, Urgency urgency, IntToDoubleFunction key, BooleanSupplier hurry) {
        JobByJob placement = new JobByJob(shop, hurry);
        Comparator<Integer> byKey =
                Comparator.<Integer>comparingDouble(key::applyAsDouble).thenComparingInt(job -> job);
        Comparator<Integer> hardFirst = Comparator.<Integer>comparingInt(job -> -placement.promoted[job])
                .thenComparingDouble(urgency::latestEnd)
                .thenComparing(byKey);
        int broken = placement.placeAll(byKey);
        int attempts = Math.min(REPAIRS, 2 + REPAIRED_OPERATIONS / Math.max(1, shop.operations()));
        for (int attempt = 0; broken >= 0 && attempt < attempts && !hurry.getAsBoolean(); attempt++) {
            placement.promote(broken, attempt);
            broken = placement.placeAll(hardFirst);
        }
        return broken < 0 ? Optional.of(placement.floor.solution()) : Optional.empty();
    }

    private void promote(int job, int attempt) {
        promoted[job] = attempt;
        int[] order = shop.limits().jobsInOrder();
        for (int rank = order.length - 1; rank >= 0; rank--) {
            for (int next : shop.limits().successors(order[rank])) {
                promoted[order[rank]] = Math.max(promoted[order[rank]], promoted[next]);
            }
        }
    }

    /** Gives the first job that breaks a hard limit, or -1. */
    private int placeAll(Comparator<Integer> order) {
        floor.keep(0);
        int[] awaited = new int[shop.jobs()];
        Arrays.setAll(awaited, job -> shop.limits().predecessors(job).length);
        PriorityQueue<Integer> free = new PriorityQueue<>(order);
        IntStream.range(0, awaited.length).filter(job -> awaited[job] == 0).forEach(free::add);
        while (!free.isEmpty()) {
            int job = free.remove();
            floor.lookBack(hurry.getAsBoolean() ? 0 : Floor.FILLING);
            if (!placeRoute(quickestRoute(job))) {
                return job;
            }
            for (int next : shop.limits().successors(job)) {
                if (--awaited[next] == 0) {
                    free.add(next);
                }
            }
        }
        return -1;
    }

    private int quickestRoute(int job) {
        int best = shop.firstRoute(job);
        if (best + 1 == shop.endRoute(job)) {
            return best;
        }
        int base = floor.count();
        long least = Long.MAX_VALUE;
        for (int route = best; route < shop.endRoute(job); route++) {
            if (placeRoute(route) && floor.end(shop.endOperation(route) - 1) < least) {
                least = floor.end(shop.endOperation(route) - 1);
                best = route;
            }
            floor.keep(base);
        }
        return best;
    }

    private boolean placeRoute(int route) {
        for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
            boolean placed = floor.option(op) != ShopSolution.SKIPPED || chains.placeAnywhere(op);
            if (!placed || floor.excess(op) > 0) {
                return false;
            }
        }
        return true;
    }
}
