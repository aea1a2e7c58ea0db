package dev.gapless.verify;

import dev.gapless.core.Criterion;
import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.Plant;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Gives a drawn instance awkward numbers: 1 beside 1,000,000, large ones that differ in the last digit, and three
 * decimals. Its shape, zeros and twins stay, and so does its being enumerable.
 */
public final class MixedMagnitudes {
    /** Keeps these draws apart from those that made the instance of the same seed. */
    private static final long SALT = 0x6d69786564L;

    private static final Scale MILLIONS = new Scale(100_000, true, false);
    private static final Scale THOUSANDTHS = new Scale(1, false, true);
    private static final Scale UNCHANGED = new Scale(1, false, false);

    /** Preemptive times count slots, and enumeration cannot afford more of them. */
    private static final int MOST_ENUMERATED_PREEMPTIVE_JOBS = 5;

    private final Dice dice;
    private final Scale times;
    private final Scale weights;

    /** Equal moments stay equal, and so do equal waits and setups, which keeps twins and touching spans. */
    private final Map<BigDecimal, BigDecimal> moments = new HashMap<>();

    private final Map<BigDecimal, BigDecimal> lengths = new HashMap<>();

    /** Numbers grow by the factor, or only about half of them do if mixed. Fine ones gain three decimals. */
    private record Scale(int factor, boolean mixed, boolean fine) {}

    private MixedMagnitudes(long seed) {
        dice = new Dice(seed ^ SALT);
        times = dice.pick(
                MILLIONS,
                MILLIONS,
                new Scale(10_000, true, false),
                new Scale(300_000, false, false),
                new Scale(100, true, true),
                THOUSANDTHS);
        weights = dice.pick(UNCHANGED, THOUSANDTHS, THOUSANDTHS, new Scale(1000, true, false));
    }

    public static Instance of(Instance plain, long seed) {
        MixedMagnitudes magnitudes = new MixedMagnitudes(seed);
        String name = plain.name() + "-mixed";
        if (plain instanceof ShopInstance shop) {
            return magnitudes.shop(name, shop);
        }
        if (plain instanceof ParallelInstance parallel) {
            return magnitudes.parallel(name, parallel);
        }
        return magnitudes.preemptive(name, (PreemptiveInstance) plain);
    }

    private Instance shop(String name, ShopInstance shop) {
        Map<ShopInstance.Route, ShopInstance.Route> twins = new HashMap<>();
        List<ShopInstance.Job> jobs = shop.jobs().stream()
                .map(job -> job.withDue(ifAny(job.due(), this::due))
                        .withWeight(scaled(job.weight(), weights))
                        .withRoutes(job.routes().stream()
                                .map(route -> twins.computeIfAbsent(route, this::route))
                                .toList())
                        .withRelease(moment(job.release()))
                        .withDeadline(ifAny(job.deadline(), this::moment))
                        .withEarlinessWeight(ifAny(job.earlinessWeight(), weight -> scaled(weight, weights))))
                .toList();
        ShopInstance mixed = new ShopInstance(name, shop.objective(), jobs, plant(shop.plant()));
        if (shop.objective() instanceof ShopObjective.Weighted || shop.objective() instanceof ShopObjective.Sum) {
            Map<Criterion, BigDecimal> terms = new EnumMap<>(Criterion.class);
            shop.objective().terms().forEach(term -> terms.put(term.criterion(), scaled(term.weight(), weights)));
            return mixed.withObjective(ShopObjective.of(terms));
        }
        return mixed;
    }

    private ShopInstance.Route route(ShopInstance.Route route) {
        return new ShopInstance.Route(
                route.operations().stream().map(this::operation).toList());
    }

    private ShopInstance.Operation operation(ShopInstance.Operation operation) {
        Map<BigDecimal, BigDecimal> ties = new HashMap<>();
        BigDecimal least = length(operation.minWait());
        return operation
                .withMinWait(least)
                .withMaxWait(ifAny(operation.maxWait(), most -> length(most).max(least)))
                .withFixedStart(ifAny(operation.fixedStart(), this::moment))
                .withOptions(operation.options().stream()
                        .map(option -> new ShopInstance.Option(
                                option.machine(), ties.computeIfAbsent(option.duration(), each -> scaled(each, times))))
                        .toList());
    }

    private Plant plant(Plant plant) {
        return plant.withSetups(table(plant.setups()))
                .withFirstSetups(row(plant.firstSetups()))
                .withMachines(changed(
                        plant.machines(),
                        machine -> new Plant.Machine(
                                machine.down().stream().map(this::span).toList(),
                                ifAny(machine.setups(), this::table),
                                ifAny(machine.firstSetups(), this::row))));
    }

    private Plant.Span span(Plant.Span span) {
        BigDecimal from = moment(span.from());
        return new Plant.Span(from, moment(span.to()).max(from));
    }

    private Map<String, Map<String, BigDecimal>> table(Map<String, Map<String, BigDecimal>> table) {
        return changed(table, this::row);
    }

    private Map<String, BigDecimal> row(Map<String, BigDecimal> row) {
        return changed(row, this::length);
    }

    private BigDecimal moment(BigDecimal time) {
        return moments.computeIfAbsent(time, each -> scaled(each, new Scale(times.factor, false, times.fine)));
    }

    private BigDecimal length(BigDecimal time) {
        return lengths.computeIfAbsent(time, each -> scaled(each, times));
    }

    private static <V> Map<String, V> changed(Map<String, V> map, UnaryOperator<V> change) {
        Map<String, V> copy = new TreeMap<>(map);
        copy.replaceAll((name, value) -> change.apply(value));
        return copy;
    }

    private static <V> @Nullable V ifAny(@Nullable V value, UnaryOperator<V> change) {
        return value == null ? null : change.apply(value);
    }

    private Instance parallel(String name, ParallelInstance parallel) {
        Map<List<BigDecimal>, ParallelInstance.Job> twins = new HashMap<>();
        return new ParallelInstance(
                name,
                parallel.machines(),
                parallel.jobs().stream()
                        .map(job -> {
                            ParallelInstance.Job like = twins.computeIfAbsent(
                                    List.of(job.duration(), job.due()),
                                    key -> new ParallelInstance.Job(
                                            job.name(), scaled(job.duration(), times), due(job.due())));
                            return new ParallelInstance.Job(job.name(), like.duration(), like.due());
                        })
                        .toList());
    }

    private Instance preemptive(String name, PreemptiveInstance preemptive) {
        int stretch = preemptive.jobs().size() > MOST_ENUMERATED_PREEMPTIVE_JOBS ? dice.pick(1, 1, 8) : 1;
        Map<BigDecimal, BigDecimal> ties = new HashMap<>();
        return new PreemptiveInstance(
                name,
                preemptive.earlinessFrom(),
                preemptive.jobs().stream()
                        .map(job -> new PreemptiveInstance.Job(
                                job.name(),
                                job.duration() * dice.pick(1, stretch),
                                dice.oneIn(12) ? -dice.between(100, 1000) : job.due() * stretch,
                                ties.computeIfAbsent(job.earliness(), rate -> scaled(rate, times)),
                                ties.computeIfAbsent(job.tardiness(), rate -> scaled(rate, times)),
                                ties.computeIfAbsent(job.wip(), rate -> scaled(rate, times))))
                        .toList());
    }

    /** Most due dates grow with the long operations, or nearly all work would be late. */
    private BigDecimal due(BigDecimal due) {
        return scaled(due, new Scale(times.factor, times.mixed && dice.oneIn(3), times.fine));
    }

    private BigDecimal scaled(BigDecimal value, Scale scale) {
        if (value.signum() == 0) {
            return value;
        }
        // The small addition leaves no common divisor by which a method could scale the numbers back.
        BigDecimal grown = scale.factor == 1 || (scale.mixed && dice.oneIn(2))
                ? value
                : value.multiply(BigDecimal.valueOf(scale.factor)).add(BigDecimal.valueOf(dice.between(0, 3)));
        return scale.fine ? grown.add(BigDecimal.valueOf(dice.between(0, 999), 3)) : grown;
    }
}
