package dev.gapless.models.shop;

import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.MachineEnds;
import dev.gapless.core.search.Totals;
import dev.gapless.models.mip.BackEnd;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipOutcome;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.mip.Variable;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The choice of routes and machines with little or no sequencing. Its optimum bounds the makespan or the weighted
 * sum, and is often attained; its choices are good ones to build a schedule on.
 */
public final class AssignmentMip {
    private static final double MOST_MARGIN_BINARIES = 30_000;

    private final Shop shop;
    private final MipModel model = new MipModel();
    private final MipChoices choices;

    /** The least cost that the model leaves out. */
    private long beyond = Recorder.NO_COST;

    /** The makespan as a variable, or its cap. It is 0 where it neither counts nor is capped. */
    private Linear makespan = Sum.of(0);

    private long leastMakespan;
    private long solvedMakespan;
    private BackEnd backEnd = BackEnd.SCIP;

    /** Takes a proven bound on the makespan. */
    public AssignmentMip(Shop shop, long makespanBound) {
        this(shop);
        // Cmax ≥ the work of each chosen route
        model.minimise(choices.makespanAndWorkloads(shop.horizon(), this::work, variable -> {
            model.require("bottleneck", variable.atLeast(makespanBound));
            boundByMachines(variable, makespanBound);
        }));
    }

    private AssignmentMip(Shop shop) {
        Support.CLASSIC.require(shop.features(), "the assignment model");
        this.shop = shop;
        choices = new MipChoices(shop, model);
    }

    /** Minimises the total workload, which must be the whole objective, within caps. Its bound holds only there. */
    public static AssignmentMip within(Shop shop, Totals caps) {
        AssignmentMip mip = new AssignmentMip(shop);
        mip.minimiseTotalWithin(caps);
        return mip;
    }

    /**
     * Reports the bound to the run, and returns a schedule on the best choices found that could beat the run's best.
     */
    public Optional<ShopSolution> solve(Run<ShopSolution> run) {
        long upper = Math.min(beyond, run.upper());
        if (upper != Recorder.NO_COST) {
            model.cutOffAbove(upper - 1);
        }
        MipOutcome outcome =
                backEnd.solve(model, run, values -> {}, bound -> run.bound(Math.min(bound, upper), backEnd.basis()));
        if (outcome.verdict() == MipOutcome.Verdict.INFEASIBLE && upper != Recorder.NO_COST) {
            run.bound(upper, backEnd.basis());
        }
        outcome.values().ifPresent(values -> solvedMakespan = values.rounded(makespan));
        return outcome.values().map(values -> choices.solution(values, shop::head));
    }

    /** Whether margins of this width are small enough, and do not overlap within the makespan. */
    public static boolean takesMargins(Shop shop, long width, long makespan) {
        return width > 0
                && width <= makespan / 2
                && makespan < shop.horizon()
                && Margin.binaries(shop, width) <= MOST_MARGIN_BINARIES;
    }

    /** Adds a {@link Margin} at each end of the schedule, to a model within caps that {@link #takesMargins}. */
    public AssignmentMip withMargins(int width) {
        Margin start = new Margin(shop, model, choices, true, width);
        Margin end = new Margin(shop, model, choices, false, width);
        MachineEnds ends = new MachineEnds(shop, leastMakespan);
        for (int machine = 0; machine < shop.machines(); machine++) {
            List<Integer> options = ends.options(machine);
            model.require(
                    "margins",
                    makespan.atLeast(
                            load(ends, machine).plus(start.idle(options)).plus(end.idle(options))));
        }
        // SCIP takes many times as long over the margins.
        backEnd = BackEnd.CP_SAT;
        return this;
    }

    /** The makespan that the model allowed the choices that it last returned. */
    public long makespan() {
        return solvedMakespan;
    }

    /** Adds the knowledge that a schedule with all these options ends after the given time. */
    public void forbid(List<Integer> options, long tooSoon) {
        long rise = tooSoon + 1 - leastMakespan;
        if (leastMakespan > 0 && rise > 0) {
            // Cmax ≥ tooSoon + 1 − rise × the number of these options that are not used
            Sum least = Sum.of(tooSoon + 1);
            options.forEach(option -> least.minus(rise, choices.uses(option).not()));
            model.require("clash", makespan.atLeast(least));
        }
    }

    /** Cmax ≥ h + t + the work of the options with a head of at least h and a tail of at least t. */
    private void boundByWindows(MachineEnds ends, int machine) {
        for (long head : ends.steps(machine, ends::head)) {
            for (long tail : ends.steps(machine, ends::tail)) {
                Sum window = Sum.of(head + tail);
                ends.options(machine).stream()
                        .filter(option -> ends.head(option) >= head && ends.tail(option) >= tail)
                        .forEach(option -> window.plus(shop.duration(option), choices.uses(option)));
                model.require("window", makespan.atLeast(window));
            }
        }
    }

    private void minimiseTotalWithin(Totals caps) {
        model.minimise(choices.makespanAndWorkloads(shop.horizon(), this::work));
        beyond = Math.min(shop.horizon(), caps.totalWorkload()) + 1;
        choices.keepWorkloadsWithin(caps);
        if (caps.makespan() < shop.horizon()) {
            IntStream.range(0, shop.routes())
                    .forEach(route -> model.require("job", work(route).atMost(caps.makespan())));
            boundByMachines(Sum.of(caps.makespan()), caps.makespan());
        }
    }

    /** Cmax ≥ the least head + the load + the least tail, where Cmax is known to be at least {@code least}. */
    private void boundByMachines(Linear lastEnd, long least) {
        makespan = lastEnd;
        leastMakespan = least;
        MachineEnds ends = new MachineEnds(shop, least);
        for (int machine = 0; machine < shop.machines(); machine++) {
            model.require(
                    "span",
                    makespan.atLeast(load(ends, machine)
                            .plus(idle(ends, machine, ends::head, "h"))
                            .plus(idle(ends, machine, ends::tail, "t"))));
            boundByWindows(ends, machine);
        }
    }

    private Sum load(MachineEnds ends, int machine) {
        Sum load = new Sum();
        ends.options(machine).forEach(option -> load.plus(shop.duration(option), choices.uses(option)));
        return load;
    }

    private Linear work(int route) {
        Sum work = new Sum();
        IntStream.range(shop.firstOperation(route), shop.endOperation(route))
                .forEach(op -> work.plus(choices.duration(op)));
        return work;
    }

    /** Σ step × u, where u ≥ 1 − Σ x over the machine's options that need less idle time. */
    private Sum idle(MachineEnds ends, int machine, IntToLongFunction end, String symbol) {
        Sum idle = new Sum();
        long reached = 0;
        for (long step : ends.steps(machine, end)) {
            Variable passed = model.continuous(0, 1, symbol, machine, step);
            Sum covered = Sum.of(passed);
            ends.options(machine).stream()
                    .filter(option -> end.applyAsLong(option) < step)
                    .forEach(option -> covered.plus(choices.uses(option)));
            model.require("idle", covered.atLeast(1));
            idle.plus(step - reached, passed);
            reached = step;
        }
        return idle;
    }
}
