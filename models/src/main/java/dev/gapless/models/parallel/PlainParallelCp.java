package dev.gapless.models.parallel;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.SatParameters;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.models.cp.CpFormulation;
import dev.gapless.models.cp.SearchSettings;

/** The {@link CumulativeModel} as it stands. */
public final class PlainParallelCp implements CpFormulation<ParallelMachines, JobList> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("cp-plain", "A cumulative filled exactly, on CP-SAT's default settings: the baseline.")
                .taking(SearchSettings.LP);
    }

    @Override
    public Class<ParallelMachines> problemType() {
        return ParallelMachines.class;
    }

    @Override
    public double size(ParallelMachines problem) {
        return 5.0 * problem.jobs() + 2.0 * problem.machines();
    }

    @Override
    public void tune(ParallelMachines problem, Settings settings, SatParameters.Builder parameters) {
        SearchSettings.plain(settings, parameters);
    }

    @Override
    public Built<JobList> build(ParallelMachines problem, CpModel model, long ceiling) {
        return new CumulativeModel(problem, model).built();
    }
}
