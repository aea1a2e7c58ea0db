package dev.gapless.models.parallel;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.models.mip.BackEnd;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipOutcome;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.mip.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides whether a schedule keeps within limits on earliness and tardiness. It is the flow of {@link FlowMip} with
 * only the arcs that the limits allow and that a machine can reach, and with no objective.
 */
public record WindowFlow(ParallelMachines problem, long earliness, long tardiness) {
    /** Larger models take longer than a usual time limit. */
    private static final long MAX_ARCS = 60_000;

    private static final long MAX_HORIZON = 20_000;

    /** An arc of the flow. */
    private record Arc(int job, int start, Variable taken) {}

    /** Whether the model is small enough to be worth solving. */
    public boolean isSmall() {
        return problem.horizon() <= MAX_HORIZON
                && IntStream.range(0, problem.jobs())
                                .mapToLong(job -> Math.max(0, lastStart(job) - release(job) + 1))
                                .sum()
                        <= MAX_ARCS;
    }

    /**
     * Solves a small model with SCIP and offers any schedule. Returns true on a proof that there is none, and tells the
     * run what that rests on.
     */
    public boolean refute(Run<JobList> run) {
        MipModel model = new MipModel();
        List<Arc> arcs = reachableArcs(model);
        if (arcs.stream().map(Arc::job).distinct().count() < problem.jobs()) {
            return true;
        }
        oneStartEach(model, arcs);
        flow(model, arcs);
        MipOutcome outcome = BackEnd.SCIP.solve(model, run);
        outcome.values()
                .ifPresent(values -> run.offer(new JobList(arcs.stream()
                        .filter(arc -> values.holds(arc.taken()))
                        .mapToInt(Arc::job)
                        .toArray())));
        boolean refuted = outcome.verdict() == MipOutcome.Verdict.INFEASIBLE;
        if (refuted) {
            run.relyOn(BackEnd.SCIP.basis());
        }
        return refuted;
    }

    private long release(int job) {
        return Math.max(0, problem.slack(job) - earliness);
    }

    private long lastStart(int job) {
        return Math.min(
                problem.slack(job) + tardiness, (problem.totalWork() - problem.duration(job)) / problem.machines());
    }

    /** In order of start. */
    private List<Arc> reachableArcs(MipModel model) {
        List<Arc> arcs = new ArrayList<>();
        BitSet reached = new BitSet();
        reached.set(0);
        for (int time = 0; time >= 0; time = reached.nextSetBit(time + 1)) {
            for (int job = 0; job < problem.jobs(); job++) {
                if (release(job) <= time && time <= lastStart(job)) {
                    arcs.add(new Arc(job, time, model.binary("x", job, time)));
                    reached.set(time + (int) problem.duration(job));
                }
            }
        }
        return arcs;
    }

    private void oneStartEach(MipModel model, List<Arc> arcs) {
        Sum[] starts = sums(problem.jobs());
        arcs.forEach(arc -> starts[arc.job()].plus(arc.taken()));
        // Σt x[j,t] = 1
        for (Sum sum : starts) {
            model.require("start", sum.equalTo(1));
        }
    }

    /** With g[t] for "no job starts after t", all m machines are busy at t unless g[t]. */
    private void flow(MipModel model, List<Arc> arcs) {
        int machines = problem.machines();
        int times = (int) problem.horizon() + 1;
        Sum[] starting = sums(times);
        Sum[] ending = sums(times);
        long longest = 0;
        for (Arc arc : arcs) {
            starting[arc.start()].plus(arc.taken());
            ending[arc.start() + (int) problem.duration(arc.job())].plus(arc.taken());
            longest = Math.max(longest, problem.duration(arc.job()));
        }
        // Σj x[j,0] = m
        model.require("source", starting[0].equalTo(machines));
        long firstFinish = Math.max(
                (problem.totalWork() + longest) / machines - longest,
                IntStream.range(0, problem.jobs())
                        .mapToLong(this::release)
                        .max()
                        .orElseThrow());
        int lastStart = arcs.get(arcs.size() - 1).start();
        Sum finished = new Sum();
        Linear closed = new Sum();
        for (int time = 1; time <= lastStart; time++) {
            Sum leaving = Sum.of(starting[time]);
            if (time >= firstFinish) {
                // f[t]: the machines that finish for good at time t.
                Variable finishing = model.continuous(0, machines, "f", time);
                Variable closedNow = model.binary("g", time);
                leaving.plus(finishing);
                // Σu≤t f[u] ≤ m g[t], and g[t] ≥ g[t−1]
                model.require("finish", finished.plus(finishing).atMost(new Sum().plus(machines, closedNow)));
                model.require("closed", closedNow.atLeast(closed));
                closed = closedNow;
                noStartAfter(model, arcs, time, closedNow);
            }
            // Σj x[j,t−p[j]] = Σj x[j,t] + f[t]
            model.require("flow", ending[time].equalTo(leaving));
        }
    }

    /** Σu>t x[j,u] ≤ 1 − g[t] */
    private void noStartAfter(MipModel model, List<Arc> arcs, int time, Variable closed) {
        Map<Integer, Sum> later = new TreeMap<>();
        for (int index = arcs.size() - 1; arcs.get(index).start() > time; index--) {
            Arc arc = arcs.get(index);
            later.computeIfAbsent(arc.job(), job -> Sum.of(closed)).plus(arc.taken());
        }
        later.values().forEach(sum -> model.require("noIdle", sum.atMost(1)));
    }

    private static Sum[] sums(int count) {
        return Stream.generate(Sum::new).limit(count).toArray(Sum[]::new);
    }
}
