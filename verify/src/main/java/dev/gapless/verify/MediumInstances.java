package dev.gapless.verify;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Support;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded instances beyond enumeration, and deep enough for searches to branch. */
public final class MediumInstances {
    private MediumInstances() {}

    /** Ten to fifteen jobs, and quick to prove. */
    public static Instance draw(ProblemKind kind, long seed) {
        Dice dice = new Dice(seed);
        int jobs = dice.between(10, 15);
        return draw(
                kind,
                "medium-" + kind.label() + "-" + seed,
                kind == ProblemKind.PREEMPTIVE_JIT ? Math.min(jobs, dice.between(10, 15)) : jobs,
                dice);
    }

    /** Nine to twenty jobs, mostly with mixed magnitudes: a stop lands in presolve or in the search. */
    public static Instance toStop(ProblemKind kind, long seed) {
        Dice dice = new Dice(seed);
        Instance plain = draw(kind, "stopped-" + kind.label() + "-" + seed, dice.between(9, 20), dice);
        return dice.oneIn(4) ? plain : MixedMagnitudes.of(plain, seed);
    }

    /** A general shop of ten to fifteen operations, on each job's first route. Some have no schedule. */
    public static ShopInstance general(long seed) {
        return general(seed, Support.GENERAL.features());
    }

    /** The same with only the allowed rules and terms. It may have routes and machine choice all the same. */
    public static ShopInstance general(long seed, Set<Feature> allowed) {
        Dice dice = new Dice(seed);
        while (true) {
            ShopInstance plain = shop("medium-general-" + seed, dice.between(4, 6), dice.between(2, 4), dice);
            ShopInstance shop = new GeneralShop(dice, plain, BigDecimal.ONE, allowed).draw();
            int operations = shop.jobs().stream()
                    .mapToInt(job -> job.routes().get(0).operations().size())
                    .sum();
            if (operations >= 10 && operations <= 15) {
                return shop;
            }
        }
    }

    /** As {@link #toStop}, with a random mix of the allowed rules and terms of the general shop. */
    public static Instance generalToStop(long seed, Set<Feature> allowed) {
        Dice dice = new Dice(seed);
        ShopInstance plain = shop("stopped-general-" + seed, dice.between(9, 20), dice.between(4, 7), dice);
        ShopInstance shop = new GeneralShop(dice, plain, BigDecimal.ONE, allowed).draw();
        return dice.oneIn(2) ? shop : MixedMagnitudes.of(shop, seed);
    }

    private static Instance draw(ProblemKind kind, String name, int jobs, Dice dice) {
        return switch (kind) {
            case SHOP -> shop(name, jobs, dice.between(4, 7), dice);
            case PARALLEL_ET -> parallel(name, jobs, dice);
            case PREEMPTIVE_JIT -> preemptive(name, jobs, dice);
        };
    }

    private static ShopInstance shop(String name, int count, int machines, Dice dice) {
        int routes = dice.pick(1, 1, 3);
        int options = dice.pick(1, 1, 2);
        int longest = dice.pick(4, 9, 20);
        List<ShopInstance.Job> jobs = new ArrayList<>();
        for (int job = 0; job < count; job++) {
            List<ShopInstance.Route> drawn = Stream.generate(() -> route(machines, options, longest, dice))
                    .limit(dice.between(1, routes))
                    .toList();
            jobs.add(new ShopInstance.Job(
                    Names.job(job),
                    BigDecimal.valueOf(dice.between(-1, 3 * longest)),
                    BigDecimal.valueOf(dice.between(0, 4)),
                    job > 0 && dice.oneIn(8) ? jobs.get(job - 1).routes() : drawn));
        }
        ShopObjective weighted = ShopObjective.Weighted.published();
        return new ShopInstance(
                name,
                dice.pick(
                        ShopObjective.MAKESPAN,
                        ShopObjective.MAKESPAN,
                        ShopObjective.LATE_WORK,
                        ShopObjective.LATE_WORK,
                        weighted),
                jobs);
    }

    private static ShopInstance.Route route(int machines, int options, int longest, Dice dice) {
        List<ShopInstance.Operation> operations = new ArrayList<>();
        for (int left = dice.between(2, options > 1 ? 3 : 4); left > 0; left--) {
            int first = dice.between(0, machines - 1);
            operations.add(new ShopInstance.Operation(IntStream.range(first, first + dice.between(1, options))
                    .mapToObj(machine -> new ShopInstance.Option(
                            Names.machine(machine % machines),
                            BigDecimal.valueOf(dice.oneIn(20) ? 0 : dice.between(1, longest))))
                    .toList()));
        }
        return new ShopInstance.Route(operations);
    }

    private static Instance parallel(String name, int count, Dice dice) {
        int machines = dice.between(2, 5);
        int longest = dice.pick(5, 12, 30);
        int finish = count * (longest + 1) / 2 / machines;
        int earliestDue = dice.pick(-finish / 3, 0, finish / 2);
        int latestDue = dice.pick(finish * 2 / 3, finish, finish * 3 / 2);
        return new ParallelInstance(
                name,
                machines,
                IntStream.range(0, count)
                        .mapToObj(job -> new ParallelInstance.Job(
                                Names.job(job),
                                dice.steps(1, longest, BigDecimal.ONE),
                                dice.steps(earliestDue, latestDue, BigDecimal.ONE)))
                        .toList());
    }

    private static Instance preemptive(String name, int count, Dice dice) {
        int longest = dice.pick(2, 3, 6);
        int work = count * (longest + 1) / 2;
        int earliestDue = dice.pick(-2, work / 4, work / 2);
        int dearestWip = dice.pick(1, 3, 10);
        return new PreemptiveInstance(
                name,
                dice.oneIn(4) ? PreemptiveInstance.EarlinessFrom.COMPLETION : PreemptiveInstance.EarlinessFrom.START,
                IntStream.range(0, count)
                        .mapToObj(job -> new PreemptiveInstance.Job(
                                Names.job(job),
                                dice.between(1, longest),
                                dice.between(earliestDue, work),
                                dice.steps(0, 9, BigDecimal.ONE),
                                dice.steps(0, 9, BigDecimal.ONE),
                                dice.steps(0, dearestWip, BigDecimal.ONE)))
                        .toList());
    }
}
