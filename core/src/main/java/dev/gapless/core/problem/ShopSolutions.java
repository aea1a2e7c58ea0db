package dev.gapless.core.problem;

import dev.gapless.core.Internal;
import dev.gapless.core.InternalFault;
import dev.gapless.core.Schedule;
import dev.gapless.core.search.Indices;
import dev.gapless.core.search.Totals;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToLongFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Times, costs and converts a shop's solutions. */
public final class ShopSolutions {
    private ShopSolutions() {}

    /**
     * Starts the chosen operations as early as possible, each machine taking them in the order of their keys. With a
     * valid schedule's starts as keys, nothing starts later than it did. Any keys give a valid solution.
     */
    public static ShopSolution earliest(Shop shop, int[] option, long[] key) {
        return timed(shop, option, key, op -> 0);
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
        long[] rising = key.clone();
        for (int op = 0; op < rising.length; op++) {
            if (!shop.isFirst(op)) {
                rising[op] = Math.max(rising[op], rising[op - 1]);
            }
        }
        long[] start = new long[option.length];
        long[] jobFree = new long[shop.jobs()];
        long[] machineFree = new long[shop.machines()];
        for (int op : Indices.sortedBy(option.length, op -> rising[op])) {
            if (option[op] != ShopSolution.SKIPPED) {
                long duration = shop.duration(option[op]);
                int machine = shop.machine(option[op]);
                start[op] = Math.max(release.applyAsLong(op), jobFree[shop.jobOf(op)]);
                if (duration > 0) {
                    start[op] = Math.max(start[op], machineFree[machine]);
                    machineFree[machine] = start[op] + duration;
                }
                jobFree[shop.jobOf(op)] = start[op] + duration;
            }
        }
        return new ShopSolution(option, start);
    }

    /** The end of an operation that runs. */
    public static long end(Shop shop, ShopSolution solution, int operation) {
        return solution.start()[operation] + shop.duration(solution.option()[operation]);
    }

    public static long makespan(Shop shop, ShopSolution solution) {
        return running(solution).mapToLong(op -> end(shop, solution, op)).max().orElse(0);
    }

    @Internal
    public static Totals terms(Shop shop, ShopSolution solution) {
        long[] loads = loads(shop, solution);
        return new Totals(
                makespan(shop, solution),
                Arrays.stream(loads).max().orElse(0),
                Arrays.stream(loads).sum());
    }

    /** Each machine's work. */
    public static long[] loads(Shop shop, ShopSolution solution) {
        long[] loads = new long[shop.machines()];
        running(solution)
                .map(op -> solution.option()[op])
                .forEach(option -> loads[shop.machine(option)] += shop.duration(option));
        return loads;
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
        }
        return earliest(shop, option, rank);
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
