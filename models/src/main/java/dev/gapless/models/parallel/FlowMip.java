package dev.gapless.models.parallel;

import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.search.Indices;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipCoding;
import dev.gapless.models.mip.MipFormulation;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipSize;
import dev.gapless.models.mip.MipValues;
import dev.gapless.models.mip.Relation;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.mip.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Parallel machines as a flow of m units through time, with an arc per job and start. A machine's unit leaves the flow
 * when it finishes for good, and after the first has left no job may start.
 */
public final class FlowMip implements MipFormulation<ParallelMachines, JobList> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("mip-time-indexed", "A flow of machines through time, with an arc per job and start.");
    }

    @Override
    public Class<ParallelMachines> problemType() {
        return ParallelMachines.class;
    }

    @Override
    public MipSize size(ParallelMachines problem) {
        double[] starts = IntStream.range(0, problem.jobs())
                .mapToDouble(job -> (double) lastStart(problem, job) + 1)
                .toArray();
        double arcs = Arrays.stream(starts).sum();
        double times = Arrays.stream(starts).max().orElseThrow();
        double jobs = problem.jobs();
        return new MipSize(arcs + 2 * times + 2, 4 * times + 3 * jobs, 5 * arcs + 6 * times + 2 * jobs);
    }

    @Override
    public Function<MipValues, JobList> build(ParallelMachines problem, MipModel model) {
        Builder builder = new Builder(problem, model);
        builder.oneStartEach();
        builder.flow();
        builder.objective();
        return new MipCoding<>(builder::list, builder::decisions);
    }

    /** Until a job starts, every machine is busy with the others. */
    private static long lastStart(ParallelMachines problem, int job) {
        return (problem.totalWork() - problem.duration(job)) / problem.machines();
    }

    private static final class Builder {
        private final ParallelMachines problem;
        private final MipModel model;
        private final int machines;

        /** x[j,t]: job j starts at time t. */
        private final Variable[][] starts;

        Builder(ParallelMachines problem, MipModel model) {
            this.problem = problem;
            this.model = model;
            machines = problem.machines();
            starts = new Variable[problem.jobs()][];
            Arrays.setAll(
                    starts,
                    job -> LongStream.rangeClosed(0, lastStart(problem, job))
                            .mapToObj(time -> model.binary("x", job, time))
                            .toArray(Variable[]::new));
        }

        void oneStartEach() {
            // Σt x[j,t] = 1
            for (int job = 0; job < starts.length; job++) {
                model.require("start", ofStart(job, time -> 1).equalTo(1));
            }
        }

        void flow() {
            // Σj x[j,0] = m
            model.require("source", starting(0).equalTo(machines));
            int times =
                    Arrays.stream(starts).mapToInt(each -> each.length).max().orElseThrow();
            long firstFinish = firstFinish();
            Linear closed = new Sum();
            for (int time = 1; time < times; time++) {
                Sum leaving = starting(time);
                if (time >= firstFinish) {
                    // f[t]: the machines that finish for good at time t.
                    Variable finishing = model.continuous(0, machines, "f", time);
                    closed = noStartAfterAFinish(time, finishing, closed);
                    leaving.plus(finishing);
                }
                // Σj x[j,t−p[j]] = Σj x[j,t] + f[t]
                model.require("flow", ending(time).equalTo(leaving));
            }
        }

        /** Minimises E + T. Each is counted from what no schedule avoids, so far due dates make no large numbers. */
        void objective() {
            model.minimise(Sum.of(worst("Emax", 1)).plus(worst("Tmax", -1)));
        }

        JobList list(MipValues values) {
            return new JobList(Indices.sortedBy(
                    starts.length,
                    job -> IntStream.range(0, starts[job].length)
                            .filter(time -> values.holds(starts[job][time]))
                            .findFirst()
                            .orElseThrow()));
        }

        List<Relation> decisions(JobList list) {
            long[] start = problem.timing(list).start();
            return IntStream.range(0, starts.length)
                    .mapToObj(job ->
                            ofStart(job, time -> time == start[job] ? 1 : 0).equalTo(1))
                    .toList();
        }

        /** Returns g[t]: some machine has finished for good by time t. */
        private Variable noStartAfterAFinish(int time, Variable finishing, Linear closedBefore) {
            Variable closed = model.binary("g", time);
            // f[t] ≤ m g[t]
            model.require("finish", finishing.atMost(new Sum().plus(machines, closed)));
            // g[t] ≥ g[t−1]
            model.require("closed", closed.atLeast(closedBefore));
            // Σj x[j,t] ≤ m (1 − g[t−1])
            model.require("noIdle", starting(time).plus(machines, closedBefore).atMost(machines));
            return closed;
        }

        /** The largest earliness for sign 1, and the largest tardiness for sign −1. */
        private Linear worst(String symbol, int sign) {
            long unavoidable = 0;
            long most = 0;
            for (int job = 0; job < starts.length; job++) {
                long atFirst = sign * problem.slack(job);
                long atLast = sign * (problem.slack(job) - lastStart(problem, job));
                unavoidable = Math.max(unavoidable, Math.min(atFirst, atLast));
                most = Math.max(most, Math.max(atFirst, atLast));
            }
            long base = unavoidable;
            Variable excess = model.integer(0, most - base, symbol);
            // E ≥ Σt max(0, d[j] − p[j] − t) x[j,t], and T ≥ Σt max(0, t + p[j] − d[j]) x[j,t]
            for (int job = 0; job < starts.length; job++) {
                long slack = problem.slack(job);
                model.require(symbol, excess.atLeast(ofStart(job, time -> Math.max(0, sign * (slack - time) - base))));
            }
            return Sum.of(excess).plus(base);
        }

        /** No machine finishes sooner, since each other one then ends within the longest job. */
        private long firstFinish() {
            long longest = IntStream.range(0, starts.length)
                    .mapToLong(problem::duration)
                    .max()
                    .orElseThrow();
            return (problem.totalWork() + longest) / machines - longest;
        }

        private Sum ofStart(int job, IntToLongFunction value) {
            Sum sum = new Sum();
            for (int time = 0; time < starts[job].length; time++) {
                sum.plus(value.applyAsLong(time), starts[job][time]);
            }
            return sum;
        }

        private Sum starting(int time) {
            return arcs(job -> time);
        }

        private Sum ending(int time) {
            return arcs(job -> time - problem.duration(job));
        }

        private Sum arcs(IntToLongFunction startOfJob) {
            Sum sum = new Sum();
            for (int job = 0; job < starts.length; job++) {
                long start = startOfJob.applyAsLong(job);
                if (start >= 0 && start < starts[job].length) {
                    sum.plus(starts[job][(int) start]);
                }
            }
            return sum;
        }
    }
}
