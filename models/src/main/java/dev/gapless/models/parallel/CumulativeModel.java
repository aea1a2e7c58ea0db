package dev.gapless.models.parallel;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.search.Indices;
import dev.gapless.models.cp.CpFormulation;
import dev.gapless.models.cp.Expressions;
import java.util.stream.IntStream;

/**
 * The jobs and one closing block per machine fill a cumulative of capacity m exactly, so no machine idles before its
 * block. No job starts after the first block does.
 */
public final class CumulativeModel {
    /** s: each job's start. */
    final IntVar[] start;

    /** f: when each machine finishes for good. */
    final IntVar[] finish;

    private final ParallelMachines problem;
    private final CpModel model;

    public CumulativeModel(ParallelMachines problem, CpModel model) {
        this.problem = problem;
        this.model = model;
        start = IntStream.range(0, problem.jobs())
                .mapToObj(job -> model.newIntVar(0, problem.horizon() - problem.duration(job), "s" + job))
                .toArray(IntVar[]::new);
        finish = IntStream.range(0, problem.machines())
                .mapToObj(machine -> model.newIntVar(0, problem.horizon(), "f" + machine))
                .toArray(IntVar[]::new);
        fillMachines();
        startBeforeFirstFinish();
    }

    /** E + T, with E ≥ d − p − s and T ≥ s + p − d. */
    public CpFormulation.Built<JobList> built() {
        long reach = problem.horizon()
                + IntStream.range(0, start.length)
                        .mapToLong(job -> Math.abs(problem.due(job)))
                        .max()
                        .orElseThrow();
        IntVar earliness = model.newIntVar(0, reach, "earliness");
        IntVar tardiness = model.newIntVar(0, reach, "tardiness");
        for (int job = 0; job < start.length; job++) {
            model.addGreaterOrEqual(Expressions.plus(start[job], earliness), problem.slack(job));
            model.addLessOrEqual(Expressions.minus(start[job], tardiness), problem.slack(job));
        }
        return new CpFormulation.Built<>(
                Expressions.plus(earliness, tardiness),
                values -> new JobList(Indices.sortedBy(start.length, job -> values.of(start[job]))),
                this::encode);
    }

    public IntVar start(int job) {
        return start[job];
    }

    private void encode(JobList list, CpModel copy) {
        ParallelMachines.Timing timing = problem.timing(list);
        long[] load = new long[finish.length];
        for (int job = 0; job < start.length; job++) {
            copy.addEquality(start[job], timing.start()[job]);
            load[timing.machine()[job]] += problem.duration(job);
        }
        for (int machine = 0; machine < finish.length; machine++) {
            copy.addEquality(finish[machine], load[machine]);
        }
    }

    /** At most m things at once, and Σ f = Σ p. */
    private void fillMachines() {
        CumulativeConstraint machines = model.addCumulative(problem.machines());
        for (int job = 0; job < start.length; job++) {
            machines.addDemand(model.newFixedSizeIntervalVar(start[job], problem.duration(job), "job" + job), 1);
        }
        LinearExpr horizon = LinearExpr.constant(problem.horizon());
        for (IntVar from : finish) {
            machines.addDemand(
                    model.newIntervalVar(from, Expressions.minus(horizon, from), horizon, "closed_" + from.getName()),
                    1);
        }
        model.addEquality(LinearExpr.sum(finish), problem.totalWork());
    }

    /** s ≤ min f. */
    private void startBeforeFirstFinish() {
        IntVar first = model.newIntVar(0, problem.horizon(), "first_finish");
        model.addMinEquality(first, finish);
        for (IntVar jobStart : start) {
            model.addLessOrEqual(jobStart, first);
        }
    }
}
