package dev.gapless.toolkit.front;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Criterion;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.search.FixedChoices;
import dev.gapless.core.search.ParetoArchive;
import dev.gapless.core.search.Totals;
import dev.gapless.exact.shop.Bottlenecks;
import dev.gapless.exact.shop.ChoiceCheck;
import dev.gapless.heuristics.shop.tabu.CappedSearch;
import dev.gapless.models.shop.AssignmentMip;
import dev.gapless.toolkit.auto.AssignmentCuts;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import dev.gapless.verify.Verifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The parts that only a stubborn zone reaches, each against enumeration. */
class LoadBoundsTest {
    private static final long CONFLICTS = 100_000;

    @Test
    void aClashIsInNoScheduleWithinTheMakespan() {
        int clashes = 0;
        for (int seed = 0; seed < 150; seed++) {
            Shop shop = new Scalarisations(SmallInstances.shop(seed), Criterion.LOADS).weighted(1, 0, 0);
            List<Choice> all = choices(shop);
            SplittableRandom random = new SplittableRandom(seed);
            for (int round = 0; round < 4; round++) {
                Choice choice = all.get(random.nextInt(all.size()));
                long makespan = Math.max(Bottlenecks.makespan(shop), choice.terms.makespan() - random.nextInt(3));
                AtomicInteger polls = new AtomicInteger(round == 0 ? random.nextInt(20) : Integer.MAX_VALUE);
                ChoiceCheck.Outcome outcome = new ChoiceCheck(shop, makespan)
                        .check(choice.solution, CONFLICTS, shop.operations(), () -> polls.decrementAndGet() < 0);
                if (round > 0) {
                    assertThat(outcome.schedule().isPresent())
                            .as("seed %d", seed)
                            .isEqualTo(choice.terms.makespan() <= makespan)
                            .isNotEqualTo(outcome.clash().isPresent());
                }
                outcome.schedule()
                        .ifPresent(found -> assertThat(shop.cost(found)).isLessThanOrEqualTo(makespan));
                if (outcome.clash().isPresent()) {
                    List<Integer> clash = outcome.clash().get();
                    clashes += clash.isEmpty() ? 0 : 1;
                    assertThat(choice.options()).containsAll(clash);
                    assertThat(all)
                            .as("seed %d", seed)
                            .noneMatch(other -> other.terms.makespan() <= makespan
                                    && other.options().containsAll(clash));
                }
            }
        }
        assertThat(clashes).isGreaterThan(50);
    }

    @Test
    void cutsAndMarginsKeepTheLeastTotalWorkload() {
        int raised = 0;
        for (int seed = 40; seed < 120; seed++) {
            Shop shop = new Scalarisations(SmallInstances.shop(seed), Criterion.LOADS).weighted(0, 0, 1);
            List<Choice> all = choices(shop);
            SplittableRandom random = new SplittableRandom(seed);
            long makespan =
                    all.stream().mapToLong(each -> each.terms.makespan()).min().orElseThrow() + random.nextInt(-1, 2);
            if (makespan < Math.max(2, Bottlenecks.makespan(shop)) || makespan >= shop.horizon()) {
                continue;
            }
            Totals caps = Totals.UNLIMITED.with(Criterion.MAKESPAN, makespan);
            long least = all.stream()
                    .filter(each -> each.terms.within(caps))
                    .mapToLong(each -> each.terms.totalWorkload())
                    .min()
                    .orElse(shop.horizon() + 1);
            Run<ShopSolution> plain = run(shop);
            AssignmentMip.within(shop, caps).solve(plain);
            int width = (int) Math.min(60, random.nextBoolean() ? makespan / 2 : random.nextLong(1, makespan / 2 + 1));
            Run<ShopSolution> timed = run(shop);
            AssignmentMip.within(shop, caps).withMargins(width).solve(timed);
            assertThat(timed.lower()).as("seed %d", seed).isBetween(plain.lower(), least);
            raised += timed.lower() > plain.lower() ? 1 : 0;
            AssignmentCuts cuts = new AssignmentCuts(shop);
            Run<ShopSolution> cut = run(shop);
            for (boolean again = true; again; ) {
                again = cuts.addedTo(AssignmentMip.within(shop, caps))
                        .solve(cut)
                        .filter(choices -> cuts.cutsOff(choices, makespan, 10, cut, found -> {}))
                        .isPresent();
            }
            assertThat(cut.lower()).as("seed %d", seed).isEqualTo(least);
        }
        assertThat(raised).isPositive();
    }

    @Test
    void searchUnderCapsMostlyReachesAPointOfTheFront() {
        int reached = 0;
        int count = 150;
        for (int seed = 0; seed < count; seed++) {
            Shop shop = new Scalarisations(SmallInstances.shop(seed), Criterion.LOADS).weighted(1, 0, 0);
            List<Choice> all = choices(shop);
            Choice goal = all.get(new SplittableRandom(seed).nextInt(all.size()));
            int[] fastest = IntStream.range(0, shop.operations())
                    .map(op -> goal.solution.runs(op) ? shop.fastest(op) : ShopSolution.SKIPPED)
                    .toArray();
            ParetoArchive archive = new ParetoArchive(shop, Criterion.LOADS);
            archive.add(inJobOrder(shop, fastest));
            CappedSearch.search(shop, goal.terms, inJobOrder(shop, fastest), 1000, run(shop), archive);
            assertThat(archive.members())
                    .as("seed %d", seed)
                    .allMatch(member -> Verifier.check(shop.instance(), shop.schedule(member.solution()))
                            .valid());
            reached +=
                    archive.members().stream().anyMatch(member -> member.terms().within(goal.terms)) ? 1 : 0;
        }
        assertThat(reached).isGreaterThan(count * 9 / 10);
    }

    @Test
    void balancingProvesTheLeastMaxWorkload() {
        for (int seed = 0; seed < 60; seed++) {
            Scalarisations scalarisations = new Scalarisations(SmallInstances.shop(seed), Criterion.LOADS);
            Shop shop = scalarisations.even();
            List<Choice> all = choices(shop);
            long least = all.stream()
                    .mapToLong(each -> each.terms.maxWorkload())
                    .min()
                    .orElseThrow();
            ParetoArchive archive = new ParetoArchive(shop, Criterion.LOADS);
            archive.add(all.get(0).solution);
            SearchRegion region = new SearchRegion(archive);
            new ZoneSolver(scalarisations, archive, region).balance(run(shop));
            assertThat(archive.members()).anyMatch(member -> member.terms().maxWorkload() == least);
            assertThat(all).noneMatch(each -> region.isEmpty(each.terms));
            assertThat(all.size() == 1 || region.isEmpty(Totals.UNLIMITED.with(Criterion.MAX_WORKLOAD, least - 1)))
                    .isTrue();
        }
    }

    /** A choice of routes and machines, and its terms at its least makespan. */
    private record Choice(ShopSolution solution, Totals terms) {
        List<Integer> options() {
            return IntStream.of(solution.option()).boxed().toList();
        }
    }

    private static List<Choice> choices(Shop shop) {
        List<Choice> all = new ArrayList<>();
        for (List<List<Integer>> byJob : FrontSolveTest.product(IntStream.range(0, shop.jobs())
                .mapToObj(job -> jobChoices(shop, job))
                .toList())) {
            int[] option = new int[shop.operations()];
            Arrays.fill(option, ShopSolution.SKIPPED);
            byJob.stream().flatMap(List::stream).forEach(each -> option[shop.operationOf(each)] = each);
            ShopSolution solution = inJobOrder(shop, option);
            long makespan = shop.timeUnit()
                    .ticks(Enumerator.optimum(
                                    new FixedChoices(shop, option).plain().instance())
                            .objective());
            all.add(new Choice(solution, ShopSolutions.terms(shop, solution).with(Criterion.MAKESPAN, makespan)));
        }
        return all;
    }

    private static List<List<Integer>> jobChoices(Shop shop, int job) {
        return IntStream.range(shop.firstRoute(job), shop.endRoute(job))
                .boxed()
                .flatMap(route ->
                        FrontSolveTest.product(IntStream.range(shop.firstOperation(route), shop.endOperation(route))
                                        .mapToObj(op -> IntStream.range(shop.firstOption(op), shop.endOption(op))
                                                .boxed()
                                                .toList())
                                        .toList())
                                .stream())
                .toList();
    }

    private static ShopSolution inJobOrder(Shop shop, int[] option) {
        return ShopSolutions.earliest(
                shop, option, LongStream.range(0, option.length).toArray());
    }

    private static Run<ShopSolution> run(Shop shop) {
        return new Run<>(new Recorder<>(shop, System.nanoTime()), Settings.of(1, 1), 600);
    }
}
