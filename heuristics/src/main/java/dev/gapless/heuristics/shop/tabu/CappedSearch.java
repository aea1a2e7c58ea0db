package dev.gapless.heuristics.shop.tabu;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.ParetoArchive;
import dev.gapless.core.search.Totals;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Tabu search for the least makespan under caps on the workloads. A cap may be exceeded at a price, which rises while
 * it is exceeded and falls while it is kept, so the search swings along the caps. Each machine has a price of its own,
 * which is what drives work along a chain of full machines. Routes stay as they are.
 */
public final class CappedSearch {
    private static final double RISE = 1.01;
    private static final double FALL = 0.99;
    /** Prices are in ticks of makespan. All added work pays the least, since it crowds the machines. */
    private static final double LEAST_PRICE = 0.15;

    private static final double HIGHEST_PRICE = 30;
    /** Estimates promise too much, so a move to another machine may claim this share of its duration at most. */
    private static final double CREDIBLE_GAIN = 0.5;
    /** After so many steps for each node without matching its best schedule, the search goes back there. */
    private static final long PATIENCE = 20;
    /** So many nodes off the critical path are looked at in a step. */
    private static final int SAMPLE = 48;

    private static final int NODE_VISITS_BETWEEN_POLLS = 20_000;

    private final Shop shop;
    private final FixedStructure structure;
    private final ShopGraph graph;
    private final SplittableRandom random;
    private final MoveChoice choice;
    private final BlockMoves blockMoves;
    private final Insertion insertion;
    private final long loadCap;
    private final long totalCap;
    private final double[] loadPrice;
    private double totalPrice = 1;
    private int cursor;

    private CappedSearch(Shop shop, Totals caps, SplittableRandom random) {
        this.shop = shop;
        this.random = random;
        structure = new FixedStructure(shop);
        graph = new ShopGraph(structure);
        choice = new MoveChoice(graph, random);
        blockMoves = new BlockMoves(graph, choice);
        insertion = new Insertion(graph);
        loadCap = Math.min(shop.horizon(), Math.min(caps.makespan(), caps.maxWorkload()));
        totalCap = Math.min(shop.horizon(), caps.totalWorkload());
        loadPrice = new double[shop.machines()];
        Arrays.fill(loadPrice, 1);
    }

    /**
     * Searches from a schedule for so many steps or until the run stops, and adds the non-dominated schedules
     * that it meets to the archive. The shop's objective must be the makespan.
     */
    public static void search(
            Shop shop, Totals caps, ShopSolution start, long steps, Run<?> run, ParetoArchive archive) {
        Support.LOADS.require(shop.features(), "the tabu search under caps");
        CappedSearch search =
                new CappedSearch(shop, caps, new SplittableRandom(run.settings().seed() + steps + caps.hashCode()));
        search.graph.restore(start);
        search.improve(steps, run, archive);
    }

    private void improve(long steps, Run<?> run, ParetoArchive archive) {
        Snapshot met = new Snapshot(structure);
        int pollEvery = Math.max(1, NODE_VISITS_BETWEEN_POLLS / Math.max(100, structure.size));
        Snapshot best = new Snapshot(structure);
        long record = Long.MAX_VALUE;
        long idle = 0;
        for (long step = 0; step < steps && graph.count > 0 && !(step % pollEvery == 0 && run.stopped()); step++) {
            boolean within = adjustPrices();
            if (archive.wants(graph.makespan, graph.maxLoad(), graph.totalLoad)) {
                met.take(graph);
                archive.add(met.solution(shop));
            }
            if (within && graph.makespan <= record) {
                best.take(graph);
                record = graph.makespan;
                idle = 0;
            } else if (++idle > PATIENCE * structure.size && record < Long.MAX_VALUE) {
                graph.restore(best);
                idle = 0;
            }
            choice.open(within ? record : 0);
            listCriticalMoves();
            if (!within) {
                listReliefs();
            }
            choice.make();
        }
    }

    /** Tells whether all caps are kept. */
    private boolean adjustPrices() {
        boolean within = graph.totalLoad <= totalCap;
        totalPrice = adjusted(totalPrice, within);
        for (int machine = 0; machine < loadPrice.length; machine++) {
            boolean kept = graph.load[machine] <= loadCap;
            loadPrice[machine] = adjusted(loadPrice[machine], kept);
            within &= kept;
        }
        return within;
    }

    private static double adjusted(double price, boolean kept) {
        return kept ? Math.max(LEAST_PRICE, price * FALL) : Math.min(HIGHEST_PRICE, price * RISE);
    }

    private void listCriticalMoves() {
        long[] end = graph.end;
        int op = anyLastToEnd();
        int blockEnd = op;
        while (op != structure.none) {
            int inJob = structure.jobPrevious[op];
            int onMachine = graph.machinePrevious[op];
            long bypass = end[onMachine] + graph.tail[graph.machineNext[op]];
            listMachines(
                    op,
                    Math.max(bypass, graph.makespan - (long) Math.ceil(CREDIBLE_GAIN * (double) graph.duration[op])),
                    Double.POSITIVE_INFINITY);
            if (end[onMachine] > end[inJob]
                    || (end[onMachine] == end[inJob] && onMachine != inJob && random.nextBoolean())) {
                op = onMachine;
            } else {
                if (op != blockEnd) {
                    blockMoves.list(graph.sequence[graph.machine[op]], graph.slot[op], graph.slot[blockEnd], 0);
                }
                op = inJob;
                blockEnd = op;
            }
        }
    }

    private int anyLastToEnd() {
        int found = structure.none;
        int ties = 0;
        for (int op : graph.last) {
            if (graph.end[op] == graph.makespan && random.nextInt(++ties) == 0) {
                found = op;
            }
        }
        return found;
    }

    /** Moves of any node that lower what the excess costs. */
    private void listReliefs() {
        int[] flexible = structure.flexible;
        for (int left = Math.min(SAMPLE, flexible.length); left > 0; left--) {
            cursor = cursor + 1 == flexible.length ? 0 : cursor + 1;
            if (graph.option[flexible[cursor]] != ShopSolution.SKIPPED) {
                listMachines(flexible[cursor], graph.makespan, 0);
            }
        }
    }

    /** Lists the moves that add less than a limit to the excess's cost, expecting a makespan of at least the floor. */
    private void listMachines(int op, long floor, double limit) {
        int own = graph.machine[op];
        double relief = loadPrice[own] * addedExcess(graph.load[own], -graph.duration[op], loadCap);
        for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
            int machine = shop.machine(option);
            if (machine == own) {
                continue;
            }
            long growth = shop.duration(option) - graph.duration[op];
            double charge = relief
                    + loadPrice[machine] * addedExcess(graph.load[machine], shop.duration(option), loadCap)
                    + totalPrice * addedExcess(graph.totalLoad, growth, totalCap)
                    + LEAST_PRICE * (double) growth;
            if (charge < limit && choice.wants((double) floor + charge)) {
                double score = (double) Math.max(floor, insertion.find(op, option)) + charge;
                if (choice.wants(score)) {
                    choice.consider(op, option, insertion.slot, Long.MAX_VALUE, score);
                }
            }
        }
    }

    private static double addedExcess(long load, long added, long cap) {
        return (double) (Math.max(0, load + added - cap) - Math.max(0, load - cap));
    }
}
