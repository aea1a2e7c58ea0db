package dev.gapless.heuristics.shop.tabu;

import dev.gapless.core.problem.Shop;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What never changes in a shop's graph. An operation that can take no time always does so, which is never worse, and is
 * left out. So every node has a positive duration.
 */
final class FixedStructure {
    final Shop shop;

    /** The node that stands for a missing neighbour. Its duration, end and tail are 0. */
    final int none;

    final int[] jobPrevious;
    final int[] jobNext;

    /** Each operation's shortest option. */
    final int[] fastest;

    /** The nodes that have a choice of machine. */
    final int[] flexible;

    /** The jobs that have a choice of route. */
    final int[] reroutable;

    /** The most nodes that each machine can get. */
    final int[] capacity;

    /** About how many nodes a schedule has, and at least 1. */
    final int size;

    final double meanDuration;

    FixedStructure(Shop shop) {
        this.shop = shop;
        none = shop.operations();
        jobPrevious = new int[none];
        jobNext = new int[none];
        fastest = new int[none];
        capacity = new int[shop.machines()];
        Arrays.fill(jobNext, none);
        int previous = none;
        for (int op = 0; op < none; op++) {
            previous = shop.isFirst(op) ? none : previous;
            jobPrevious[op] = previous;
            if (isNode(op)) {
                if (previous != none) {
                    jobNext[previous] = op;
                }
                previous = op;
            }
            for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                capacity[shop.machine(option)]++;
                fastest[op] = shop.duration(option) == shop.shortest(op) ? option : fastest[op];
            }
        }
        flexible = nodes().filter(op -> shop.endOption(op) - shop.firstOption(op) > 1)
                .toArray();
        reroutable = IntStream.range(0, shop.jobs())
                .filter(job -> shop.endRoute(job) - shop.firstRoute(job) > 1)
                .toArray();
        size = (int) Math.max(1, nodes().count() * shop.jobs() / shop.routes());
        meanDuration =
                nodes().mapToDouble(op -> (double) shop.shortest(op)).average().orElse(1);
    }

    boolean isNode(int op) {
        return shop.shortest(op) > 0;
    }

    private IntStream nodes() {
        return IntStream.range(0, none).filter(this::isNode);
    }
}
