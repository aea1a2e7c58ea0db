package dev.gapless.heuristics.shop.swarm;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.Indices;
import dev.gapless.heuristics.search.Genes;
import dev.gapless.heuristics.search.Stopping;
import dev.gapless.heuristics.search.SwarmUpdate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The inner particle: for fixed routes, a priority list per machine with an entry for each visit. */
final class PriorityParticle {
    private final Shop shop;
    private final Run<ShopSolution> run;
    private final SplittableRandom random;
    private final int[][] visits;
    private final List<CodedList> lists = new ArrayList<>();
    private final PriorityDecoder decoder;

    PriorityParticle(Shop shop, int[] option, boolean mayWait, Run<ShopSolution> run, SplittableRandom random) {
        this.shop = shop;
        this.run = run;
        this.random = random;
        Map<Integer, List<Integer>> byMachine = IntStream.range(0, option.length)
                .filter(op -> option[op] != ShopSolution.SKIPPED && shop.duration(option[op]) > 0)
                .boxed()
                .collect(Collectors.groupingBy(op -> shop.machine(option[op])));
        visits = new int[shop.machines()][];
        for (int machine = 0; machine < visits.length; machine++) {
            visits[machine] = byMachine.getOrDefault(machine, List.of()).stream()
                    .mapToInt(op -> op)
                    .toArray();
            lists.add(new CodedList(byRankInRoute(visits[machine]), random));
        }
        decoder = new PriorityDecoder(shop, option, visits, mayWait);
    }

    /** Offers the run what it finds, and gives the least cost that it met. */
    long fly(SwarmUpdate update, Stopping stopping) {
        long least = judge(stopping);
        if (!run.stopped()) {
            // As published, the first step is the random starting velocity itself.
            lists.forEach(CodedList::move);
            least = Math.min(least, judge(stopping));
        }
        while (stopping.next()) {
            for (CodedList list : lists) {
                list.accelerate(update, random);
                list.move();
            }
            least = Math.min(least, judge(stopping));
        }
        return least;
    }

    private long judge(Stopping stopping) {
        long[] rank = new long[shop.operations()];
        for (int machine = 0; machine < visits.length; machine++) {
            int[] list = lists.get(machine).list();
            for (int place = 0; place < list.length; place++) {
                rank[visits[machine][list[place]]] = place;
            }
        }
        ShopSolution solution = decoder.decode(rank, run);
        long cost = shop.cost(solution);
        if (stopping.gains(cost)) {
            lists.forEach(CodedList::rememberAsBest);
            run.offer(solution);
        }
        return cost;
    }

    /** Indices into the operations, those early in their routes first. Ties fall at random. */
    private int[] byRankInRoute(int[] operations) {
        int[] shuffled = Genes.shuffle(IntStream.range(0, operations.length).toArray(), random);
        int[] order = Indices.sortedBy(shuffled.length, place -> {
            int op = operations[shuffled[place]];
            return (long) op - shop.firstOperation(shop.routeOf(op));
        });
        return Arrays.stream(order).map(place -> shuffled[place]).toArray();
    }
}
