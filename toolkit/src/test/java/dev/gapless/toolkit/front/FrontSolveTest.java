package dev.gapless.toolkit.front;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Criterion;
import dev.gapless.core.Front;
import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Unit;
import dev.gapless.core.search.ParetoArchive;
import dev.gapless.core.search.Totals;
import dev.gapless.heuristics.shop.ShopConstruction;
import dev.gapless.instances.Designs;
import dev.gapless.instances.InstanceReader;
import dev.gapless.models.shop.AssignmentMip;
import dev.gapless.models.shop.TimeIndexedShopMip;
import dev.gapless.testing.Needs;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import dev.gapless.verify.Verifier;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrontSolveTest {
    private static final List<Criterion> ALL = Criterion.LOADS;

    @Test
    void equalsBruteForce() {
        int withTradeOffs = 0;
        for (int seed = 0; seed < 400; seed++) {
            ShopInstance shop = SmallInstances.shop(seed);
            List<Criterion> criteria = new ArrayList<>(ALL);
            if (seed % 2 == 1) {
                criteria.remove(seed % 3);
            }
            Front front = computed(shop, criteria, SolveOptions.defaults().withThreads(seed % 5 == 0 ? 2 : 1));
            assertThat(front.complete()).as("seed %d", seed).isTrue();
            assertThat(front.rows())
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(bruteForce(shop, criteria));
            withTradeOffs += front.points().size() > 1 ? 1 : 0;
        }
        assertThat(withTradeOffs).isGreaterThan(40);
    }

    /** Without seeding, which could hide a wrong cut; later attempts bring in the assignment, and fine times CP-SAT. */
    @ParameterizedTest
    @CsvSource({"0, false, 300", "1, false, 150", "1, true, 40"})
    void zonesAloneGiveTheFront(int attempt, boolean fineTimes, int count) {
        for (int seed = 0; seed < count; seed++) {
            ShopInstance instance = fineTimes ? withFineTimes(SmallInstances.shop(seed)) : SmallInstances.shop(seed);
            Scalarisations scalarisations = new Scalarisations(instance, ALL);
            Shop shop = scalarisations.weighted(1, 1, 1);
            ParetoArchive archive = new ParetoArchive(shop, ALL);
            archive.add(ShopConstruction.of(shop));
            SearchRegion region = new SearchRegion(archive);
            ZoneSolver solver = new ZoneSolver(scalarisations, archive, region);
            Run<ShopSolution> run = new Run<>(new Recorder<>(shop, System.nanoTime()), Settings.of(1, 1), 600);
            List<List<BigDecimal>> truth = bruteForce(instance, ALL);
            Function<Totals, List<BigDecimal>> row = terms -> ALL.stream()
                    .map(each -> shop.timeUnit().amount(terms.get(each)))
                    .toList();
            for (var task = region.take(); task.isPresent(); task = region.take()) {
                solver.attempt(
                        new SearchRegion.Task(
                                task.get().zone(), attempt + task.get().attempt()),
                        run);
                region.release(task.get());
                assertThat(truth)
                        .as("seed %d", seed)
                        .containsAll(archive.members().stream()
                                .map(ParetoArchive.Member::terms)
                                .filter(region::proves)
                                .map(row)
                                .toList());
            }
            assertThat(archive.members().stream()
                            .map(ParetoArchive.Member::terms)
                            .map(row))
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(truth);
        }
    }

    /** Clause learning settles small zones before the later models see them, so those are checked by themselves. */
    @Test
    void modelsWithinCapsKeepEveryPointOfTheFront() {
        for (int seed = 0; seed < 80; seed++) {
            ShopInstance instance = SmallInstances.shop(seed);
            Shop shop = new Scalarisations(instance, ALL).weighted(0, 0, 1);
            for (List<BigDecimal> point : bruteForce(instance, ALL)) {
                Unit unit = shop.timeUnit();
                Totals caps = new Totals(unit.ticks(point.get(0)), unit.ticks(point.get(1)), unit.ticks(point.get(2)));
                Run<ShopSolution> run = new Run<>(new Recorder<>(shop, System.nanoTime()), Settings.of(1, 1), 60);
                assertThat(TimeIndexedShopMip.refutes(shop, caps, run, found -> {}))
                        .as("seed %d", seed)
                        .isFalse();
                assertThat(TimeIndexedShopMip.refutes(
                                shop, caps.with(Criterion.MAKESPAN, caps.makespan() - 1), run, found -> {}))
                        .as("seed %d", seed)
                        .isTrue();
                AssignmentMip.within(shop, caps).solve(run);
                assertThat(run.lower()).as("seed %d", seed).isLessThanOrEqualTo(caps.totalWorkload());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ngats", "local-search"})
    void heuristicsRepeatAndClaimNothing(String method) {
        Instance shop =
                InstanceReader.read(Needs.root().resolve("examples/flexible-3x5.json"), ReadOptions.NONE, note -> {});
        SolveOptions options =
                SolveOptions.defaults().withMethod(method).withThreads(1).withIterations(2000);
        Front front = computed(shop, ALL, options);
        assertThat(front.complete()).isFalse();
        assertThat(front.points())
                .hasSizeGreaterThan(1)
                .noneMatch(Front.Point::proven)
                .isEqualTo(computed(shop, ALL, options).points());
    }

    @Test
    void timeOutIsNoProof() {
        Instance shop = Designs.named("multi-route")
                .generate(Map.of("jobs", List.of("60"), "machines", List.of("10")), 1, 1)
                .get(0);
        Front front = computed(shop, ALL, SolveOptions.defaults().withTimeLimit(0.3));
        assertThat(front.complete()).isFalse();
        assertThat(front.points()).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"flexible-3x5", "kacem", "mk01", "mk02"})
    void reproducesTheReferenceFronts(String name) throws IOException {
        List<String[]> rows = Files.readAllLines(Needs.shared().resolve("reference/fronts.csv")).stream()
                .filter(line -> line.contains(name))
                .map(line -> line.split(","))
                .toList();
        assertThat(rows).isNotEmpty().allSatisfy(cells -> {
            Instance shop = InstanceReader.read(Needs.shared().resolve(cells[0]), ReadOptions.NONE, note -> {});
            Front front = computed(shop, ALL, SolveOptions.defaults().withTimeLimit(300));
            assertThat(front.complete()).isTrue();
            assertThat(front.rows().stream().map(row -> row.get(0) + "/" + row.get(1) + "/" + row.get(2)))
                    .containsExactly(cells[2].split(" "));
        });
    }

    /** Every choice of routes and machines, each sequenced by enumeration. */
    private static List<List<BigDecimal>> bruteForce(ShopInstance shop, List<Criterion> criteria) {
        List<List<BigDecimal>> all = product(
                        shop.jobs().stream().map(FrontSolveTest::plainVersions).toList())
                .stream()
                .map(jobs -> new ShopInstance("plain", ShopObjective.MAKESPAN, jobs))
                .map(plain -> Verifier.check(plain, Enumerator.optimum(plain).schedule())
                        .parts())
                .map(parts ->
                        criteria.stream().map(each -> parts.get(each.label())).toList())
                .distinct()
                .toList();
        return all.stream()
                .filter(point -> all.stream()
                        .noneMatch(other -> !other.equals(point)
                                && IntStream.range(0, point.size())
                                        .allMatch(axis -> other.get(axis).compareTo(point.get(axis)) <= 0)))
                .toList();
    }

    private static List<ShopInstance.Job> plainVersions(ShopInstance.Job job) {
        return job.routes().stream()
                .flatMap(route ->
                        product(route.operations().stream()
                                        .map(ShopInstance.Operation::options)
                                        .toList())
                                .stream())
                .map(options -> new ShopInstance.Route(options.stream()
                        .map(option -> new ShopInstance.Operation(List.of(option)))
                        .toList()))
                .map(route -> new ShopInstance.Job(job.name(), null, BigDecimal.ONE, List.of(route)))
                .toList();
    }

    static <T> List<List<T>> product(List<List<T>> factors) {
        List<List<T>> product = List.of(List.of());
        for (List<T> factor : factors) {
            product = product.stream()
                    .flatMap(head -> factor.stream()
                            .map(item -> Stream.concat(head.stream(), Stream.of(item))
                                    .toList()))
                    .toList();
        }
        return product;
    }

    /** Adds a job of 0.001 and one of 200,000, which takes the times beyond 32-bit bounds. */
    private static ShopInstance withFineTimes(ShopInstance shop) {
        List<ShopInstance.Job> jobs = new ArrayList<>(shop.jobs());
        ShopInstance.Operation step = new ShopInstance.Operation(List.of(
                new ShopInstance.Option("M1", new BigDecimal("0.001")),
                new ShopInstance.Option("far", new BigDecimal("200000"))));
        jobs.add(new ShopInstance.Job("fine", null, BigDecimal.ONE, List.of(new ShopInstance.Route(List.of(step)))));
        return new ShopInstance(shop.name(), ShopObjective.MAKESPAN, jobs);
    }

    private static Front computed(Instance instance, List<Criterion> criteria, SolveOptions options) {
        return new FrontSolve(instance, criteria, options, System.nanoTime())
                .await(solve -> solve.await(progress -> {}));
    }
}
