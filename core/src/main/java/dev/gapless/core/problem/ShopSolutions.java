package dev.gapless.core.problem;

import dev.gapless.core.InputException;
import dev.gapless.core.Internal;
import dev.gapless.core.InternalFault;
import dev.gapless.core.Schedule;
import dev.gapless.core.search.Indices;
import dev.gapless.core.search.Totals;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times, costs and converts a shop's solutions. */
public final class ShopSolutions {
    private static final int MOST_ROUNDINGS = 64;

    private ShopSolutions() {}

    /**
     * Starts the chosen operations as early as possible, each machine taking them in the order of their keys. With a
     * valid schedule's starts as keys, nothing starts later than it did. Any keys give a valid solution, unless the
     * shop has deadlines, fixed starts or max-waits; for such shops, use {@link #earliestIfAny}.
     */
    public static ShopSolution earliest(Shop shop, int[] option, long[] key) {
        return timed(shop, option, key, op -> 0);
    }

    /** The same, or nothing if it finds no way to keep every deadline, fixed start and max-wait in this order. */
    public static Optional<ShopSolution> earliestIfAny(Shop shop, int[] option, long[] key) {
        return Timetable.of(shop, option, key, op -> 0);
    }

    /** Starts each chosen operation at its wanted time, or as soon after it as its job and machine allow. */
    public static ShopSolution notBefore(Shop shop, int[] option, IntToLongFunction wanted) {
        return timed(
                shop,
                option,
                IntStream.range(0, option.length).mapToLong(wanted).toArray(),
                wanted);
    }

    private static ShopSolution timed(Shop shop, int[] option, long[] key, IntToLongFunction release) {
        return Timetable.of(shop, option, key, release)
                .orElseThrow(() ->
                        new InternalFault("this order of operations breaks a deadline, fixed start or max-wait."));
    }

    /** The end of an operation that runs. */
    public static long end(Shop shop, ShopSolution solution, int operation) {
        return shop.end(solution.option()[operation], solution.start()[operation]);
    }

    public static long makespan(Shop shop, ShopSolution solution) {
        return running(solution).mapToLong(op -> end(shop, solution, op)).max().orElse(0);
    }

    /** The makespan, the workloads and every other term that counts in the shop's objective. */
    @Internal
    public static Totals terms(Shop shop, ShopSolution solution) {
        long[] loads = loads(shop, solution);
        Totals totals = new Totals(
                makespan(shop, solution),
                Arrays.stream(loads).max().orElse(0),
                Arrays.stream(loads).sum());
        for (Objective.Term term : shop.objective().terms()) {
            if (totals.get(term.criterion()) == Totals.NO_CAP) {
                totals = totals.with(term.criterion(), shop.objective().value(term, solution));
            }
        }
        return totals;
    }

    /** Each machine's work. */
    public static long[] loads(Shop shop, ShopSolution solution) {
        long[] loads = new long[shop.machines()];
        running(solution)
                .map(op -> solution.option()[op])
                .forEach(option -> loads[shop.machine(option)] += shop.duration(option));
        return loads;
    }

    /** By operation, the one directly before it on its machine, or {@link Setups#IDLE}. */
    @Internal
    public static int[] previousOnMachine(Shop shop, ShopSolution solution) {
        int[] previous = new int[shop.operations()];
        int[] last = new int[shop.machines()];
        Arrays.fill(previous, Setups.IDLE);
        Arrays.fill(last, Setups.IDLE);
        for (int op : Indices.sortedBy(previous.length, op -> solution.start()[op])) {
            if (occupies(shop, solution, op)) {
                int machine = shop.machine(solution.option()[op]);
                previous[op] = last[machine];
                last[machine] = op;
            }
        }
        return previous;
    }

    static long setupTime(Shop shop, ShopSolution solution) {
        int[] previous = previousOnMachine(shop, solution);
        return running(solution)
                .filter(op -> occupies(shop, solution, op))
                .mapToLong(op -> shop.setups().between(shop.machine(solution.option()[op]), previous[op], op))
                .sum();
    }

    private static boolean occupies(Shop shop, ShopSolution solution, int op) {
        return solution.runs(op) && shop.duration(solution.option()[op]) > 0;
    }

    /** The operations of the chosen routes, in file order. */
    public static IntStream running(ShopSolution solution) {
        return IntStream.range(0, solution.option().length).filter(solution::runs);
    }

    static Schedule schedule(Shop shop, ShopSolution solution) {
        if (solution.option().length != shop.operations() || solution.start().length != shop.operations()) {
            throw new InternalFault(
                    "a solution has " + solution.option().length + " options and " + solution.start().length
                            + " starts; expected one of each for all " + shop.operations() + " operations.");
        }
        return new Schedule(
                running(solution).mapToObj(op -> entry(shop, solution, op)).toList());
    }

    static ShopSolution read(Shop shop, Schedule valid) {
        ToIntFunction<String> jobs = Indices.ofJobs(shop.instance());
        int[] option = new int[shop.operations()];
        Arrays.fill(option, ShopSolution.SKIPPED);
        // Ranks stand in for the starts, which need not be whole ticks.
        long[] rank = new long[shop.operations()];
        BigDecimal[] given = new BigDecimal[rank.length];
        Arrays.fill(given, BigDecimal.ZERO);
        long next = 0;
        for (Schedule.Entry entry : valid.entries().stream()
                .sorted(Comparator.comparing(Schedule.Entry::start).thenComparingInt(Schedule.Entry::operation))
                .toList()) {
            int route = shop.firstRoute(jobs.applyAsInt(entry.job())) + Math.max(1, entry.route()) - 1;
            int op = shop.firstOperation(route) + entry.operation() - 1;
            option[op] = IntStream.range(shop.firstOption(op), shop.endOption(op))
                    .filter(each -> shop.machineName(shop.machine(each)).equals(entry.machine()))
                    .findFirst()
                    .orElseThrow();
            rank[op] = next++;
            given[op] = entry.start();
        }
        boolean waits =
                shop.features().contains(Feature.EARLINESS) || shop.features().contains(Feature.MAX_WAITS);
        return waits ? rounded(shop, option, rank, given) : earliest(shop, option, rank);
    }

    /**
     * Adding one fraction of a tick to all times and rounding down keeps them valid, and some fraction costs no more.
     */
    private static ShopSolution rounded(Shop shop, int[] option, long[] rank, BigDecimal[] given) {
        BigDecimal tick = shop.timeUnit().size();
        // Costs are known to fit only up to the horizon, and nothing gains by waiting past the last due date.
        BigDecimal horizon = shop.timeUnit().amount(shop.horizon());
        if (Stream.of(given).anyMatch(time -> time.compareTo(horizon) > 0)) {
            long lastDue = IntStream.range(0, shop.jobs()).mapToLong(shop::due).reduce(0, Math::max);
            BigDecimal latest = shop.timeUnit().amount(shop.features().contains(Feature.EARLINESS) ? lastDue : 0);
            Arrays.setAll(given, op -> given[op].min(latest));
        }
        return Stream.concat(
                        Stream.of(BigDecimal.ZERO),
                        Stream.of(given)
                                .map(time -> tick.subtract(time.remainder(tick)).remainder(tick)))
                .map(Decimals::plain)
                .distinct()
                .limit(MOST_ROUNDINGS)
                .flatMap(shift -> Timetable.of(
                        shop,
                        option,
                        rank,
                        op -> given[op]
                                .add(shift)
                                .divide(tick, 0, RoundingMode.FLOOR)
                                .longValue())
                        .stream())
                .min(Comparator.comparingLong(shop::cost))
                .orElseThrow(() -> new InputException("this schedule cannot be moved to multiples of "
                        + Decimals.text(tick) + ", in which the shop is solved. Round its times."));
    }

    private static Schedule.Entry entry(Shop shop, ShopSolution solution, int op) {
        int job = shop.jobOf(op);
        int route = shop.routeOf(op);
        return new Schedule.Entry(
                shop.instance().jobs().get(job).name(),
                route - shop.firstRoute(job) + 1,
                op - shop.firstOperation(route) + 1,
                shop.machineName(shop.machine(solution.option()[op])),
                shop.timeUnit().amount(solution.start()[op]),
                shop.timeUnit().amount(end(shop, solution, op)));
    }
}
