package dev.gapless.heuristics.shop.latework;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.heuristics.shop.ShopConstruction;
import dev.gapless.verify.SmallInstances;
import dev.gapless.verify.Verifier;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EarlyListTest {
    @Test
    void everyMoveCostsWhatARecountGives() {
        for (int seed = 0; seed < 600; seed++) {
            Shop shop = new Shop(SmallInstances.shop(seed));
            if (!shop.costs().lateWork()) {
                continue;
            }
            EarlyList list = new EarlyList(shop);
            ShopSolution first = ShopConstruction.of(shop);
            list.load(first);
            assertThat(list.cost()).isLessThanOrEqualTo(shop.cost(first));
            LateWorkMoves moves = new LateWorkMoves(shop, list, new SplittableRandom(seed));
            JobPlan plan = new JobPlan(shop);
            for (int move = 0; move < 200; move++) {
                if (moves.draw(plan)) {
                    long predicted = list.price(plan);
                    if (move % 3 > 0) {
                        list.accept(plan);
                        assertThat(recount(shop, list)).as("seed %d", seed).isEqualTo(predicted);
                    }
                }
            }
        }
    }

    /** The verifier's figure, plus whatever the deferred operations happen to do early. */
    private static long recount(Shop shop, EarlyList list) {
        ShopSolution solution = list.solution();
        long cost = shop.costUnit()
                .ticks(Verifier.check(shop.instance(), shop.schedule(solution)).objective());
        Set<Integer> listed =
                IntStream.range(0, list.size()).mapToObj(list::optionAt).collect(Collectors.toSet());
        for (int op : ShopSolutions.running(solution)
                .filter(each -> !listed.contains(solution.option()[each]))
                .toArray()) {
            cost += shop.weight(shop.jobOf(op)) * shop.shortest(op)
                    - shop.lateCost(solution.option()[op], ShopSolutions.end(shop, solution, op));
        }
        return cost;
    }
}
