package dev.gapless.toolkit.front;

import static dev.gapless.core.Criterion.EARLINESS;
import static dev.gapless.core.Criterion.FLOW_TIME;
import static dev.gapless.core.Criterion.MAKESPAN;
import static dev.gapless.core.Criterion.TARDINESS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.Criterion;
import dev.gapless.core.Front;
import dev.gapless.core.RefusedException;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.ParetoArchive;
import dev.gapless.core.search.Totals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class GeneralFrontTest {
    private static final SolveOptions ONE_THREAD = SolveOptions.defaults().withThreads(1);

    /** Later than any start that a tiny shop's front needs. A front beyond it would fail the comparison. */
    private static final int LAST_START = 13;

    @Test
    void equalsBruteForceOverAllStartTimes() {
        int withTradeOffs = 0;
        int infeasible = 0;
        for (int seed = 0; seed < 80; seed++) {
            ShopInstance shop = TinyShops.draw(seed);
            AllStarts all = new AllStarts(shop, 1, LAST_START);
            Random random = new Random(seed);
            for (int draw = 0; draw < 6; draw++) {
                List<Criterion> criteria = draw == 0 && seed % 10 == 0 ? Criterion.LOADS : some(random);
                assertZonesAloneGiveTheFront(shop, criteria, all, seed);
                withTradeOffs += all.front(criteria).size() > 1 ? 1 : 0;
            }
            if (seed % 5 == 0) {
                List<Criterion> criteria = seed % 25 == 0 ? Criterion.LOADS : some(random);
                Front front = await(started(shop, criteria, ONE_THREAD.withThreads(1 + seed % 2)));
                assertThat(front.complete()).as("seed %d", seed).isTrue();
                assertThat(front.rows())
                        .as("seed %d, %s", seed, criteria)
                        .containsExactlyInAnyOrderElementsOf(all.front(criteria));
            }
            infeasible += all.front(Criterion.LOADS).isEmpty() ? 1 : 0;
        }
        assertThat(withTradeOffs).isGreaterThan(50);
        assertThat(infeasible).isPositive();
    }

    /** Without seeding, which could hide a wrong cut, and with attempts that are stopped at random moments. */
    private static void assertZonesAloneGiveTheFront(
            ShopInstance shop, List<Criterion> criteria, AllStarts all, int seed) {
        Scalarisations sums = new Scalarisations(shop, criteria);
        ParetoArchive archive = new ParetoArchive(sums.even(), criteria);
        SearchRegion region = new SearchRegion(archive);
        ZoneSolver solver = new ZoneSolver(sums, archive, region);
        Run<ShopSolution> run = new Run<>(new Recorder<>(sums.even(), System.nanoTime()), Settings.of(1, 1), 600);
        List<List<BigDecimal>> truth = all.front(criteria);
        Function<Totals, List<BigDecimal>> row = terms -> criteria.stream()
                .map(each -> sums.unit(each).amount(terms.get(each)))
                .toList();
        Random random = new Random(seed);
        for (var task = region.take(); task.isPresent(); task = region.take()) {
            int[] polls = {task.get().attempt() == 0 ? random.nextInt(12) : Integer.MAX_VALUE};
            solver.attempt(task.get(), run.until(() -> polls[0]-- <= 0));
            region.release(task.get());
            assertThat(archive.members().stream()
                            .map(ParetoArchive.Member::terms)
                            .filter(region::proves)
                            .map(row))
                    .as("seed %d, %s", seed, criteria)
                    .isSubsetOf(truth);
        }
        assertThat(archive.members().stream().map(ParetoArchive.Member::terms).map(row))
                .as("seed %d, %s", seed, criteria)
                .containsExactlyInAnyOrderElementsOf(truth);
    }

    @Test
    void gradingNeverCallsAScheduleBetweenTheTicksImpossible() {
        int between = 0;
        int ruledOut = 0;
        for (int seed = 0; seed < 14; seed++) {
            ShopInstance shop = TinyShops.draw(seed);
            AllStarts halves = new AllStarts(shop, 0.5, 5);
            for (Criterion other : List.of(MAKESPAN, FLOW_TIME, Criterion.TARDY_JOBS, Criterion.SETUP_TIME)) {
                List<Criterion> criteria = List.of(other, EARLINESS);
                List<List<BigDecimal>> finer = halves.front(criteria);
                FrontSolve solve = started(shop, criteria, ONE_THREAD);
                Front front = await(solve);
                if (finer.isEmpty() || front.points().isEmpty()) {
                    continue;
                }
                assertThat(solve.grade(finer, front).impossible())
                        .as("seed %d", seed)
                        .isEmpty();
                if (Grade.of(front.rows(), finer, Optional.empty()).epsilon() > 0) {
                    assertThat(front.notes()).as("seed %d", seed).anyMatch(note -> note.contains("multiples of 1"));
                    between++;
                }
                ruledOut += solve.grade(List.of(List.of(BigDecimal.ZERO, BigDecimal.ZERO)), front)
                        .impossible()
                        .size();
            }
        }
        assertThat(between).isGreaterThan(2);
        assertThat(ruledOut).isGreaterThan(10);
    }

    @Test
    void ngatsRefusesANewTermByName() {
        assertThatThrownBy(
                        () -> started(TinyShops.draw(1), List.of(MAKESPAN, TARDINESS), ONE_THREAD.withMethod("ngats")))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("the tardiness objective");
    }

    private static List<Criterion> some(Random random) {
        List<Criterion> criteria = new ArrayList<>(List.of(Criterion.values()));
        Collections.shuffle(criteria, random);
        return criteria.subList(0, 2 + random.nextInt(2));
    }

    private static FrontSolve started(ShopInstance shop, List<Criterion> criteria, SolveOptions options) {
        return new FrontSolve(shop, criteria, options, System.nanoTime());
    }

    private static Front await(FrontSolve front) {
        return front.await(solve -> solve.await(progress -> {}));
    }
}
