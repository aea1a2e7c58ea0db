package dev.gapless.verify;

import dev.gapless.core.Criterion;
import dev.gapless.core.Plant;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopInstance.Job;
import dev.gapless.core.ShopInstance.Operation;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Support;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Gives a drawn shop a random mix of the general shop's rules and terms, on the scale of its own durations. */
final class GeneralShop {
    private static final List<String> FAMILIES = List.of("red", "white", "blue");

    private final Dice dice;
    private final ShopInstance plain;
    private final BigDecimal step;
    private final Set<Feature> allowed;
    private final Set<Feature> mix = EnumSet.noneOf(Feature.class);
    private final Map<String, Integer> capacities = new TreeMap<>();

    /** In steps: a typical duration, and about how long a good schedule takes. */
    private final int typical;

    private final int length;

    /** All durations of the plain shop are multiples of the step. No feature is added unless it is allowed. */
    GeneralShop(Dice dice, ShopInstance plain, BigDecimal step, Set<Feature> allowed) {
        this.dice = dice;
        this.plain = plain;
        this.step = step;
        this.allowed = allowed;
        int rarity = dice.pick(1, 2, 2, 3, 3, 6);
        Stream.of(Feature.values())
                .filter(feature -> dice.oneIn(feature == Feature.PAUSES ? 1 : rarity) && allowed.contains(feature))
                .forEach(mix::add);
        List<Operation> operations = plain.jobs().stream()
                .flatMap(job -> job.routes().get(0).operations().stream())
                .toList();
        int work = operations.stream()
                .mapToInt(each -> each.options().get(0).duration().divide(step).intValueExact())
                .sum();
        typical = work / operations.size() + 1;
        length = work / plain.machineCount() + work / plain.jobs().size() + 2;
    }

    ShopInstance draw() {
        if (mix.contains(Feature.RESOURCES)) {
            capacities.put("crew", dice.between(1, 3) + plain.jobs().size() / 6);
            if (dice.oneIn(3)) {
                capacities.put("tool", dice.between(1, 2));
            }
        }
        List<Job> jobs = new ArrayList<>();
        for (Job job : plain.jobs()) {
            Job drawn = !jobs.isEmpty() && dice.oneIn(5) ? alike(jobs.get(jobs.size() - 1)) : job(job, jobs);
            jobs.add(drawn.withName(job.name()));
        }
        if (dice.oneIn(2)) {
            // So that a job may also wait for one that is listed later.
            jobs.add(jobs.remove(0));
        }
        List<String> machines = new ShopInstance(
                        plain.name(),
                        ShopObjective.MAKESPAN,
                        jobs.stream()
                                .map(job -> job.withEachOperation(each -> each.withUses(Map.of())))
                                .toList())
                .machines();
        return new ShopInstance(plain.name(), objective(), jobs, plant(machines));
    }

    private ShopObjective objective() {
        List<Criterion> usable = Stream.of(Criterion.values())
                .filter(criterion -> allows(ShopObjective.of(criterion)))
                .toList();
        Map<Criterion, BigDecimal> weights = new EnumMap<>(Criterion.class);
        for (int left = dice.pick(1, 1, 1, 2, 2, 3, 6); left > 0; left--) {
            weights.put(usable.get(dice.between(0, usable.size() - 1)), weight("1", "1", "2", "3", "0.5", "0.1"));
        }
        Criterion first = weights.keySet().iterator().next();
        if (usable.contains(Criterion.EARLINESS) && dice.oneIn(6)) {
            weights.put(Criterion.EARLINESS, weight("1", "2", "5"));
        }
        ShopObjective sum = ShopObjective.of(weights);
        return allows(sum) && (weights.size() > 1 || dice.oneIn(4)) ? sum : ShopObjective.of(first);
    }

    private boolean allows(ShopObjective objective) {
        Operation any = new Operation(List.of(new ShopInstance.Option("M1", BigDecimal.ONE)));
        Job job = new Job("J1", BigDecimal.ONE, BigDecimal.ONE, List.of(new ShopInstance.Route(List.of(any))));
        return new Support(allowed)
                .refusal(Feature.of(new ShopInstance(plain.name(), objective, List.of(job))))
                .isEmpty();
    }

    private Job job(Job job, List<Job> earlier) {
        BigDecimal due = job.due();
        Job drawn = job.withDue(due == null || dice.oneIn(2) ? steps(-1, length + 2) : due)
                .withRoutes(job.routes().stream().map(this::route).toList())
                .withFamily(mix.contains(Feature.SETUPS) ? family() : null)
                .withEarlinessWeight(dice.oneIn(2) ? weight("0", "1", "3", "0.5") : null);
        if (has(Feature.RELEASES, 2)) {
            drawn = drawn.withRelease(steps(0, length / 2));
        }
        if (has(Feature.DEADLINES, 1 + plain.jobs().size() / 2)) {
            drawn = drawn.withDeadline(dice.oneIn(40) ? steps(-1, 0) : steps(length * 2 / 3, 2 * length));
        }
        return drawn.withAfter(earlier.stream()
                .filter(other -> has(Feature.JOB_PRECEDENCES, plain.jobs().size()))
                .map(Job::name)
                .toList());
    }

    /** The same job, or one that differs in a single field. */
    private Job alike(Job job) {
        Feature differing = dice.pick(
                Feature.RELEASES,
                Feature.DEADLINES,
                Feature.JOB_PRECEDENCES,
                Feature.SETUPS,
                Feature.EARLINESS,
                Feature.MIN_WAITS,
                Feature.MAX_WAITS,
                Feature.FIXED_STARTS,
                Feature.PAUSES,
                Feature.RESOURCES);
        if (dice.oneIn(4) || !mix.contains(differing)) {
            return job;
        }
        return switch (differing) {
            case RELEASES -> job.withRelease(steps(0, length / 2));
            case DEADLINES -> job.withDeadline(steps(length / 2, length));
            case JOB_PRECEDENCES -> job.withAfter(job.after().isEmpty() ? List.of(job.name()) : List.of());
            case SETUPS -> job.withFamily(family());
            case EARLINESS -> job.withEarlinessWeight(weight("0", "2", "5"));
            default ->
                job.withRoutes(job.routes().stream()
                        .map(route -> withLastChanged(route, differing))
                        .toList());
        };
    }

    private ShopInstance.Route withLastChanged(ShopInstance.Route route, Feature feature) {
        List<Operation> operations = new ArrayList<>(route.operations());
        int last = operations.size() - 1;
        operations.set(last, with(operations.get(last), feature, last == 0));
        return new ShopInstance.Route(operations);
    }

    private ShopInstance.Route route(ShopInstance.Route route) {
        List<Operation> operations = new ArrayList<>();
        for (Operation operation : route.operations()) {
            Operation drawn = operation;
            for (Feature feature : mix) {
                int rarity = switch (feature) {
                    case FIXED_STARTS -> 2 * plain.jobs().size() + 1;
                    case SETUPS, MIN_WAITS -> 3;
                    default -> 2;
                };
                drawn = dice.oneIn(rarity) ? with(drawn, feature, operations.isEmpty()) : drawn;
            }
            operations.add(drawn);
        }
        return new ShopInstance.Route(operations);
    }

    /** With the field of this feature drawn anew, if an operation has one. */
    private Operation with(Operation operation, Feature feature, boolean first) {
        BigDecimal most = operation.maxWait();
        BigDecimal least = steps(1, typical);
        return switch (feature) {
            case MIN_WAITS -> first ? operation : operation.withMinWait(most == null ? least : least.min(most));
            case MAX_WAITS ->
                first ? operation : operation.withMaxWait(operation.minWait().add(steps(0, dice.pick(0, typical))));
            case FIXED_STARTS -> operation.withFixedStart(steps(first ? 0 : typical, length + typical));
            case PAUSES -> operation.withResumable(!operation.resumable());
            case SETUPS -> operation.withFamily(family());
            case RESOURCES -> {
                Map<String, Integer> uses = new TreeMap<>(capacities);
                uses.replaceAll((name, capacity) -> dice.oneIn(10) ? 0 : dice.between(1, capacity));
                uses.keySet().removeIf(name -> uses.size() > 1 && dice.oneIn(3));
                yield operation.withUses(uses);
            }
            default -> operation;
        };
    }

    private Plant plant(List<String> names) {
        Map<String, Plant.Machine> machines = new TreeMap<>();
        Plant.Machine machine = Plant.Machine.PLAIN;
        for (String name : names) {
            // A machine is often the same as the one before it, or differs in a single field.
            machine = dice.oneIn(2) ? machine : Plant.Machine.PLAIN;
            if (has(Feature.DOWNTIME, machines.isEmpty() ? 1 : 2)) {
                machine = machine.withDown(down());
            }
            if (has(Feature.SETUPS, 5)) {
                machine = machine.withSetups(dice.oneIn(3) ? Map.of() : table());
            }
            if (has(Feature.SETUPS, 6)) {
                machine = machine.withFirstSetups(dice.oneIn(3) ? Map.of() : row());
            }
            if (!machine.equals(Plant.Machine.PLAIN)) {
                machines.put(name, machine);
            }
        }
        return Plant.NONE
                .withMachines(machines)
                .withSetups(mix.contains(Feature.SETUPS) && !dice.oneIn(8) ? table() : Map.of())
                .withFirstSetups(has(Feature.SETUPS, 2) ? row() : Map.of())
                .withResources(capacities);
    }

    /** Unordered spans, which may overlap, touch or be empty. */
    private List<Plant.Span> down() {
        List<Plant.Span> spans = new ArrayList<>();
        for (int left = dice.pick(1, 1, 2, 2, 3); left > 0; left--) {
            BigDecimal from = !spans.isEmpty() && dice.oneIn(4) ? spans.get(0).to() : steps(0, length);
            spans.add(0, new Plant.Span(from, from.add(steps(dice.oneIn(12) ? 0 : 1, typical))));
        }
        return spans;
    }

    /** Missing pairs beside long setups break the triangle inequality. */
    private Map<String, Map<String, BigDecimal>> table() {
        Map<String, Map<String, BigDecimal>> table = new TreeMap<>();
        for (String from : FAMILIES) {
            Map<String, BigDecimal> row = row();
            if (!dice.oneIn(5)) {
                row.remove(from);
            }
            table.put(from, row);
        }
        return table;
    }

    private Map<String, BigDecimal> row() {
        Map<String, BigDecimal> row = new TreeMap<>();
        FAMILIES.stream()
                .filter(family -> !dice.oneIn(4))
                .forEach(family -> row.put(family, steps(0, dice.pick(1, typical, 2 * typical))));
        return row;
    }

    private String family() {
        return FAMILIES.get(dice.between(0, FAMILIES.size() - 1));
    }

    private boolean has(Feature feature, int oneIn) {
        return mix.contains(feature) && dice.oneIn(oneIn);
    }

    private BigDecimal steps(int least, int most) {
        return dice.steps(least, most, step);
    }

    private BigDecimal weight(String... choices) {
        return new BigDecimal(dice.pick(choices));
    }
}
