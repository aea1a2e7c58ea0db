package dev.gapless.models.extend;

import com.google.ortools.sat.CpModel;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.models.cp.CpFormulation;
import dev.gapless.models.cp.Expressions;
import dev.gapless.models.parallel.CumulativeModel;
import dev.gapless.models.parallel.PlainParallelCp;

/** The parallel machines' {@code cp-plain} with further constraints. */
public abstract class ParallelCpExtension implements CpFormulation<ParallelMachines, JobList> {
    /** Adds the constraints, and any variables that they need. */
    protected abstract void constrain(ParallelMachines problem, CpModel model, JobVariables variables);

    @Override
    public final Class<ParallelMachines> problemType() {
        return ParallelMachines.class;
    }

    @Override
    public double size(ParallelMachines problem) {
        return new PlainParallelCp().size(problem);
    }

    @Override
    public final Built<JobList> build(ParallelMachines problem, CpModel model, long ceiling) {
        CumulativeModel base = new CumulativeModel(problem, model);
        Built<JobList> built = base.built();
        constrain(
                problem,
                model,
                new JobVariables(
                        base::start,
                        job -> Expressions.plus(base.start(job), problem.duration(job)),
                        built.objective()));
        return built;
    }
}
