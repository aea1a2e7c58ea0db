package dev.gapless.verify;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Support;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Seeded instances that enumerate in about a millisecond and are full of what breaks solvers: ties, twins, zeros,
 * decimals, spare machines, and due dates that are negative or far off. Horizons stay within some tens of steps.
 */
public final class SmallInstances {
    private SmallInstances() {}

    public static Instance draw(ProblemKind kind, long seed) {
        return switch (kind) {
            case SHOP -> shop(seed);
            case PARALLEL_ET -> parallel(seed);
            case PREEMPTIVE_JIT -> preemptive(seed);
        };
    }

    /** Two to four jobs; a quarter each are classic, have routes, have machine choice, and have both. */
    public static ShopInstance shop(long seed) {
        return new SmallShop(new Dice(seed)).draw("small-shop-" + seed);
    }

    /** Such a shop with a random mix of all the general shop's rules and terms. Some have no schedule. */
    public static ShopInstance general(long seed) {
        return general(seed, Support.GENERAL.features());
    }

    /** The same with only the allowed rules and terms. It may have routes and machine choice all the same. */
    public static ShopInstance general(long seed, Set<Feature> allowed) {
        return new SmallShop(new Dice(seed)).general("small-general-" + seed, allowed);
    }

    /** Up to eight jobs. */
    public static ParallelInstance parallel(long seed) {
        Dice dice = new Dice(seed);
        int count = dice.oneIn(8) ? dice.between(1, 3) : dice.between(4, 8);
        int machines = dice.oneIn(10) ? count + dice.between(0, 2) : dice.pick(1, 2, 2, 2, 3, 3, 4);
        int longest = dice.pick(2, 4, 6, 9, 9, 12);
        int finish = Math.max(longest, count * (longest + 1) / 2 / machines);
        int earliestDue = dice.pick(-3, 0, 1, finish / 2);
        int latestDue = dice.pick(finish / 2 + 1, finish, finish + 2, finish * 3 / 2);
        BigDecimal step = dice.timeStep();
        BigDecimal dueShift = dice.dueShift(step);
        List<ParallelInstance.Job> jobs = new ArrayList<>();
        for (int job = 0; job < count; job++) {
            BigDecimal duration = dice.steps(1, longest, step);
            BigDecimal due =
                    dice.oneIn(25) ? dice.steps(-finish, 3 * finish, step) : dice.steps(earliestDue, latestDue, step);
            due = dice.oneIn(2) ? due : due.add(dueShift);
            if (job > 0 && dice.oneIn(8)) {
                duration = jobs.get(job - 1).duration();
                due = jobs.get(job - 1).due();
            }
            jobs.add(new ParallelInstance.Job(Names.job(job), duration, due));
        }
        return new ParallelInstance("small-parallel-" + seed, machines, jobs);
    }

    /** Up to five short jobs, with work in process often cheap enough for preemption to pay. */
    public static PreemptiveInstance preemptive(long seed) {
        Dice dice = new Dice(seed);
        int count = dice.oneIn(20) ? 1 : dice.pick(2, 3, 3, 4, 4, 5);
        int longest = count == 5 ? 3 : count == 4 ? 4 : 5;
        int work = count * (longest + 1) / 2;
        int earliestDue = dice.pick(-2, 1, work / 2, work / 2);
        int latestDue = earliestDue + dice.pick(2, 3, work / 2 + 1, work + 1);
        int dearestWip = dice.pick(1, 1, 2, 6);
        BigDecimal rate = new BigDecimal(dice.pick("1", "1", "1", "0.5", "0.125", "3"));
        List<PreemptiveInstance.Job> jobs = new ArrayList<>();
        for (int job = 0; job < count; job++) {
            PreemptiveInstance.Job drawn = new PreemptiveInstance.Job(
                    Names.job(job),
                    dice.between(1, longest),
                    dice.oneIn(15) ? dice.between(-5, work + 10) : dice.between(earliestDue, latestDue),
                    dice.oneIn(12) ? BigDecimal.ZERO : dice.steps(1, 7, rate),
                    dice.oneIn(12) ? BigDecimal.ZERO : dice.steps(1, 6, rate),
                    dice.steps(0, dearestWip, rate));
            PreemptiveInstance.Job like = job > 0 && dice.oneIn(8) ? jobs.get(job - 1) : drawn;
            jobs.add(new PreemptiveInstance.Job(
                    drawn.name(), like.duration(), like.due(), like.earliness(), like.tardiness(), like.wip()));
        }
        return new PreemptiveInstance(
                "small-preemptive-" + seed, dice.pick(PreemptiveInstance.EarlinessFrom.values()), jobs);
    }
}
