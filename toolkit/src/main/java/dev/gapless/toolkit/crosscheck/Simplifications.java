package dev.gapless.toolkit.crosscheck;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ShopInstance;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The instances that are one step simpler than a given one, the boldest steps first. */
final class Simplifications {
    private Simplifications() {}

    /** Simplifies for as long as the property holds. No single step from the result keeps it. */
    static Instance shrink(Instance instance, Predicate<Instance> property) {
        Instance smallest = instance;
        for (Optional<Instance> next = Optional.of(instance);
                next.isPresent();
                next = of(smallest).filter(property).findFirst()) {
            smallest = next.get();
        }
        return smallest;
    }

    private static Stream<Instance> of(Instance instance) {
        if (instance instanceof ShopInstance shop) {
            return ShopSimplifications.of(shop);
        }
        if (instance instanceof ParallelInstance parallel) {
            return Stream.concat(
                    lists(parallel.jobs(), Simplifications::parallelJobs)
                            .map(jobs -> new ParallelInstance(parallel.name(), parallel.machines(), jobs)),
                    wholes(parallel.machines(), 1)
                            .map(machines ->
                                    new ParallelInstance(parallel.name(), machines.intValue(), parallel.jobs())));
        }
        PreemptiveInstance preemptive = (PreemptiveInstance) instance;
        return lists(preemptive.jobs(), Simplifications::preemptiveJobs)
                .map(jobs -> new PreemptiveInstance(preemptive.name(), preemptive.earlinessFrom(), jobs));
    }

    private static Stream<ParallelInstance.Job> parallelJobs(ParallelInstance.Job job) {
        return Stream.concat(
                numbers(job.duration(), 1).map(duration -> new ParallelInstance.Job(job.name(), duration, job.due())),
                numbers(job.due(), 0).map(due -> new ParallelInstance.Job(job.name(), job.duration(), due)));
    }

    private static Stream<PreemptiveInstance.Job> preemptiveJobs(PreemptiveInstance.Job job) {
        List<BigDecimal> fields = List.of(
                BigDecimal.valueOf(job.duration()),
                BigDecimal.valueOf(job.due()),
                job.earliness(),
                job.tardiness(),
                job.wip());
        return replacements(fields, field -> numbers(field, 0))
                .filter(each -> each.get(0).signum() > 0)
                .map(each -> new PreemptiveInstance.Job(
                        job.name(),
                        each.get(0).longValue(),
                        each.get(1).longValue(),
                        each.get(2),
                        each.get(3),
                        each.get(4)));
    }

    /** The list with one item dropped, unless it is the last, and then with one item simplified. */
    static <T> Stream<List<T>> lists(List<T> items, Function<T, Stream<T>> simpler) {
        return Stream.concat(items.size() > 1 ? shorter(items) : Stream.empty(), replacements(items, simpler));
    }

    static <T> Stream<List<T>> shorter(List<T> items) {
        return IntStream.range(0, items.size()).mapToObj(dropped -> {
            List<T> rest = new ArrayList<>(items);
            rest.remove(dropped);
            return rest;
        });
    }

    static <T> Stream<List<T>> replacements(List<T> items, Function<T, Stream<T>> simpler) {
        return IntStream.range(0, items.size())
                .boxed()
                .flatMap(index -> simpler.apply(items.get(index)).map(item -> {
                    List<T> changed = new ArrayList<>(items);
                    changed.set(index, item);
                    return changed;
                }));
    }

    /** Whole numbers nearer to the simplest one. A fraction first becomes whole. */
    static Stream<BigDecimal> numbers(BigDecimal value, long simplest) {
        return value.scale() > 0
                ? Stream.of(value.setScale(0, RoundingMode.UP))
                : wholes(value.longValue(), simplest).map(BigDecimal::valueOf);
    }

    private static Stream<Long> wholes(long value, long simplest) {
        return Stream.of(simplest, simplest + (value - simplest) / 2, value - Long.signum(value - simplest))
                .filter(each -> each != value)
                .distinct();
    }
}
