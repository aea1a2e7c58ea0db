package dev.gapless.exact.shop;

import dev.gapless.core.problem.Setups;
import dev.gapless.core.problem.Shop;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The least up time between two options on one machine, whether or not others come between them. Without the triangle
 * inequality that can be less than their setup. Options are given by their rank in the machine's list.
 */
final class SetupGaps {
    /** The rank that stands for the time before the machine's first operation. */
    static final int IDLE = -1;

    /** By rank plus one. The machine's idle start is a family of its own, the first. */
    private final int[] family;

    private final long[][] direct;
    private final long[][] least;

    /** Floyd and Warshall's algorithm on families, where passing through one takes its shortest duration. */
    SetupGaps(Shop shop, int machine, List<Integer> options) {
        family = new int[options.size() + 1];
        int[] member = new int[family.length];
        long[] shortest = new long[family.length];
        Arrays.fill(shortest, Long.MAX_VALUE);
        member[0] = Setups.IDLE;
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int rank = 0; rank < options.size(); rank++) {
            int op = shop.operationOf(options.get(rank));
            int key = shop.setups().on(machine) ? shop.setups().family(op) : 0;
            int number = numbers.computeIfAbsent(key, unseen -> numbers.size() + 1);
            family[rank + 1] = number;
            member[number] = op;
            shortest[number] = Math.min(shortest[number], shop.duration(options.get(rank)));
        }
        int count = numbers.size() + 1;
        direct = new long[count][count];
        for (int from = 0; from < count; from++) {
            for (int to = 1; to < count; to++) {
                direct[from][to] = shop.setups().between(machine, member[from], member[to]);
            }
        }
        least = Arrays.stream(direct).map(long[]::clone).toArray(long[][]::new);
        for (int via = 1; via < count; via++) {
            for (long[] row : least) {
                for (int to = 1; to < count; to++) {
                    row[to] = Math.min(row[to], row[via] + shortest[via] + least[via][to]);
                }
            }
        }
    }

    /** Whether no setup can be shortened by a detour, so that every ordered pair may be held to its setup. */
    boolean obeyTriangleInequality() {
        return Arrays.deepEquals(direct, least);
    }

    int least(int first, int second) {
        return (int) least[family[first + 1]][family[second + 1]];
    }

    int direct(int first, int second) {
        return (int) direct[family[first + 1]][family[second + 1]];
    }

    /** The least setup after an option, when some other follows it. */
    int leastAfter(int first) {
        int gap = Integer.MAX_VALUE;
        for (int second = 0; second < family.length - 1; second++) {
            gap = second == first ? gap : Math.min(gap, direct(first, second));
        }
        return gap == Integer.MAX_VALUE ? 0 : gap;
    }
}
