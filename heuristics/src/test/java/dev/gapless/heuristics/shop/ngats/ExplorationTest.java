package dev.gapless.heuristics.shop.ngats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Instance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ExplorationTest {
    @Test
    void anAdmittedOptimumIsTheFirstMember() {
        int checked = 0;
        for (long seed = 0; seed < 40; seed++) {
            for (ProblemKind kind : ProblemKind.values()) {
                Instance instance = SmallInstances.draw(kind, seed);
                if (Oracle.applies(new Ngats(), instance)) {
                    Shop shop = (Shop) Problem.of(instance);
                    ShopSolution start =
                            shop.solution(Enumerator.optimum(instance).schedule());
                    Run<ShopSolution> run = new Run<>(new Recorder<>(shop, System.nanoTime()), Settings.of(1, 1), 60);
                    Exploration exploration =
                            new Exploration(new Evaluator(shop, run, null), new SplittableRandom(seed));
                    exploration.admit(start);
                    exploration.populate(1, 0);
                    assertThat(exploration.population())
                            .extracting(Chromosome::cost)
                            .containsExactly(shop.cost(start));
                    checked++;
                }
            }
        }
        assertThat(checked).isPositive();
    }
}
