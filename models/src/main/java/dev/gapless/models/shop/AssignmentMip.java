package dev.gapless.models.shop;

import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.MachineEnds;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.models.mip.BackEnd;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipOutcome;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.mip.Variable;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The choice of routes and machines without any sequencing, on SCIP. Its optimum bounds the makespan or the weighted
 * sum, and is often attained; its choices are good ones to build a schedule on.
 */
public final class AssignmentMip {
    private final Shop shop;
    private final MipModel model = new MipModel();
    private final MipChoices choices;

    /** Takes a proven bound on the makespan. */
    public AssignmentMip(Shop shop, long makespanBound) {
        this.shop = shop;
        choices = new MipChoices(shop, model);
        // Cmax ≥ the work of each chosen route
        choices.minimiseMakespanAndWorkloads(shop.horizon(), this::work, makespan -> {
            model.require("bottleneck", makespan.atLeast(makespanBound));
            MachineEnds ends = new MachineEnds(shop, makespanBound);
            for (int machine = 0; machine < shop.machines(); machine++) {
                // Cmax ≥ the least head + the load + the least tail
                Sum span = idle(ends, machine, ends::head, "h").plus(idle(ends, machine, ends::tail, "t"));
                ends.options(machine).forEach(option -> span.plus(shop.duration(option), choices.uses(option)));
                model.require("span", makespan.atLeast(span));
                boundByWindows(ends, machine, makespan);
            }
        });
    }

    /**
     * Reports the bound to the run, and returns a schedule on the best choices found that could beat the run's best.
     */
    public Optional<ShopSolution> solve(Run<ShopSolution> run) {
        long upper = run.upper();
        if (upper != Recorder.NO_COST) {
            model.cutOffAbove(upper - 1);
        }
        MipOutcome outcome = BackEnd.SCIP.solve(model, run, values -> {}, bound -> run.bound(Math.min(bound, upper)));
        if (outcome.verdict() == MipOutcome.Verdict.INFEASIBLE && upper != Recorder.NO_COST) {
            run.bound(upper);
        }
        return outcome.values().map(values -> choices.solution(values, shop::head));
    }

    /** Cmax ≥ h + t + the work of the options with a head of at least h and a tail of at least t. */
    private void boundByWindows(MachineEnds ends, int machine, Variable makespan) {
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
