package dev.gapless.toolkit.crosscheck;

import static dev.gapless.toolkit.crosscheck.Simplifications.lists;
import static dev.gapless.toolkit.crosscheck.Simplifications.numbers;
import static dev.gapless.toolkit.crosscheck.Simplifications.shorter;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.Plant;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopInstance.Job;
import dev.gapless.core.ShopInstance.Operation;
import dev.gapless.core.ShopInstance.Option;
import dev.gapless.core.ShopInstance.Route;
import dev.gapless.core.ShopObjective;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The shops that lack one part, feature or term of a given one, or have one smaller number. */
final class ShopSimplifications {
    private ShopSimplifications() {}

    static Stream<Instance> of(ShopInstance shop) {
        return concat(List.of(
                lists(shop.jobs(), ShopSimplifications::jobs).flatMap(jobs -> ifValid(() -> shop.withOnly(jobs))),
                plants(shop.plant()).flatMap(plant -> ifValid(() -> shop.withPlant(plant))),
                objectives(shop.objective()).map(shop::withObjective)));
    }

    /** A step can break a rule of the format, such as by taking a max-wait below its min-wait. */
    private static Stream<Instance> ifValid(Supplier<Instance> simpler) {
        try {
            return Stream.of(simpler.get());
        } catch (InputException invalid) {
            return Stream.empty();
        }
    }

    private static Stream<ShopObjective> objectives(ShopObjective objective) {
        return lists(
                        objective.terms(),
                        term -> numbers(term.weight(), 1)
                                .map(weight -> new ShopObjective.Term(term.criterion(), weight)))
                .map(terms -> ShopObjective.of(terms.stream()
                        .collect(Collectors.toMap(ShopObjective.Term::criterion, ShopObjective.Term::weight))));
    }

    private static Stream<Job> jobs(Job job) {
        return concat(List.of(
                lists(job.routes(), ShopSimplifications::routes).map(job::withRoutes),
                optional(job.due(), job::withDue),
                numbers(job.weight(), 0).map(job::withWeight),
                numbers(job.release(), 0).map(job::withRelease),
                optional(job.deadline(), job::withDeadline),
                optional(job.earlinessWeight(), job::withEarlinessWeight),
                shorter(job.after()).map(job::withAfter),
                Stream.ofNullable(job.family()).map(family -> job.withFamily(null))));
    }

    private static Stream<Route> routes(Route route) {
        return lists(route.operations(), ShopSimplifications::operations)
                .map(steps -> new Route(Stream.concat(
                                Stream.of(steps.get(0)
                                        .withMinWait(BigDecimal.ZERO)
                                        .withMaxWait(null)),
                                steps.stream().skip(1))
                        .toList()));
    }

    private static Stream<Operation> operations(Operation step) {
        return concat(List.of(
                lists(
                                step.options(),
                                option -> numbers(option.duration(), 0)
                                        .map(duration -> new Option(option.machine(), duration)))
                        .map(step::withOptions),
                numbers(step.minWait(), 0).map(step::withMinWait),
                optional(step.maxWait(), step::withMaxWait),
                optional(step.fixedStart(), step::withFixedStart),
                Stream.of(step).filter(Operation::resumable).map(each -> each.withResumable(false)),
                maps(step.uses(), ShopSimplifications::amounts).map(step::withUses),
                Stream.ofNullable(step.family()).map(family -> step.withFamily(null))));
    }

    private static Stream<Plant> plants(Plant plant) {
        return concat(List.of(
                maps(plant.machines(), ShopSimplifications::machines).map(plant::withMachines),
                maps(plant.setups(), ShopSimplifications::rows).map(plant::withSetups),
                rows(plant.firstSetups()).map(plant::withFirstSetups),
                maps(plant.resources(), ShopSimplifications::amounts).map(plant::withResources)));
    }

    private static Stream<Plant.Machine> machines(Plant.Machine machine) {
        return concat(List.of(
                shorter(machine.down()).map(machine::withDown),
                Simplifications.replacements(machine.down(), ShopSimplifications::spans)
                        .map(machine::withDown),
                Stream.ofNullable(machine.setups()).map(table -> machine.withSetups(null)),
                Stream.ofNullable(machine.setups())
                        .flatMap(table -> maps(table, ShopSimplifications::rows))
                        .map(machine::withSetups),
                Stream.ofNullable(machine.firstSetups()).map(row -> machine.withFirstSetups(null)),
                Stream.ofNullable(machine.firstSetups())
                        .flatMap(ShopSimplifications::rows)
                        .map(machine::withFirstSetups)));
    }

    private static Stream<Plant.Span> spans(Plant.Span span) {
        return Stream.concat(
                numbers(span.from(), 0)
                        .filter(from -> from.compareTo(span.to()) < 0)
                        .map(from -> new Plant.Span(from, span.to())),
                numbers(span.to(), 0)
                        .filter(to -> to.compareTo(span.from()) > 0)
                        .map(to -> new Plant.Span(span.from(), to)));
    }

    private static Stream<Map<String, BigDecimal>> rows(Map<String, BigDecimal> row) {
        return maps(row, time -> numbers(time, 0));
    }

    private static Stream<Integer> amounts(int amount) {
        return amount > 1 ? Stream.of(amount - 1) : Stream.empty();
    }

    /** The owner without the number, and then with a simpler one. */
    private static <T> Stream<T> optional(@Nullable BigDecimal value, Function<@Nullable BigDecimal, T> with) {
        return value == null
                ? Stream.empty()
                : Stream.concat(Stream.of(with.apply(null)), numbers(value, 0).map(with));
    }

    /** The map with one key dropped, and then with one value simplified. */
    private static <V> Stream<Map<String, V>> maps(Map<String, V> map, Function<V, Stream<V>> simpler) {
        List<Map.Entry<String, V>> entries = List.copyOf(map.entrySet());
        return Stream.concat(
                        shorter(entries),
                        Simplifications.replacements(
                                entries,
                                entry ->
                                        simpler.apply(entry.getValue()).map(value -> Map.entry(entry.getKey(), value))))
                .map(rest -> rest.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    private static <T> Stream<T> concat(List<Stream<? extends T>> parts) {
        return parts.stream().flatMap(part -> part);
    }
}
