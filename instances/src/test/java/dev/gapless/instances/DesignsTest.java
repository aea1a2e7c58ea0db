package dev.gapless.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ShopInstance;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignsTest {
    @ParameterizedTest
    @CsvSource({
        "parallel-et, 1920, et-n25-m3-c2-s2",
        "preemptive-jit, 28, jit-n20-r5-t2-s1",
        "multi-route, 24, mr-n20-m10-s2"
    })
    void anInstanceDependsOnlyOnItsCellAndSeed(String name, int size, String member) {
        Design design = Designs.named(name);
        List<Instance> grid = design.generate(Map.of(), design.defaultCount(), 1);
        assertThat(grid.stream().map(InstanceWriter::hash).distinct()).hasSize(size);
        assertThat(grid).extracting(Instance::name).contains(member);
        assertThat(grid).containsAll(design.generate(Map.of("jobs", List.of("20")), 1, design.defaultCount()));
    }

    @ParameterizedTest
    @CsvSource({"1, 5, 11", "2, 1, 7", "3, 0, 16", "4, -4, 12"})
    void parallelDuesFillTheirClassWindow(String dueClass, int leastTenths, int mostTenths) {
        var instance = (ParallelInstance) one("parallel-et", "jobs=3000 machines=3 class=" + dueClass);
        var durations = instance.jobs().stream()
                .mapToInt(job -> job.duration().intValueExact())
                .summaryStatistics();
        assertThat(List.of(durations.getMin(), durations.getMax())).containsExactly(1, 100);
        assertFills(
                instance.jobs().stream()
                        .mapToDouble(job -> job.due().doubleValue())
                        .toArray(),
                durations.getSum() * leastTenths / 30.0,
                durations.getSum() * mostTenths / 30.0);
    }

    @Test
    void preemptiveValuesFillTheirRanges() {
        var jobs = ((PreemptiveInstance) one("preemptive-jit", "jobs=3000 rdd=0.8 tef=0.2")).jobs();
        List<ToDoubleFunction<PreemptiveInstance.Job>> fields = List.of(
                job -> (double) job.duration(),
                job -> job.earliness().doubleValue(),
                job -> job.tardiness().doubleValue(),
                job -> job.wip().doubleValue());
        fields.forEach(field -> assertFills(jobs.stream().mapToDouble(field).toArray(), 1, 10));
        long work = jobs.stream().mapToLong(PreemptiveInstance.Job::duration).sum();
        assertFills(jobs.stream().mapToDouble(job -> (double) job.due()).toArray(), work * 4 / 10.0, work * 12 / 10.0);
    }

    @ParameterizedTest
    @CsvSource({"7, 3, 23, 56", "7, 4, 18, 42", "8, 5, 16, 38", "10, 5, 20, 48", "10, 6, 17, 40"})
    void routesHoldEqualWorkWhateverTheirLength(int machines, int length, int shortest, int longest) {
        var shop = (ShopInstance) one("multi-route", "jobs=500 machines=" + machines);
        assertThat(shop.machines()).hasSize(machines);
        assertThat(shop.jobs().stream().map(job -> job.routes().size())).containsOnly(2, 3, 4);
        List<List<ShopInstance.Option>> routes = shop.jobs().stream()
                .flatMap(job -> job.routes().stream())
                .map(route -> route.operations().stream()
                        .map(step -> step.options().get(0))
                        .toList())
                .toList();
        assertThat(routes.stream().map(List::size)).containsOnly(machines / 2, machines / 2 + 1);
        assertThat(routes)
                .noneMatch(route -> IntStream.range(1, route.size())
                        .anyMatch(i ->
                                route.get(i).machine().equals(route.get(i - 1).machine())));
        double[] durations = routes.stream()
                .filter(route -> route.size() == length)
                .flatMap(List::stream)
                .mapToDouble(option -> option.duration().doubleValue())
                .toArray();
        assertFills(durations, shortest, longest);
        assertThat(Arrays.stream(durations).average().orElseThrow() * length / machines)
                .isBetween(16.5, 17.5);
    }

    @ParameterizedTest
    @CsvSource({
        "paralel-et, jobs=3, Did you mean \"parallel-et\"?",
        "parallel-et, rdd=1, has no factor \"rdd\"",
        "parallel-et, class=5, from 1 to 4",
        "preemptive-jit, tef=x, expected a number",
        "multi-route, machines=1, from 2 to"
    })
    void refusesWhatItCannotMake(String design, String levels, String message) {
        assertThatThrownBy(() -> one(design, levels))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static void assertFills(double[] values, double least, double most) {
        double margin = (most - least) / 100;
        assertThat(Arrays.stream(values).min().orElseThrow()).isBetween(least, least + margin);
        assertThat(Arrays.stream(values).max().orElseThrow()).isBetween(most - margin, most);
    }

    private static Instance one(String design, String settings) {
        Map<String, List<String>> levels = Stream.of(settings.split(" "))
                .map(setting -> setting.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> List.of(pair[1])));
        return Designs.named(design).generate(levels, 1, 1).get(0);
    }
}
